import type { KeyboardEvent } from "react";
import type { Camera } from "./camera";

const PIXELS_PER_LINE = 24;

/** Keeps the camera at the element's size, and lets the wheel pan it. Returns how to stop. */
export function attachViewport(element: HTMLElement, camera: Camera): () => void {
  function scroll(event: WheelEvent) {
    if (event.ctrlKey || event.metaKey) return event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const sideways = event.shiftKey && event.deltaX === 0;
    const [across, down] = sideways ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
    if (camera.scrollBy(across * unit, down * unit)) event.preventDefault();
  }

  const observer = new ResizeObserver(() =>
    camera.resize({ width: element.clientWidth, height: element.clientHeight }),
  );

  observer.observe(element);
  element.addEventListener("wheel", scroll, { passive: false });
  return () => {
    observer.disconnect();
    element.removeEventListener("wheel", scroll);
  };
}

/** How much one press of a zoom key or button enlarges. */
export const ZOOM_STEP = 1.3;
const PAN_STEP = 80;

const PANS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [PAN_STEP, 0],
  ArrowRight: [-PAN_STEP, 0],
  ArrowUp: [0, PAN_STEP],
  ArrowDown: [0, -PAN_STEP],
};

/** Moves the camera if the key is one of its own, and says whether it was. */
export function moveByKey(event: KeyboardEvent, camera: Camera): boolean {
  const { key, shiftKey } = event;
  if (event.altKey || event.ctrlKey || event.metaKey) return false;
  const pan = shiftKey ? PANS[key] : undefined;
  if (pan) camera.panBy(...pan);
  else if (key === "+" || key === "=") camera.zoomBy(ZOOM_STEP);
  else if (key === "-") camera.zoomBy(1 / ZOOM_STEP);
  else if (key === "0") camera.fit();
  else return false;
  return true;
}
