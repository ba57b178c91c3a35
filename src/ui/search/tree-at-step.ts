// A search tree as it stands after some move of its search.
import type { TreeSnapshot, SnapshotNode, NodeOutcome } from "../../teaching/search-tree/snapshot";
import type { NodeStatus, TreeNode } from "../tree/tree-node";

/** The tree after a move, and its frontier in the order in which the search will take it. */
export interface TreeAtStep {
  readonly round: number;
  readonly nodes: readonly TreeNode<number>[];
  readonly byId: ReadonlyMap<number, SnapshotNode>;
  readonly frontier: readonly SnapshotNode[];
}

const STATUSES: Partial<Record<NodeOutcome, NodeStatus>> = { inconsistent: "failed", question: "waiting" };
const EDGE_LENGTH = 36;

/** The moment after a move. What the reader has opened by hand is there at every moment. */
export function treeAtStep(chart: TreeSnapshot, step: number, breadthFirst: boolean): TreeAtStep {
  const round = chart.moves[step]?.round ?? 0;
  const byId = new Map<number, SnapshotNode>();
  const shownChildren = new Map<number, number>();
  const pruned = new Set<number>();
  for (const node of chart.nodes) {
    if (node.round !== round) continue;
    if (node.parent !== undefined) {
      const parent = byId.get(node.parent);
      const siblings = shownChildren.get(node.parent) ?? 0;
      if (!parent || (node.revealedAt > step && siblings >= parent.opened)) continue;
      shownChildren.set(node.parent, siblings + 1);
      if (node.prunedAt <= step || pruned.has(node.parent)) pruned.add(node.id);
    }
    byId.set(node.id, node);
  }
  const frontier: SnapshotNode[] = [];
  const nodes = [...byId.values()].map((node): TreeNode<number> => {
    const { id, parent, label, outcome, enteredAt } = node;
    const known = enteredAt <= step || node.opened > 0;
    const waiting = node.revealedAt <= step && enteredAt > step && !pruned.has(id);
    if (waiting) frontier.push(node);
    const ended = known && outcome ? (STATUSES[outcome] ?? (outcome as NodeStatus)) : undefined;
    const status = pruned.has(id)
      ? "pruned"
      : (ended ?? (waiting ? "frontier" : enteredAt <= step ? "plain" : "unvisited"));
    const expandable =
      node.more ||
      (!known && outcome !== undefined && outcome !== "answer") ||
      node.children > (shownChildren.get(id) ?? 0);
    return { id, parent, label, status, edge: edgeOf(node), note: noteOf(node, known), expandable };
  });
  frontier.sort((a, b) => (breadthFirst ? a.revealedAt - b.revealedAt : b.revealedAt - a.revealedAt));
  return { round, nodes, byId, frontier };
}

function edgeOf({ how, unifier }: SnapshotNode): string {
  if (unifier === "{}") return how;
  return `${how}\n${unifier.length > EDGE_LENGTH ? `${unifier.slice(0, EDGE_LENGTH - 2)}…}` : unifier}`;
}

function noteOf({ outcome, hasInnerSearch }: SnapshotNode, known: boolean): string | undefined {
  if (known && outcome === "inconsistent") return "its assumptions conflict";
  return hasInnerSearch ? "has an inner search" : undefined;
}

const OUTCOMES: Record<NodeOutcome, string> = {
  answer: "It is an answer.",
  inconsistent: "Its assumptions prove false.",
  failed: "It fails.",
  "no-clause": "It fails: there is no clause for its atom.",
  "no-unifier": "It fails: no clause unifies with its atom.",
  "occurs-check": "It fails by the occurs check.",
  "cut-off": "The bound cuts it off.",
  question: "It waits for a reply.",
  error: "It stops at an error.",
};

/** A move in words. */
export function moveSentence({ moves, bounds }: TreeSnapshot, step: number, { byId }: TreeAtStep): string {
  const move = moves[step];
  const node = move && byId.get(move.id);
  if (!move || !node) return "";
  if (move.kind === "backtrack") return `Backtrack to \`${node.label}\`, which has another choice.`;
  const start = move.round > 0 ? `Start again with bound ${bounds[move.round]}, at` : "Start at";
  const arrival = node.parent === undefined ? start : `By ${node.how}, reach`;
  return `${arrival} \`${node.label}\`. ${node.outcome ? OUTCOMES[node.outcome] : ""}`.trimEnd();
}
