import type { Task } from "../../logic/task";
import type { Choice } from "../../logic/top-down/search/choices";
import { choicesOf, type Node } from "../../logic/top-down/replay/node";
import { Stop } from "../../logic/top-down/search/endings";
import type { SearchTree } from "../../logic/top-down/replay/tree";
import { breadthFirstWalk, depthFirstWalk, stepsFrom, type Nodes } from "../../logic/top-down/replay/walk";

/** Whether a derivation can still reach an answer, and by which choices. */
export type Hint =
  | { readonly kind: "reachable"; readonly choices: readonly Choice[] }
  | { readonly kind: "dead-end" | "unknown" };

/** The effort for each of the two searches. Some tens of thousands of steps. */
const BUDGET = 2_000_000;

/** Looks for an answer below a node: breadth first, which no loop can trap, and then depth first, which goes further. */
export function* hintAt(tree: SearchTree, node: Node): Task<Hint> {
  const below = (parent: Node) => stepsFrom(tree, parent);
  const shortest = yield* firstAnswer(tree, breadthFirstWalk(node, below));
  return shortest.kind === "unknown" ? yield* firstAnswer(tree, entered(node, below)) : shortest;
}

function* entered(start: Node, below: (node: Node) => Nodes): Nodes {
  for (const visit of depthFirstWalk(start, below)) yield visit?.kind === "enter" ? visit.node : undefined;
}

function* firstAnswer(tree: SearchTree, nodes: Nodes): Task<Hint> {
  const { resolution } = tree;
  const [maxEffort, { cutOffs }] = [resolution.bindings.effort + BUDGET, resolution];
  try {
    for (const node of nodes) {
      if (node && tree.isAnswer(node) && !tree.isInconsistent(node))
        return { kind: "reachable", choices: choicesOf(node) };
      if (resolution.bindings.effort > maxEffort) return { kind: "unknown" };
      if (!node) yield;
    }
  } catch (thrown) {
    if (thrown instanceof Stop) return { kind: "unknown" };
    throw thrown;
  }
  return { kind: resolution.cutOffs > cutOffs ? "unknown" : "dead-end" };
}
