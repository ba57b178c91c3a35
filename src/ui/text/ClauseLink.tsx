import type { Place } from "../../logic/top-down/narrator";
import { goTo, pointAt } from "../../state/views/highlights";
import { Button } from "../controls/Button";

/** The handlers that light a clause in the editor while an element is hovered or focused. */
export function pointingAt(place: Place | undefined) {
  const [on, off] = [() => pointAt(place), () => pointAt()];
  return { onMouseEnter: on, onMouseLeave: off, onFocus: on, onBlur: off };
}

/** "line 2", which lights that clause and goes there. */
export function ClauseLink({ place }: { place: Place }) {
  return (
    <Button variant="link" onClick={() => goTo(place)} {...pointingAt(place)}>
      line {place.line}
    </Button>
  );
}
