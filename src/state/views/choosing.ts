import { boolean, picklist } from "valibot";
import type { Choice } from "../../logic/top-down/search/choices";
import { choicesSchema, openDerivation, pickDerivation, shownTarget } from "./derivation";
import { linkedValue } from "../link-state";

// The student's choices are the derivation that is shown, so the Derivation view draws them as it does any other.
const byHand = linkedValue("position", "derivation.byHand", boolean(), false);

/** The same choices, kept while another derivation is shown. */
const ownChoices = linkedValue<readonly Choice[] | null>(
  "position",
  "derivation.ownChoices",
  choicesSchema,
  null,
);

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

/** Hands the choices to the student: from the end of a derivation, or else from where they left off. */
export function startChoosing(choices = ownChoices.get() ?? []): void {
  ownChoices.set(choices);
  byHand.set(true);
  openDerivation({ choices });
}

/** Makes these choices the student's derivation. */
export function choose(choices: readonly Choice[]): void {
  ownChoices.set(choices);
  pickDerivation({ choices });
}

/** Goes back to the machine's own derivation. The student's is kept. */
export function stopChoosing(): void {
  ownChoices.set(shownTarget.get().choices ?? ownChoices.get());
  byHand.set(false);
  pickDerivation({});
}
