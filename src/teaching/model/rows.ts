import { reasonFor } from "../../logic/bottom-up/reason";
import type { Rule, RuleInstance, RuleOrigin } from "../../logic/bottom-up/rule";
import type { Span } from "../../logic/diagnostic";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import type { Atom } from "../../logic/terms/term";
import { substitute } from "../../logic/terms/variables";
import type { ShownModel } from "./shown-model";

/** Where a rule was written, and why it is there. */
export interface RulePlace extends Span {
  readonly line: number;
  readonly origin: RuleOrigin;
}

/** Names an atom in a link: by its text, which outlives edits, or by its number if the text is elided. */
export type AtomKey = string | number;

/** One atom of the model, as a view shows it. */
export interface AtomRow {
  readonly number: number;
  readonly key: AtomKey;
  readonly text: string;
  readonly round: number;
  readonly marked: boolean;
  readonly place: RulePlace;
}

/** Where a rule was written. */
export function rulePlaceOf({ clause: { span, line }, origin }: Rule): RulePlace {
  return { from: span.from, to: span.to, line, origin };
}

/** The row of an atom. */
export function rowOf({ model, table, marks }: ShownModel, number: number, maxLength?: number): AtomRow {
  const display = displayOf(model.program.knowledgeBase, maxLength === undefined ? {} : { maxLength });
  const text = display.term(table.atom(number));
  return {
    number,
    key: display.elided ? number : text,
    text,
    round: table.roundOf(number),
    marked: marks?.marked[number] === 1,
    place: rulePlaceOf(model.program.rules[table.ruleOf(number)]!),
  };
}

/** The clause instance that added an atom. Where atoms are shown ground, so is its body. */
export function* shownReason({ model, grounding }: ShownModel, atom: Atom): Task<RuleInstance | undefined> {
  const reason = yield* reasonFor(model, atom);
  if (!reason || !grounding) return reason;
  const premises = reason.premises.map((premise) =>
    premise.kind === "atom"
      ? { ...premise, term: substitute(premise.term, () => grounding.constants[0]!) }
      : premise,
  );
  return { ...reason, premises };
}

/** An instance without its head: `← b ∧ c`, or nothing for a fact. */
export function bodyText(
  { model }: ShownModel,
  instance: RuleInstance | undefined,
  maxLength?: number,
): string {
  if (!instance?.premises.length) return "";
  const display = displayOf(model.program.knowledgeBase, maxLength === undefined ? {} : { maxLength });
  return `${display.arrow} ${display.body(instance.premises.map(({ term }) => term))}`;
}
