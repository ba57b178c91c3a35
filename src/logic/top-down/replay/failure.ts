import type { Clause } from "../../knowledge-base/knowledge-base";
import type { Display } from "../../syntax/write/display";
import type { Bindings } from "../../terms/bindings";
import { Compound, dereference, predicateOf, Variable, type Atom, type Term } from "../../terms/term";
import type { Goal } from "../goal";
import { placeOf, StepFormatter, type ClausePlace } from "./step-formatter";
import type { Node } from "./node";
import { rename } from "../renaming";
import type { SearchTree } from "./tree";

/** The first place where an atom and a clause's head cannot be made the same. */
export interface Clash {
  /** A clause that the search has asserted has none. */
  readonly place: ClausePlace | undefined;
  /** The renamed head. */
  readonly head: string;
  /** The atom's part and the head's. With `occurs`, a variable and a term that contains it. */
  readonly left: string;
  readonly right: string;
  readonly occurs: boolean;
}

/** Why a goal has no alternative that succeeds. */
export type Failure =
  | { readonly kind: "no-clause"; readonly predicate: string }
  /** The predicate has `clauses` clauses; the clashes are those of the first few. */
  | {
      readonly kind: "no-unifier" | "occurs-check";
      readonly clashes: readonly Clash[];
      readonly clauses: number;
    }
  /** The goal throws a ball, which a `catch` catches. That is the goal `catcher`, if it is in the same search. */
  | { readonly kind: "thrown"; readonly ball: string; readonly catcher: string | undefined }
  | { readonly kind: "built-in" | "inner-search" | "reply" | "cut-off" | "unreached" };

const MOST_CLASHES = 12;

/** Why a goal of a node fails, given that it has been found to have no children. */
export function whyFails(tree: SearchTree, node: Node, display: Display, goal = node.selected!): Failure {
  const { procedure, searchesInside, atom } = goal.call;
  if (node.cutOff) return { kind: "cut-off" };
  if (node.unreached) return { kind: "unreached" };
  if (node.thrown) {
    const { ball, caughtAt } = node.thrown;
    const catcher = caughtAt && new StepFormatter(tree, display).atom(caughtAt, caughtAt.selected!);
    return { kind: "thrown", ball: display.term(ball), catcher };
  }
  if (procedure.kind !== "clauses" || procedure.inLibrary)
    return { kind: searchesInside ? "inner-search" : "built-in" };
  const { declarations, bindings, journal } = tree.resolution;
  tree.visit(node);
  if (declarations.replyTo(procedure, goal.call, goal.arguments(bindings)) === "no") return { kind: "reply" };
  const clauses =
    procedure.dynamic === undefined
      ? procedure.clauses
      : Array.from(journal!.clausesOf(procedure.dynamic)!.aliveAt(node.time!), ({ clause }) => clause);
  if (clauses.length === 0) return { kind: "no-clause", predicate: predicateOf(atom as Atom) };
  const clashes = clauses
    .slice(0, MOST_CLASHES)
    .flatMap((clause) => clashWith(tree, node, goal, clause, display) ?? []);
  return {
    kind: clashes.some(({ occurs }) => occurs) ? "occurs-check" : "no-unifier",
    clashes,
    clauses: clauses.length,
  };
}

/** Where a goal clashes with a clause's head, or undefined if they unify. */
export function clashWith(
  tree: SearchTree,
  node: Node,
  goal: Goal,
  clause: Clause,
  display: Display,
): Clash | undefined {
  const { bindings } = tree.resolution;
  tree.visit(node);
  bindings.renamings++;
  const head = rename(clause.head, [], bindings);
  const written = display.query(head);
  const parts = disagreement(goal.atom(bindings), head, bindings);
  if (!parts) return undefined;
  const [left, right] = parts[1] instanceof Variable ? parts.toReversed() : parts;
  const occurs = left instanceof Variable;
  return {
    place: clause.line > 0 ? placeOf(clause) : undefined,
    head: written,
    left: display.term(left!),
    right: display.term(right!),
    occurs,
  };
}

/** Unifies from the left, as far as it can, and gives the two parts at which it stops. */
function disagreement(left: Term, right: Term, bindings: Bindings): [Term, Term] | undefined {
  for (;;) {
    [left, right] = [dereference(left), dereference(right)];
    if (!(left instanceof Compound && right instanceof Compound))
      return bindings.unify(left, right) ? undefined : [left, right];
    if (left.name !== right.name || left.args.length !== right.args.length) return [left, right];
    let i = 0;
    for (; i < left.args.length - 1; i++) {
      const { length } = bindings.trail;
      if (bindings.unify(left.args[i]!, right.args[i]!)) continue;
      bindings.undo(length);
      break;
    }
    [left, right] = [left.args[i]!, right.args[i]!];
  }
}
