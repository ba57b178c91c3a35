import { goalArgumentsOf } from "../../builtins/descriptions";
import type { KnowledgeBase, Query } from "../../knowledge-base/knowledge-base";
import type { Task } from "../../task";
import { argumentsOf, Compound, isAtom, predicateOf, Variable, type Term } from "../../terms/term";
import { WorkMeter } from "../../work-meter";
import { TermTable } from "../storage/term-table";
import { Procedures } from "./procedures";

/** The individuals of the Herbrand interpretation. */
export interface Constants {
  /** The constants and numbers that stand as arguments, in order of appearance. There is at least one. */
  readonly constants: readonly Term[];
  /** There was none, so `c` was invented. */
  readonly invented: boolean;
  /** There are function symbols too, so the constants are only a few of infinitely many ground terms. */
  readonly functionSymbols: boolean;
}

/** The constants of a knowledge base and a query. */
export function* constantsOf(knowledgeBase: KnowledgeBase, query?: Pick<Query, "body">): Task<Constants> {
  const { clauses, askables, assumables } = knowledgeBase;
  const [procedures, terms, meter] = [new Procedures(knowledgeBase), new TermTable(), new WorkMeter()];
  const constants = new Map<number, Term>();
  let functionSymbols = false;
  const sentences = clauses.concat(askables, assumables);
  for (let i = 0; i <= sentences.length; i++) {
    const sentence = sentences[i];
    const goals: readonly Term[] = sentence
      ? [sentence.head as Term].concat(sentence.body)
      : (query?.body ?? []);
    const pending = goals.map((term) => ({ term, isGoal: true })).reverse();
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (meter.isDue(10)) yield;
      const { term, isGoal } = next;
      if (isAtom(term)) {
        const args = argumentsOf(term);
        // The predicate symbol of an inner goal is no constant.
        const inner = isGoal && procedures.of(term).kind !== "atom" ? goalArgumentsOf(predicateOf(term)) : [];
        for (let place = args.length - 1; place >= 0; place--)
          pending.push({ term: args[place]!, isGoal: inner.some(({ position }) => position === place) });
      }
      if (isGoal || term instanceof Variable) continue;
      if (term instanceof Compound) functionSymbols = true;
      else constants.set(terms.numberOf(term, meter), term);
    }
  }
  const invented = constants.size === 0;
  return { constants: invented ? ["c"] : [...constants.values()], invented, functionSymbols };
}
