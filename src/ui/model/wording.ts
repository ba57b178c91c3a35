// The view's sentences. A term stands in backticks, as `Prose` expects.
import { counted } from "../../logic/counted";
import type { RulePlace } from "../../teaching/model/rows";
import type { ExplainedAtom, ModelOutline, ModelSelection, ModelStep } from "../../worker/services/model";

/** Why an atom that needs no others is there. */
export function factWord({ origin }: RulePlace): string {
  return { clause: "fact", reply: "you said yes", assumption: "assumed" }[origin];
}

function reasonOf({ text, because, place }: ExplainedAtom): string {
  return because ? `, by line ${place.line}: \`${text} ${because}\`` : ` (line ${place.line})`;
}

/** What a step does. */
export function stepSentence(
  { step, round, from, to, added, subject, startsStratum }: ModelStep,
  { stepUnit, source }: ModelSelection,
): string {
  if (step === 0)
    return "Bottom up collects atoms in a set C. It starts empty, and the first step adds facts.";
  const stratum = startsStratum
    ? "Nothing more follows so far, so the next stratum’s negations can be decided. "
    : "";
  if (to === from) return `Round ${round} adds no ground instance that is new.`;
  const atoms = added.map((text) => `\`${text}\``);
  if (to - from === 1) {
    const when = source.choices
      ? `Step ${step}`
      : stepUnit === "round"
        ? `Round ${round}`
        : `Step ${step}, in round ${round},`;
    return `${stratum}${when} adds ${atoms[0]}${subject?.number === from && !subject.isChosen ? reasonOf(subject) : ""}.`;
  }
  if (atoms.length < to - from || atoms.join().length > 100)
    return `${stratum}Round ${round} adds ${counted(to - from, "atom")}.`;
  return `${stratum}Round ${round} adds ${atoms.slice(0, -1).join(", ")} and ${atoms.at(-1)}.`;
}

/** What it means that no more can be added. */
export function fixedPointSentence(size: number): string {
  return size === 0
    ? "No clause has a body that holds, so the minimal model is empty: every atom is false in it."
    : `No clause adds anything new, so ${size === 1 ? "this atom is" : `these ${counted(size, "atom")} are`} the minimal model. Any other atom is false in it.`;
}

/** What the model says of the query. Only a fixed point that was searched in full says no. */
export function querySentence({ query, ending, grounding }: ModelOutline, isFixedPoint: boolean): string {
  if (!query) return "";
  if (query.marked === 1) return "The atom marked ✓ answers the query.";
  if (query.marked > 1) return `The ${counted(query.marked, "atom")} marked ✓ answer the query.`;
  if (query.hasAnswer) return "The query is true in it.";
  const listsAll = !grounding || (grounding.whole && !grounding.functionSymbols);
  if (isFixedPoint && query.searchedAll && listsAll) return "No instance of the query follows.";
  return ending === undefined || isFixedPoint ? "" : "No instance of the query has been derived so far.";
}

/** Which ground instances are listed. */
export function groundingSentence({
  constants,
  count,
  invented,
  functionSymbols,
}: NonNullable<ModelOutline["grounding"]>): string {
  const listed = constants.map((constant) => `\`${constant}\``).join(", ");
  const over = invented
    ? "Neither the knowledge base nor the query has a constant, so `c` is invented."
    : count > constants.length
      ? `Variables range over the ${counted(count, "constant")} of the knowledge base and the query.`
      : `Variables range over the constants of the knowledge base and the query: ${listed}.`;
  return functionSymbols
    ? `${over} With function symbols there are endlessly many other instances, which are not listed.`
    : over;
}
