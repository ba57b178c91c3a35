import { boolean, picklist } from "valibot";
import type { Choice } from "../../logic/top-down/search/choices";
import { openDerivation, pickDerivation, shownTarget } from "./derivation";
import { linkedValue } from "../link-state";

// The student's choices are the derivation that is shown, so the Derivation view draws them as it does any other.
const byHand = linkedValue("position", "derivation.byHand", boolean(), false);

/** What the student must type before a step is taken. */
export const practice = linkedValue(
  "options",
  "derivation.practice",
  picklist(["off", "unifier", "answer-clause"]),
  "off",
);

/** Whether the student is making the choices. */
export function useChoosing(): boolean {
  const { choices, inner = [] } = shownTarget.useValue();
  return byHand.useValue() && choices !== undefined && inner.length === 0;
}

/** Hands the choices to the student, from γ₀ or from the end of a derivation. */
export function startChoosing(choices: readonly Choice[] = []): void {
  byHand.set(true);
  openDerivation({ choices });
}

/** Goes back to the machine's own derivation. */
export function stopChoosing(): void {
  byHand.set(false);
  pickDerivation({});
}
