// With `assert` or `catch`, a step depends on the branches that the search tried before it. A derivation's choices
// do not say what happened there, so those branches are run again, without pictures, when a step needs to know.
import type { Task } from "../../task";
import type { Term } from "../../terms/term";
import type { Body, Goal } from "../goal";
import { KEEP_ALL } from "../resolution";
import { DepthFirst } from "../search/depth-first";
import { Stop } from "../search/endings";
import { NONE } from "../speed/small-index";
import type { Node } from "./node";
import type { SearchTree } from "./tree";

/** How things stand when the search comes to an alternative of a node. */
export interface Turn {
  readonly alternative: number;
  readonly time: number;
  /** The ball that has come to this node, if it is a `catch`. */
  readonly ball?: Term;
}

/** Works out when the search comes to each node of a tree. */
export class Timeline {
  /** For each node, the latest turn worked out; with `isLast` if the search comes to no later alternative. */
  private readonly turns = new WeakMap<Node, Turn & { readonly isLast?: true }>();

  constructor(private readonly tree: SearchTree) {}

  /** The journal's time when the search comes to a node, or undefined if it never does. */
  *timeAt(node: Node): Task<number | undefined> {
    const unknown: Node[] = [];
    for (let at: Node | undefined = node; at && at.time === undefined; at = at.parent) unknown.push(at);
    for (const at of unknown.toReversed()) {
      const { parent, step } = at;
      const { outer } = this.tree.options;
      if (!parent) at.time = outer ? yield* outer.tree.timeline.timeAt(outer.node) : 0;
      else at.time = (yield* this.turnOf(parent, step!.goal, step!.alternative))?.time;
      if (at.time === undefined) break;
    }
    return node.time;
  }

  /** The turn of an alternative, or undefined if the search never comes to it. The node's time must be known. */
  *turnOf(node: Node, goal: Goal, alternative: number): Task<Turn | undefined> {
    const { tree } = this;
    const { resolution } = tree;
    if (goal !== node.selected) return undefined;
    for (;;) {
      if (tree.due()) yield;
      const conclusion = yield* tree.conclusionAt(node, goal);
      const known = this.turns.get(node);
      const turn = known && known.alternative <= alternative ? known : undefined;
      const time = turn?.time ?? resolution.journal?.clock ?? 0;
      const next = resolution.nextAlternative(goal, turn?.alternative ?? 0, conclusion);
      if (next === NONE || next >= alternative) return { ...turn, alternative, time };
      if (turn?.isLast) return undefined;

      const { steps } = resolution;
      if (resolution.journal) resolution.journal.clock = time;
      const after = yield* this.run(node, () => resolution.resolve(node.body, goal, next, conclusion));
      resolution.steps = steps;
      if (after === "last") this.turns.set(node, { alternative: next, time, isLast: true });
      else if (after !== "disturbed") this.turns.set(node, { alternative: next + 1, ...after });
    }
  }

  /** Takes a step from a node, and runs the search below it until it backtracks to the node. */
  private *run(
    node: Node,
    takeStep: () => Body | undefined,
  ): Task<Omit<Turn, "alternative"> | "last" | "disturbed"> {
    const { tree } = this;
    const { resolution } = tree;
    const now = () => resolution.journal?.clock ?? 0;
    resolution.output = "";
    const body = takeStep();
    if (resolution.pruneTo !== KEEP_ALL) return "last";
    if (body === undefined) return { time: now() };
    const search = new DepthFirst(resolution, body);
    try {
      for (let outcome = search.advance(); outcome !== "exhausted"; outcome = search.advance()) {
        if (search.stack.prunedTo <= node.length || (outcome === "answer" && tree.firstOnly)) return "last";
        if (tree.due() && !(yield* tree.pause())) return "disturbed";
      }
      return search.stack.prunedTo <= node.length ? "last" : { time: now() };
    } catch (thrown) {
      if (!(thrown instanceof Stop)) throw thrown;
      return search.thrownTo === node.length ? { time: now(), ball: thrown.ball! } : "last";
    }
  }
}
