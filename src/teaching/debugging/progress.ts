import type { Task } from "../../logic/task";
import { goalsOf, type Goal } from "../../logic/top-down/goal";
import type { Node } from "../../logic/top-down/replay/node";
import type { SearchTree } from "../../logic/top-down/replay/tree";
import { depthFirstWalk, stepsFrom } from "../../logic/top-down/replay/walk";
import { interruptionOf, type Interruption } from "../../logic/top-down/search/endings";
import { effortFor } from "../../logic/work-meter";

/** How far the search below a node gets through that node's goals. */
export interface Progress {
  /** Only `fails` and `inconsistent` mean that there is no proof. */
  readonly outcome: "holds" | "fails" | "inconsistent" | "unsettled";
  /** The first few nodes that got furthest: answers, or else nodes that select the goal that none got past. */
  readonly furthest: readonly Node[];
  /** A cut, or a condition that held, rules out the root's later alternatives. */
  readonly commits: boolean;
  readonly interruption: Interruption | undefined;
}

const MOST_KEPT = 12;
const LONGEST = 20_000;

/** Whether two goals are one, since a goal that waits is copied from body to body. */
export function isSameGoal(one: Goal, other: Goal): boolean {
  return one.frame === other.frame && one.call === other.call;
}

/** Searches below a node, which is the root or a child of it, for at most about so many steps. */
export function* progressBelow(tree: SearchTree, start: Node, maxSteps: number): Task<Progress> {
  const { resolution } = tree;
  const lastStep = resolution.steps + maxSteps;
  const lastEffort = resolution.bindings.effort + effortFor(maxSteps, "replay");
  const isOwn = ({ frame }: Goal) => frame.step < start.length;
  let [furthest, fewestLeft] = [[] as Node[], Infinity];
  let [commits, unsettled, inconsistent] = [false, false, false];
  let interruption: Interruption | undefined;
  const reach = (node: Node, left: number) => {
    if (left < fewestLeft) [furthest, fewestLeft] = [[], left];
    if (left === fewestLeft && furthest.length < MOST_KEPT) furthest.push(node);
  };
  try {
    for (const visit of depthFirstWalk(start, (node) => stepsFrom(tree, node))) {
      if (!visit) yield;
      else if (visit.kind === "leave") unsettled ||= visit.node.cutOff;
      else {
        const { node } = visit;
        commits ||= node.cutTo === 0;
        if (node.selected && isOwn(node.selected)) reach(node, goalsOf(node.body).filter(isOwn).length);
        else if (tree.isAnswer(node)) {
          const conflicts = tree.isInconsistent(node);
          inconsistent ||= conflicts;
          reach(node, conflicts ? 0 : -1);
        }
      }
      const isLong = visit !== undefined && visit.node.length > LONGEST;
      const spent = isLong || resolution.steps > lastStep || resolution.bindings.effort > lastEffort;
      unsettled ||= spent;
      if (spent || (fewestLeft < 0 && furthest.length === MOST_KEPT)) break;
    }
  } catch (thrown) {
    interruption = interruptionOf(thrown);
  }
  const unproved = unsettled || interruption ? "unsettled" : inconsistent ? "inconsistent" : "fails";
  return { outcome: fewestLeft < 0 ? "holds" : unproved, furthest, commits, interruption };
}
