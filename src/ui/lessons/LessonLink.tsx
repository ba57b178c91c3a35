import type { ComponentProps, MouseEvent } from "react";
import { readLesson } from "../../state/lessons/lessons";

/** A link to a lesson. With a modifier key it is an ordinary link, so it can open in another tab. */
export function LessonLink({
  id,
  onOpen,
  children,
  ...rest
}: ComponentProps<"a"> & { id: string; onOpen?: () => void }) {
  function open(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onOpen?.();
    void readLesson(id);
  }
  return (
    <a {...rest} href={`#lesson=${id}`} onClick={open}>
      {children}
    </a>
  );
}
