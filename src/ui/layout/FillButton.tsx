import { Maximize2, Minimize2 } from "lucide-react";
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import { IconButton } from "../controls/IconButton";

/** Whether a pane fills the window, for a caller that keeps this itself. */
export interface Filling {
  readonly filled: boolean;
  readonly setFilled: (filled: boolean) => void;
}

/**
 * Lets the nearest `data-pane` around it fill the window, and come back. The pane stays where it is in the page, so
 * it loses no state: `page.css` hides everything that is beside it or beside one of its ancestors.
 */
export function FillButton({ filling }: { filling?: Filling }) {
  const button = useRef<HTMLButtonElement>(null);
  const [own, setOwn] = useState(false);
  const { filled, setFilled } = filling ?? { filled: own, setFilled: setOwn };

  useLayoutEffect(() => {
    const pane = button.current?.closest("[data-pane]");
    if (!filled || !pane) return undefined;
    const ancestors: Element[] = [];
    for (let above = pane.parentElement; above && above.id !== "root"; above = above.parentElement)
      ancestors.push(above);
    const mark = (on: boolean) => {
      pane.toggleAttribute("data-fills", on);
      for (const ancestor of ancestors) ancestor.toggleAttribute("data-around-filled", on);
    };
    mark(true);
    return () => mark(false);
  }, [filled]);

  const leaveByEscape = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== "Escape" || event.defaultPrevented) return;
    event.preventDefault();
    setFilled(false);
  });
  useEffect(() => {
    if (!filled) return undefined;
    const press = (event: KeyboardEvent) => leaveByEscape(event);
    document.addEventListener("keydown", press);
    return () => document.removeEventListener("keydown", press);
  }, [filled]);

  return (
    <IconButton
      ref={button}
      size="small"
      label={filled ? "Back to the whole page" : "Fill the window"}
      onClick={() => setFilled(!filled)}
    >
      {filled ? <Minimize2 /> : <Maximize2 />}
    </IconButton>
  );
}
