import { integer, minValue, nullable, number, pipe, string } from "valibot";
import { showExample } from "../documents/undo";
import { linkedValue, setView } from "../link-state";

/** The two atoms of the slides' unification example. */
export const SLIDE_TERMS = { first: "p(A, b, C, D)", second: "p(X, Y, Z, e)" } as const;

/** The terms to unify, and the substitution to try on them, as typed. */
export const firstTerm = linkedValue("options", "unify.first", string(), SLIDE_TERMS.first);
export const secondTerm = linkedValue("options", "unify.second", string(), SLIDE_TERMS.second);
export const typedSubstitution = linkedValue("options", "unify.substitution", string(), "");

/** How many steps of the algorithm are shown, or null for all of them. */
export const unificationStep = linkedValue(
  "options",
  "unify.step",
  nullable(pipe(number(), integer(), minValue(0))),
  null,
);

/** Opens the Unify tab on two display strings: the selected atom first, then the renamed head. */
export function openUnification(first: string, second: string): void {
  showExample(() => {
    firstTerm.set(first);
    secondTerm.set(second);
    typedSubstitution.set("");
    unificationStep.set(null);
    setView("unify");
  });
}
