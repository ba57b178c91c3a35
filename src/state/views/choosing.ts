import { boolean, number, picklist } from "valibot";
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

/** How many of those choices the student made, if the machine has made the rest. */
const madeByHand = linkedValue<number | null>("position", "derivation.madeByHand", number(), null);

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
export function startChoosing(given?: readonly Choice[]): void {
  const choices = given ?? ownChoices.get() ?? [];
  if (given) madeByHand.set(given.length > 0 ? 0 : null);
  ownChoices.set(choices);
  byHand.set(true);
  openDerivation({ choices });
}

/** Makes these choices the student's derivation. */
export function choose(choices: readonly Choice[]): void {
  // Only going back to where the machine took over makes the derivation all the student's again.
  if (choices.length <= (madeByHand.get() ?? -1)) madeByHand.set(null);
  ownChoices.set(choices);
  pickDerivation({ choices });
}

/** Lets the machine's choices follow the first so many of the student's. */
export function finishWith(choices: readonly Choice[], own: number): void {
  madeByHand.set(Math.min(own, madeByHand.get() ?? own));
  choose(choices);
}

/** The choices that the student has made, whether or not they are shown, and without any of the machine's. */
export function choicesMadeByHand(): readonly Choice[] | undefined {
  const shown = byHand.get() ? shownTarget.get().choices : undefined;
  return (shown ?? ownChoices.get())?.slice(0, madeByHand.get() ?? undefined);
}

/** Goes back to the machine's own derivation. The student's is kept. */
export function stopChoosing(): void {
  ownChoices.set(shownTarget.get().choices ?? ownChoices.get());
  byHand.set(false);
  pickDerivation({});
}
