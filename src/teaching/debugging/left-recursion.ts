import type { Edit } from "../../logic/diagnostic";
import type { Clause, KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { displayOf } from "../../logic/syntax/write/display";
import { isAtom, predicateOf, type Term } from "../../logic/terms/term";
import type { Loop } from "./loop";

/** The rules of a loop whose bodies start with the recursive atom. */
export interface LeftRecursion {
  readonly lines: readonly number[];
  /** The first such rule's recursive atom. */
  readonly atom: string;
  /** The order in which other atoms come first, if there are any that can. */
  readonly reordering: Reordering | undefined;
}

/** An edit that moves atoms in front of the recursive ones. */
export interface Reordering {
  readonly lines: readonly number[];
  /** The first rule that it changes: the atom that now starts its body, and the whole of it. */
  readonly firstAtom: string;
  readonly clause: string;
  readonly edits: readonly Edit[];
}

/** The left recursion in a loop, if it has any. It covers all the rules of the loop's predicates. */
export function leftRecursionIn({ links }: Loop, knowledgeBase: KnowledgeBase): LeftRecursion | undefined {
  const { clauses, predicates, text } = knowledgeBase;
  const starts = new Set(links.map(({ place }) => place?.from));
  const used = clauses.filter(({ span }) => starts.has(span.from));
  const looping = new Set(used.map(({ head }) => predicateOf(head)));
  const isRecursive = (goal: Term | undefined) =>
    goal !== undefined && isAtom(goal) && looping.has(predicateOf(goal));
  if (used.length === 0 || !used.every(({ body }) => isRecursive(body[0]))) return undefined;

  // Other built-ins, and negations, may need the values that the recursive atom finds. They stay behind it.
  const canGoFirst = (goal: Term) =>
    isAtom(goal) && !isRecursive(goal) && (predicates.has(predicateOf(goal)) || predicateOf(goal) === "=/2");
  const orderOf = ({ body }: Clause) =>
    [...body.keys()].sort((one, other) => Number(canGoFirst(body[other]!)) - Number(canGoFirst(body[one]!)));
  const editsOf = (clause: Clause) =>
    orderOf(clause).map((source, position) => {
      const { from, to } = clause.bodySpans[source]!;
      return { ...clause.bodySpans[position]!, insert: text.slice(from, to) };
    });

  const rules = clauses.filter(({ head, body }) => isRecursive(body[0]) && isRecursive(head));
  const movable = rules.filter(({ body }) => body.some(canGoFirst));
  const display = displayOf(knowledgeBase);
  const [first] = movable;
  const body = first ? orderOf(first).map((position) => first.body[position]!) : [];
  return {
    lines: linesOf(rules),
    atom: display.query((first ?? rules[0]!).body[0]!),
    reordering: first && {
      lines: linesOf(movable),
      firstAtom: display.query(body[0]!),
      clause: display.clause({ ...first, body }),
      edits: movable.flatMap(editsOf),
    },
  };
}

function linesOf(clauses: readonly Clause[]): number[] {
  return [...new Set(clauses.map(({ line }) => line))];
}
