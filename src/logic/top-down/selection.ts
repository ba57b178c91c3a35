import { isGround } from "../terms/variables";
import { goalsOf, type Body, type Goal } from "./goal";
import type { Resolution } from "./resolution";

/** Whether a goal must wait: a negation or a question that is not ground, or an inequality not yet decided. */
export function isWaiting(resolution: Resolution, goal: Goal): boolean {
  const { mayWait, procedure } = goal.call;
  if (!mayWait) return false;
  const { bindings, declarations } = resolution;
  const args = goal.arguments(bindings);
  bindings.effort += 4;
  if (procedure.kind === "inequality") return bindings.relate(args[0]!, args[1]!) === "unifiable";
  if (args.every((argument) => isGround(argument, bindings))) return false;
  return procedure.kind !== "clauses" || declarations.isAskable(procedure, args);
}

/** The goal that the selection rule picks among those that need not wait, or null if there is none. */
export function select(resolution: Resolution, body: Body): Goal | null {
  if (resolution.selectsLeftmost || resolution.inside > 0) {
    let goal = body;
    while (goal !== null && goal.call.mayWait && isWaiting(resolution, goal)) goal = goal.next;
    return goal;
  }
  return selectRightmost(resolution, body);
}

function selectRightmost(resolution: Resolution, body: Body): Goal | null {
  const goals = goalsOf(body);
  resolution.bindings.effort += 4 * goals.length;
  return libraryGoal(resolution, goals) ?? goals.findLast((goal) => !isWaiting(resolution, goal)) ?? null;
}

/** The next goal of a library predicate that is under way. It counts as one step, so it is finished first. */
export function libraryGoal(resolution: Resolution, goals: readonly Goal[]): Goal | undefined {
  return goals.find((goal) => goal.frame.within && !isWaiting(resolution, goal));
}

/** When no goal can be selected: the one that keeps the body from being an answer. Inequalities may be left over. */
export function flounderingGoal(body: Body): Goal | undefined {
  return goalsOf(body).find(({ call }) => call.procedure.kind !== "inequality");
}
