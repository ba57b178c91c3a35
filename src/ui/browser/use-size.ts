import { useCallback, useState } from "react";
import { remInPixels } from "./rem";

/** The size of an element in pixels, and of a rem at that time. */
export interface MeasuredSize {
  readonly width: number;
  readonly height: number;
  readonly rem: number;
}

/** An element's latest size, and the `ref` that names the element. A hidden element keeps the size that it had. */
export function useSize(): [MeasuredSize | undefined, (element: HTMLElement | null) => () => void] {
  const [size, setSize] = useState<MeasuredSize>();
  const ref = useCallback((element: HTMLElement | null) => {
    const observer = new ResizeObserver(([entry]) => {
      const { width, height } = entry!.contentRect;
      if (width > 0) setSize({ width, height, rem: remInPixels() });
    });
    if (element) observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [size, ref];
}
