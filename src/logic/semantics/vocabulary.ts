import { constantsOf, type Constants } from "../bottom-up/analysis/constants";
import type { KnowledgeBase } from "../knowledge-base/knowledge-base";
import type { Task } from "../task";
import { argumentsOf, nameOf, predicateOf, type Atom } from "../terms/term";
import { atomsIn, nonDatalogIn } from "./non-datalog";
import type { EvaluatedSentence } from "./sentences";

/** The symbols that an interpretation must give a meaning, in order of first occurrence. */
export interface Vocabulary extends Constants {
  readonly predicates: readonly { readonly key: string; readonly name: string; readonly arity: number }[];
}

/** The atoms of those statements that are Datalog. */
export function* datalogAtoms(
  statements: readonly EvaluatedSentence[],
  knowledgeBase: KnowledgeBase,
): Task<Atom[]> {
  const atoms: Atom[] = [];
  for (const { head, body } of statements) {
    if (!nonDatalogIn([head, ...body], knowledgeBase))
      for (const atom of [head, ...atomsIn(body)]) atoms.push(atom);
    yield;
  }
  return atoms;
}

/** The constants and predicate symbols of a knowledge base's Datalog clauses, and of some more atoms. */
export function* vocabularyOf(knowledgeBase: KnowledgeBase, asked: readonly Atom[]): Task<Vocabulary> {
  const atoms = (yield* datalogAtoms(knowledgeBase.clauses, knowledgeBase)).concat(asked);
  const predicates = new Map<string, Vocabulary["predicates"][number]>();
  for (const atom of atoms) {
    const key = predicateOf(atom);
    if (!predicates.has(key))
      predicates.set(key, { key, name: nameOf(atom), arity: argumentsOf(atom).length });
  }
  const withoutClauses = { ...knowledgeBase, clauses: [], askables: [], assumables: [] };
  return { ...(yield* constantsOf(withoutClauses, { body: atoms })), predicates: [...predicates.values()] };
}
