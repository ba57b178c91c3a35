import type { KnowledgeBase, Query } from "../../knowledge-base/knowledge-base";
import type { Task } from "../../task";
import { argumentsOf, Compound, isAtom, Variable, type Term } from "../../terms/term";
import { INNER_GOALS } from "./dependencies";
import { WorkMeter } from "../../work-meter";
import { Procedures, type Procedure } from "./procedures";
import { TermTable } from "../storage/term-table";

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
        const inner = isGoal ? goalPlaces(procedures.of(term)) : [];
        for (let place = args.length - 1; place >= 0; place--)
          pending.push({ term: args[place]!, isGoal: inner.includes(place) });
      }
      if (isGoal || term instanceof Variable) continue;
      if (term instanceof Compound) functionSymbols = true;
      else constants.set(terms.numberOf(term, meter), term);
    }
  }
  const invented = constants.size === 0;
  return { constants: invented ? ["c"] : [...constants.values()], invented, functionSymbols };
}

/** Which arguments of a goal are goals themselves. Their predicate symbols are no constants. */
function goalPlaces(procedure: Procedure): readonly number[] {
  if (procedure.kind === "native") return INNER_GOALS.get(procedure.predicate) ?? [];
  if (procedure.kind === "and" || procedure.kind === "or") return [0, 1];
  return procedure.kind === "negation" || procedure.kind === "call" ? [0] : [];
}
