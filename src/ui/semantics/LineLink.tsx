import { useEffect } from "react";
import type { Span } from "../../logic/diagnostic";
import { goTo, highlight } from "../../state/views/highlights";
import { Button } from "../controls/Button";

/** The handlers with which an element lights a clause in the editor while it is hovered or focused. */
export function lineHighlighter(span: Span | undefined) {
  const [light, dim] = [() => highlight(span), () => highlight()];
  return { onMouseEnter: light, onMouseLeave: dim, onFocus: light, onBlur: dim };
}

/** Stops pointing when the caller goes, since an element that is removed sees no pointer leave it. */
export function useClearHighlight(): void {
  useEffect(() => () => highlight(), []);
}

/** "line 3", which goes to that clause in the editor. */
export function LineLink({ line, span }: { line: number; span: Span }) {
  return (
    <Button variant="link" size="small" onClick={() => goTo(span)}>
      line {line}
    </Button>
  );
}
