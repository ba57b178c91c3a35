import * as v from "valibot";
import { applyEdits } from "../../logic/syntax/edits";
import { mentionsHouse } from "../../teaching/house/detection";
import type { Flip } from "../../teaching/house/flip";
import type { Switchable } from "../../teaching/house/parts";
import type * as House from "../../worker/services/house";
import { askEngine, service } from "../engine";
import { linkedValue } from "../link-state";
import { setText, useProblem } from "../problem";
import { setReply } from "./answers";
import { assume } from "./model";

/** The worker's account of the house. */
export const houseService = service<typeof House>("house");

const open = linkedValue("options", "house.open", v.boolean(), false);

/** Whether the house's pane fills the window. */
export const houseFills = linkedValue("options", "house.large", v.boolean(), false);

/** Whether the knowledge base is about the house. */
export function useMentionsHouse(): boolean {
  return useProblem(({ text }) => mentionsHouse(text));
}

/** Whether the reader has opened the house's pane. */
export function useHouseOpen(): boolean {
  return [open.useValue(), houseFills.useValue()].includes(true);
}

/** Closes the house's pane. */
export function closeHouse(): void {
  open.set(false);
  houseFills.set(false);
}

/** Opens the house's pane, if the knowledge base is about the house, or closes it. */
export function toggleHouse(): void {
  if (open.get() || houseFills.get()) closeHouse();
  else open.set(mentionsHouse(useProblem.getState().text));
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
