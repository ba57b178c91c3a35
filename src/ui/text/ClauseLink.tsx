import type { ClausePlace } from "../../logic/top-down/replay/step-formatter";
import { goTo, highlight } from "../../state/views/highlights";
import { Button } from "../controls/Button";

/** The handlers that light a clause in the editor while an element is hovered or focused. */
export function highlightOnHover(place: ClausePlace | undefined) {
  const [on, off] = [() => highlight(place), () => highlight()];
  return { onMouseEnter: on, onMouseLeave: off, onFocus: on, onBlur: off };
}

/** "line 2", which lights that clause and goes there. */
export function ClauseLink({ place }: { place: ClausePlace }) {
  return (
    <Button variant="link" onClick={() => goTo(place)} {...highlightOnHover(place)}>
      line {place.line}
    </Button>
  );
}
