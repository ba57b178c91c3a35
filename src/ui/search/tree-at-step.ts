// A search tree as it stands after some move of its search.
import type { NodeOutcome, SnapshotNode, TreeSnapshot } from "../../teaching/search-tree/snapshot";
import type { NodeStatus, TreeNode } from "../tree/tree-node";

/** The tree after a move, and its frontier in the order in which the search will take it. */
export interface TreeAtStep {
  readonly round: number;
  readonly nodes: readonly TreeNode<number>[];
  readonly byId: ReadonlyMap<number, SnapshotNode>;
  readonly frontier: readonly SnapshotNode[];
}

const STATUSES: Partial<Record<NodeOutcome, NodeStatus>> = {
  inconsistent: "failed",
  question: "waiting",

  unreached: "unvisited",
};

/** The tree after a move. What the reader has opened is always there, and so is all of a search that has ended. */
export function treeAtStep(snapshot: TreeSnapshot, step: number, breadthFirst: boolean): TreeAtStep {
  const round = snapshot.moves[step]?.round ?? 0;
  const byId = new Map<number, SnapshotNode>();
  const shownChildren = new Map<number, number>();
  const pruned = new Set<number>();
  const upcoming = new Set<number>();
  for (const node of snapshot.nodes) {
    if (node.round !== round) continue;
    if (node.parent !== undefined) {
      const parent = byId.get(node.parent);
      const siblings = shownChildren.get(node.parent) ?? 0;
      if (!parent) continue;
      if (node.revealedAt > step && (siblings >= parent.opened || upcoming.has(parent.id))) {
        if (snapshot.state !== "ended" || (siblings >= parent.opened && !Number.isFinite(node.revealedAt)))
          continue;
        upcoming.add(node.id);
      }
      shownChildren.set(node.parent, siblings + 1);
      if (node.prunedAt <= step || pruned.has(node.parent)) pruned.add(node.id);
    }
    byId.set(node.id, node);
  }
  const frontier: SnapshotNode[] = [];
  const nodes = [...byId.values()].map((node): TreeNode<number> => {
    const { id, parent, label, outcome, enteredAt } = node;
    if (upcoming.has(id))
      return {
        id,
        parent,
        label,
        status: "unvisited",
        edge: edgeOf(node),
        note: noteOf(node, false),
        upcoming: true,
      };
    const known = enteredAt <= step || node.opened > 0;
    const waiting = node.revealedAt <= step && enteredAt > step && !pruned.has(id);
    if (waiting) frontier.push(node);
    const ended = known && outcome ? (STATUSES[outcome] ?? (outcome as NodeStatus)) : undefined;
    const status = pruned.has(id)
      ? "pruned"
      : (ended ?? (waiting ? "frontier" : enteredAt <= step ? "plain" : "unvisited"));
    const expandable =
      node.more ||
      (!known && snapshot.state !== "ended" && outcome !== undefined && outcome !== "answer") ||
      node.children > (shownChildren.get(id) ?? 0);
    return { id, parent, label, status, edge: edgeOf(node), note: noteOf(node, known), expandable };
  });
  frontier.sort((a, b) => (breadthFirst ? a.revealedAt - b.revealedAt : b.revealedAt - a.revealedAt));
  return { round, nodes, byId, frontier };
}

function edgeOf({ how, unifier }: SnapshotNode): string {
  return unifier === "{}" ? how : `${how}\n${unifier}`;
}

function noteOf({ outcome, hasInnerSearch, ball }: SnapshotNode, known: boolean): string | undefined {
  if (known && outcome === "inconsistent") return "its assumptions conflict";
  if (known && ball !== undefined) return `the ball is ${ball}`;
  return hasInnerSearch ? "has an inner search" : undefined;
}

/** A move in words. */
export function moveSentence({ moves, bounds }: TreeSnapshot, step: number, { byId }: TreeAtStep): string {
  const move = moves[step];
  const node = move && byId.get(move.id);
  if (!move || !node) return "";
  const ball = byId.get(moves[step - 1]?.id ?? 0)?.ball;
  if (move.kind === "backtrack" && ball !== undefined)
    return `The ball \`${ball}\` is caught at \`${node.label}\`.`;
  if (move.kind === "backtrack") return `Backtrack to \`${node.label}\`, which has another choice.`;
  const start = move.round > 0 ? `Start again with bound ${bounds[move.round]}, at` : "Start at";
  return `${node.parent === undefined ? start : "Go on to"} \`${node.label}\`.`;
}
