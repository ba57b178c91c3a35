// `catch(Goal, Catcher, Recovery)` has two alternatives: its goal, and its recovery. The second needs a ball.
import type { Term } from "../terms/term";
import type { Goal } from "./goal";
import type { Resolution } from "./resolution";

/** The steps of the `catch` goals that a goal is running inside, innermost first. */
export function* catchesAround({ bindings }: Resolution, goal: Goal): Generator<number> {
  for (let later = goal.next; later !== null; later = later.next) {
    if (later.call.procedure.kind === "exit") yield later.frame.step;
    bindings.effort++;
  }
}

/** Whether a `catch` goal catches a ball. The bindings must be as they were when it was called. */
export function catches({ bindings }: Resolution, goal: Goal, ball: Term): boolean {
  return bindings.relate(goal.arguments(bindings)[1]!, ball) !== "different";
}
