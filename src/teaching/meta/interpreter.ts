// What a knowledge base's own interpreter is, read from the structure of its clauses and never from their names.
import { innerGoalsOf } from "../../logic/builtins/inner-goals";
import type { Clause, KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../logic/task";
import { CONS } from "../../logic/terms/list";
import {
  argumentsOf,
  Compound,
  isAtom,
  isCompound,
  predicateOf,
  Variable,
  type Term,
} from "../../logic/terms/term";
import { variablesOf } from "../../logic/terms/variables";

/** The predicates that look a base-level clause up, given its head and body. */
export const LOOKUPS: ReadonlySet<string> = new Set(["<=/2", "clause/2", "<-/2"]);

/** The meta level of a knowledge base. */
export interface Interpreter {
  /** The predicates whose clauses lead to a lookup. There are none if there is no interpreter. */
  readonly predicates: ReadonlySet<string>;
  /** The binary function symbols that join goals: the usual ones, and any that its clauses take apart. */
  readonly conjunctions: ReadonlySet<string>;
}

const CLAUSES_PER_SLICE = 500;

/** Finds the interpreter that a knowledge base holds. */
export function* interpreterOf({ clauses, predicates: defined }: KnowledgeBase): Task<Interpreter> {
  const callers = new Map<string, Set<string>>();
  for (const { id, head, body } of clauses) {
    if (id % CLAUSES_PER_SLICE === 0) yield;
    for (const called of calledBy(body))
      callers.set(called, (callers.get(called) ?? new Set()).add(predicateOf(head)));
  }
  // Without facts, ⇐ is a typo for ≤ and a clause/2 of one's own is grammar. The built-in clause/2 needs none.
  const predicates = new Set(
    [...LOOKUPS].filter(
      (lookup) => defined.get(lookup)?.some(({ body }) => body.length === 0) ?? lookup === "clause/2",
    ),
  );
  for (const called of predicates) for (const caller of callers.get(called) ?? []) predicates.add(caller);
  for (const lookup of LOOKUPS) predicates.delete(lookup);

  const conjunctions = new Set(["&", ",", "oand", CONS]);
  for (const predicate of predicates) {
    for (const clause of defined.get(predicate)!) {
      const name = conjunctionSplitBy(clause, predicates);
      if (name !== undefined) conjunctions.add(name);
    }
    yield;
  }
  return { predicates, conjunctions };
}

/** The predicates that some goals call, those inside connectives and closures too. */
export function calledBy(goals: readonly Term[]): string[] {
  const called: string[] = [];
  const pending = goals.toReversed();
  for (let goal = pending.pop(); goal !== undefined; goal = pending.pop()) {
    if (!isAtom(goal)) continue;
    called.push(predicateOf(goal));
    pending.push(...innerGoalsOf(goal));
  }
  return called;
}

/**
 * The function symbol `f`, if all that a clause does is to take `f(A, B)` apart, in an argument or at the front of
 * an agenda, and hand both halves back to the interpreter.
 */
export function conjunctionSplitBy(
  { head, body }: Clause,
  interpreting: ReadonlySet<string>,
): string | undefined {
  const goals = body.filter((goal) => goal !== "!");
  const handsBack = (goal: Term) =>
    isAtom(goal) && (interpreting.has(predicateOf(goal)) || predicateOf(goal) === predicateOf(head));
  if (!goals.every(handsBack)) return undefined;
  const taker = (half: Term) =>
    half instanceof Variable ? goals.findIndex((goal) => variablesOf(goal).includes(half)) : -1;
  const isSplit = (pattern: Term): pattern is Compound => {
    if (!(pattern instanceof Compound) || pattern.args.length !== 2) return false;
    const [left, right] = pattern.args.map(taker) as [number, number];
    // To hand both the front of an agenda and the rest to one goal is to work on the front.
    return left >= 0 && right >= 0 && (pattern.name !== CONS || left !== right);
  };
  return argumentsOf(head)
    .flatMap((argument) => (isCompound(argument, CONS, 2) ? [argument, argument.args[0]] : argument))
    .find(isSplit)?.name;
}
