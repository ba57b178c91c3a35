import { descriptionIn, DESCRIPTIONS } from "../../logic/builtins/descriptions";
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../logic/task";
import { argumentsOf, isAtom, nameOf, predicateOf, type Term } from "../../logic/terms/term";
import { baseClauseOf } from "../meta/base-clauses";

/** A name that can be completed. */
export interface Name {
  readonly name: string;
  readonly arity: number;
  /** An `undefined` predicate is used in a body, but has no clause yet. */
  readonly kind: "predicate" | "undefined" | "function" | "constant" | "built-in";
}

const WORD = /^[\p{L}\p{N}_]+$/u;
const TERMS_PER_SLICE = 5000;

/** The plain names of a knowledge base: its predicates, then its other symbols, then the built-ins. */
export function* namesOf(knowledgeBase: KnowledgeBase): Task<Name[]> {
  const { clauses, askables, assumables, operators } = knowledgeBase;
  const predicates = new Map<string, Name>();
  const goals = new Map<string, Name>();
  const symbols = new Map<string, Name>();
  const note = (table: Map<string, Name>, term: Term | undefined) => {
    if (term === undefined || !isAtom(term) || table.has(predicateOf(term))) return;
    const [name, arity] = [nameOf(term), argumentsOf(term).length];
    const kind =
      table === predicates
        ? "predicate"
        : table === goals
          ? "undefined"
          : arity === 0
            ? "constant"
            : "function";
    table.set(predicateOf(term), { name, arity, kind });
  };

  let visited = 0;
  for (const clause of [clauses, askables, assumables].flat()) {
    note(predicates, clause.head);
    note(predicates, baseClauseOf(clause)?.head);
    for (const goal of clause.body) note(goals, goal);
    const pending: Term[] = [clause.head, ...clause.body];
    for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
      note(symbols, term);
      if (isAtom(term)) for (const argument of argumentsOf(term)) pending.push(argument);
      if (++visited % TERMS_PER_SLICE === 0) yield;
    }
  }

  const builtIns: Name[] = [];
  for (const key of DESCRIPTIONS.keys()) {
    if (!descriptionIn(knowledgeBase, key)) continue;
    goals.delete(key);
    symbols.delete(key);
    const slash = key.lastIndexOf("/");
    builtIns.push({ name: key.slice(0, slash), arity: Number(key.slice(slash + 1)), kind: "built-in" });
  }
  for (const key of predicates.keys()) goals.delete(key);
  for (const table of [predicates, goals]) for (const key of table.keys()) symbols.delete(key);
  return [...predicates.values(), ...goals.values(), ...symbols.values(), ...builtIns].filter(
    ({ name, arity }) => WORD.test(name) && !(arity === 2 && operators.infix.has(name)),
  );
}
