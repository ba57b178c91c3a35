import type { Task } from "../../task";
import type { Goal, Frame } from "../goal";
import { pathTo, type Node } from "./node";
import type { SearchTree } from "./tree";

/** An atom of a proof tree. Steps are counted as they are shown: step k leads to γₖ. */
export interface ProofNode {
  readonly goal: Goal;
  /** Its parent's place in the proof, which is earlier; -1 for an atom of the query. */
  readonly parent: number;
  /** The step that brought it in. */
  readonly introduced: number;
  /** The step that resolved it, and the one that finished everything below it. Infinity if there is none. */
  resolved: number;
  proved: number;
}

/** A derivation as it is shown: the answer clauses γ₀ … γₙ, and the proof tree that grows with them. */
export interface Derivation {
  readonly tree: SearchTree;
  readonly nodes: readonly Node[];
  /** In the order in which they were brought in, so siblings stand together and in order. */
  readonly proof: readonly ProofNode[];
  /** For each step from 1, the place in the proof of the atom that it selected. Entry 0 is -1. */
  readonly selected: readonly number[];
}

/** Whether a goal is one that the user wrote, and not a hidden mark such as a conditional's commit. */
export function isWritten(goal: Goal): boolean {
  return !goal.call.hidden;
}

/** The derivation that ends in a node. If that is folded, it ends in the last one before it that is shown. */
export function* derivationTo(tree: SearchTree, last: Node): Task<Derivation> {
  const nodes: Node[] = [];
  const proof: ProofNode[] = [];
  const selected = [-1];
  const firstOfFrame = new Map<Frame, number>();
  const placeOf = ({ frame, call }: Goal) => {
    let place = firstOfFrame.get(frame) ?? proof.length;
    while (place < proof.length && proof[place]!.goal.frame === frame && proof[place]!.goal.call !== call)
      place++;
    return proof[place]?.goal.frame === frame ? place : -1;
  };
  let resolved: number[] = [];
  let position = 0;
  for (const node of pathTo(last)) {
    if (node.length % 2048 === 2047) yield;
    if (node.step) resolved.push(placeOf(node.step.goal));
    if (node.step && !node.parent!.folded) position = node.step.position;
    if (node.folded) continue;
    const step = nodes.length;
    for (const place of resolved) if (place >= 0) proof[place]!.resolved = step;
    const parent = resolved[0] ?? -1;
    if (step > 0) selected.push(parent);
    for (const goal of goalsBroughtIn(node, nodes.at(-1), position)) {
      if (!firstOfFrame.has(goal.frame)) firstOfFrame.set(goal.frame, proof.length);
      proof.push({ goal, parent, introduced: step, resolved: Infinity, proved: 0 });
    }
    nodes.push(node);
    resolved = [];
  }
  for (const atom of proof.toReversed()) {
    atom.proved = Math.max(atom.proved, atom.resolved);
    const parent = proof[atom.parent];
    if (parent) parent.proved = Math.max(parent.proved, atom.proved);
  }
  return { tree, nodes, proof, selected };
}

/** The goals of a node that an earlier one lacks. They stand where the selected atom stood, or before. */
export function goalsBroughtIn(node: Node, earlier: Node | undefined, position: number): Goal[] {
  const goals: Goal[] = [];
  for (let goal = node.body, older = 0; goal !== null && older <= position; goal = goal.next) {
    if (earlier && goal.frame.step < earlier.length) older++;
    else if (isWritten(goal)) goals.push(goal);
  }
  return goals;
}
