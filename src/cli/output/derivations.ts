import { atomOf } from "../../logic/terms/term";
import { isWritten, type Derivation } from "../../logic/top-down/replay/derivation";
import { goalsOf } from "../../logic/top-down/goal";
import type { OutputBudget } from "./output-budget";

/** One atom of a proof tree. The root has depth 0. */
export interface ProofLine {
  readonly goal: string;
  readonly depth: number;
  readonly isLastChild: boolean;
}

/** The answer clauses γ₀ … γₙ, for as long as the budget lasts. */
export function* answerClauses({ tree, nodes }: Derivation, budget: OutputBudget): Generator<string> {
  for (const node of nodes) {
    if (budget.spent) return;
    tree.visit(node);
    const goals = goalsOf(node.body).flatMap((goal) =>
      isWritten(goal) ? [goal.atom(tree.resolution.bindings)] : [],
    );
    yield budget.write((display) => display.answerClause(atomOf("yes", tree.start.variables), goals));
  }
}

/** The proof tree, each atom before its children. A query of several goals is the root above them. */
export function* proofLines({ tree, nodes, proof }: Derivation, budget: OutputBudget): Generator<ProofLine> {
  const children = new Map<number, number[]>();
  for (const [place, { parent }] of proof.entries()) {
    if (!children.has(parent)) children.set(parent, []);
    children.get(parent)!.push(place);
  }
  const roots = children.get(-1) ?? [];
  const stack = [{ place: roots.length === 1 ? roots[0]! : -1, depth: 0, isLastChild: true }];
  tree.visit(nodes.at(-1)!);
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { place, depth, isLastChild } = next;
    const atom = proof[place]?.goal.atom(tree.resolution.bindings) ?? tree.start.term;
    yield { goal: budget.write((display) => display.query(atom)), depth, isLastChild };
    if (budget.spent) return;
    for (const [fromEnd, child] of (children.get(place) ?? []).toReversed().entries())
      stack.push({ place: child, depth: depth + 1, isLastChild: fromEnd === 0 });
  }
}
