import { readTerms } from "../../logic/knowledge-base/query";
import type { Task } from "../../logic/task";
import { Compound, predicateOf } from "../../logic/terms/term";
import { marksOf } from "../../logic/bottom-up/answers";
import type { WorkMeter } from "../../logic/work-meter";
import type { Relation } from "../../logic/bottom-up/storage/relation";
import type { ShownModel } from "./shown-model";

/** Says whether a row passes a filter. */
export type RowTest = (relation: Relation, row: number) => boolean;

/** What writing one term costs, in the steps of a flat join. */
const WRITING_STEPS = 100;

/** Whether a text contains a filter's, whatever their case and spacing. */
export function textTest(filter: string): (text: string) => boolean {
  const squeeze = (text: string) => text.replaceAll(/\s/g, "").toLowerCase();
  const wanted = squeeze(filter);
  return (text) => squeeze(text).includes(wanted);
}

/** A filter that reads as an atom, such as `path(a, X)`, passes what unifies with it. Any other is text to find. */
export function* rowTest(
  { model, table, display }: ShownModel,
  filter: string,
  meter: WorkMeter,
): Task<RowTest> {
  const [pattern] = readTerms([filter], model.program.knowledgeBase).terms;
  if (pattern instanceof Compound && table.relation(predicateOf(pattern))) {
    const { marked } = yield* marksOf(model, table, pattern);
    return (relation, row) => marked[relation.atomNumbers.get(row)] === 1;
  }
  const contains = textTest(filter);
  if (!/^[\p{L}\p{N}_]+$/u.test(filter)) {
    return (relation, row) => {
      meter.effort += WRITING_STEPS;
      return contains(display.term(relation.atom(row)));
    };
  }
  // A word lies within the predicate symbol or within one argument, so each of those is written only once.
  const verdicts = new Map<number | string, boolean>();
  const passes = (part: number | string) => {
    if (!verdicts.has(part)) {
      meter.effort += WRITING_STEPS;
      verdicts.set(part, contains(typeof part === "string" ? part : display.term(table.terms.term(part))));
    }
    return verdicts.get(part)!;
  };
  return ({ name, arity, tuples }, row) => {
    for (let column = 0; column < arity; column++) if (passes(tuples.cell(row, column))) return true;
    return passes(name);
  };
}
