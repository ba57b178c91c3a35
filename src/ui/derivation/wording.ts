// A derivation in words, for captions, exports and screen readers.
import type { DerivationRow, RowStep } from "../../teaching/derivation/rows";
import type { DerivationOutline } from "../../worker/services/derivation";

/** A row's answer clause as one string. */
export function clauseLine({ clause }: DerivationRow, { arrow, and }: DerivationOutline): string {
  const goals = [...clause.goals.map(({ text }) => text), ...(clause.more ? ["…"] : [])];
  return `${clause.head} ${arrow} ${goals.join(and)}`.trimEnd();
}

/** The unifier as it stands beside a step. An empty one is not worth the ink. */
function theta({ unifier }: RowStep): string | undefined {
  return unifier === "{}" ? undefined : `θ = ${unifier}`;
}

/** What stands between two answer clauses: "line 2 · θ = {Y₁/A}". */
export function reasonLine(step: RowStep): string {
  return [step.how, theta(step)].filter(Boolean).join(" · ");
}

/** A step as a sentence. */
export function stepSentence(row: DerivationRow, outline: DerivationOutline): string {
  const { step } = row;
  const line = clauseLine(row, outline);
  if (!step) return `The query is the answer clause ${line}.`;
  const action =
    step.kind === "clause"
      ? `Resolved ${step.selected} with ${step.how}`
      : `Selected ${step.selected}: ${step.how}`;
  return `${action}${theta(step) ? `, with unifier ${step.unifier}` : ""}, giving ${line}.`;
}

/** Where the transport stands. It never passes off a derivation's beginning as the whole. */
export function positionOf(
  step: number,
  { length, abridged }: Pick<DerivationOutline, "length" | "abridged">,
): string {
  return `Step ${step.toLocaleString("en")} of ${abridged ? "the first " : ""}${length.toLocaleString("en")}`;
}
