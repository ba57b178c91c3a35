import * as v from "valibot";
import type { Flip } from "../../teaching/house/flip";
import { mentionsHouse } from "../../teaching/house/detection";
import type { Switchable } from "../../teaching/house/parts";
import { applyEdits } from "../../logic/syntax/edits";
import type * as House from "../../worker/services/house";
import { setReply } from "./answers";
import { askEngine, service } from "../engine";
import { linkedValue } from "../link-state";
import { assume } from "./model";
import { setText, useProblem } from "../problem";

/** The worker's account of the house. */
export const houseService = service<typeof House>("house");

/** Whether the drawing under the editor is folded away. */
export const folded = linkedValue("options", "house.folded", v.boolean(), false);

/** Whether the drawing fills the page. */
export const large = linkedValue("options", "house.large", v.boolean(), false);

/** Shows the drawing large, if the knowledge base is about the house, or puts it away again. */
export function toggleHouse(): void {
  large.set(!large.get() && mentionsHouse(useProblem.getState().text));
}

/** Flips a switch or breaker, as one edit, and says what was done. Nothing is, if the problem changes meanwhile. */
export async function flipControl(control: Switchable): Promise<Flip | undefined> {
  const problem = useProblem.getState();
  const flip = await askEngine(houseService, "flip", { control, assume: assume.get() });
  if (!flip || problem !== useProblem.getState()) return undefined;
  if (flip.kind === "change") {
    setText(applyEdits(problem.text, flip.edits));
    for (const [atom, reply] of flip.replies) setReply(atom, reply);
  }
  return flip;
}
