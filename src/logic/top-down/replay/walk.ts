// Searches over a tree's nodes. They yield undefined now and then, to hand back control.
import { LIMITS } from "../../limits";
import type { Node } from "./node";
import type { SearchTree } from "./tree";

/** Nodes, one at a time, with pauses in between. */
export type Nodes = Generator<Node | undefined, void, void>;

/** Thrown when a walk would hold more nodes than a tree may. */
export class TooManyNodes extends Error {
  constructor() {
    super(`The search reached its memory limit of ${LIMITS.treeNodes.toLocaleString("en")} answer clauses.`);
  }
}

/** A node's children by single steps, folded ones included, for the rule's selection or for another goal. */
export function* stepsFrom(tree: SearchTree, node: Node, goal = node.selected): Nodes {
  let child = yield* tree.child(node, 0, Infinity, goal);
  while (child) {
    yield child;
    child = yield* tree.child(node, child.step!.alternative + 1, Infinity, goal);
  }
}

/** A node's children as they are shown, a library predicate's whole work being one step. There may be no end of them. */
export function* childrenOf(tree: SearchTree, node: Node, goal = node.selected): Nodes {
  const through = (at: Node) =>
    at === node ? stepsFrom(tree, at, goal) : at.folded ? stepsFrom(tree, at) : undefined;
  for (const visit of depthFirstWalk(node, through)) {
    if (visit?.kind === "enter" && visit.node !== node && !visit.node.folded) yield visit.node;
    else if (!visit) yield;
    else if (visit.kind === "leave" && visit.node.folded) passUp(visit.node, node);
  }
}

/** Shows what ended a derivation inside a library predicate at the node that called it. */
function passUp({ cutOff, thrown, abandonTo, unreached }: Node, node: Node): void {
  node.cutOff ||= cutOff;
  node.unreached ||= unreached;
  if (thrown && abandonTo <= node.length) node.thrown = thrown;
  if (cutOff || node.thrown) node.abandonTo = Math.min(node.abandonTo, abandonTo);
}

/** What a depth-first walk does next. */
export type Visit =
  /** Arrives at a node. `pruned` are the ancestors whose other alternatives a cut on the way has dropped. */
  | { readonly kind: "enter"; readonly node: Node; readonly pruned: readonly Node[] }
  /** Backs out of a node, having seen this many children. A node that a cut has pruned is never left. */
  | {
      readonly kind: "leave";
      readonly node: Node;
      readonly children: number;
      readonly pruned: readonly Node[];
    };

/** Walks depth first in the search's own order, obeying cuts. It goes below a node if that is given children. */
export function* depthFirstWalk(
  start: Node,
  below: (node: Node) => Nodes | undefined,
): Generator<Visit | undefined, void, void> {
  const stack: { node: Node; rest: Nodes | undefined; children: number }[] = [];
  const prune = (step: number) => {
    const pruned: Node[] = [];
    while (stack.length > 0 && stack.at(-1)!.node.length >= step) pruned.push(stack.pop()!.node);
    return pruned;
  };
  yield { kind: "enter", node: start, pruned: [] };
  stack.push({ node: start, rest: below(start), children: 0 });
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.rest?.next();
    if (!next || next.done) {
      stack.pop();
      yield { kind: "leave", node: top.node, children: top.children, pruned: prune(top.node.abandonTo) };
    } else if (!next.value) yield;
    else {
      const node = next.value;
      if (node.length > LIMITS.treeNodes) throw new TooManyNodes();
      top.children++;
      // A walk by single steps has obeyed the earlier cuts of a folded step already, and may have new choices since.
      yield { kind: "enter", node, pruned: prune(node.parent === top.node ? node.step!.cutTo : node.cutTo) };
      stack.push({ node, rest: below(node), children: 0 });
    }
  }
}

/** A node with more children than this goes to the back of the queue with the rest, so that others get a turn. */
const TURN = 1000;

/** Walks breadth first, giving each node as it is taken from the frontier. */
export function* breadthFirstWalk(start: Node, below: (node: Node) => Nodes): Nodes {
  let level: (Node | Nodes)[] = [start];
  let made = 0;
  let nextCount: number = LIMITS.treeNodes;
  while (level.length > 0) {
    const next: (Node | Nodes)[] = [];
    for (const entry of level) {
      if (!("next" in entry)) yield entry;
      const children = "next" in entry ? entry : below(entry);
      for (let taken = 0, child = children.next(); !child.done; child = children.next()) {
        if (!child.value) yield;
        else next.push(child.value);
        if (child.value && ++made >= nextCount) nextCount = made + roomLeft([level, next]);
        if (child.value && ++taken === TURN && next.push(children)) break;
      }
    }
    level = next;
  }
}

/** How many more nodes may be made before those that the frontier holds are counted again. */
function roomLeft(frontier: (Node | Nodes)[][]): number {
  const held = new Set<Node>();
  for (const entry of frontier.flat()) {
    if ("next" in entry) continue;
    for (let node: Node | undefined = entry; node && !held.has(node); node = node.parent) held.add(node);
  }
  if (held.size >= LIMITS.treeNodes * 0.75) throw new TooManyNodes();
  return LIMITS.treeNodes - held.size;
}
