import type { Task } from "../../logic/task";
import type { Call } from "../../logic/top-down/call";
import { goalsBroughtIn, type Derivation } from "../../logic/top-down/replay/derivation";
import type { Goal, Frame } from "../../logic/top-down/goal";
import { pathTo, type Step } from "../../logic/top-down/replay/node";

/** A goal of a meta-level derivation. Times are steps as they are shown, and Infinity is never. */
export interface MetaGoal {
  readonly goal: Goal;
  /** Its parent's place among the goals, which is earlier; -1 for a goal of the query. */
  readonly parent: number;
  readonly introduced: number;
  resolved: number;
  step: Step | undefined;
  /** Its step is one of those inside what is shown as a single step. */
  folded: boolean;
}

/** Every goal of a derivation. Its proof tree lacks those inside library predicates, as in `maplist(prove, Body)`. */
export function* metaGoalsOf({ nodes }: Derivation): Task<MetaGoal[]> {
  const goals: MetaGoal[] = [];
  const places = new Map<Frame, Map<Call, number>>();
  let shown = 0;
  for (const node of pathTo(nodes.at(-1)!)) {
    if (node.length % 256 === 255) yield;
    const { step } = node;
    const parent = (step && places.get(step.goal.frame)?.get(step.goal.call)) ?? -1;
    if (parent >= 0) Object.assign(goals[parent]!, { resolved: shown, step, folded: node.parent!.folded });
    for (const goal of goalsBroughtIn(node, node.parent, step?.position ?? 0)) {
      places.set(goal.frame, (places.get(goal.frame) ?? new Map()).set(goal.call, goals.length));
      goals.push({ goal, parent, introduced: shown, resolved: Infinity, step: undefined, folded: false });
    }
    if (!node.folded) shown++;
  }
  return goals;
}
