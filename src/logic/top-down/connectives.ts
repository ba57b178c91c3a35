import { callable, withArguments } from "../builtins/goals";
import { isCompound, type Term } from "../terms/term";
import { renameApart } from "../terms/variables";
import { Call, type ControlGoal } from "./call";
import { Goal, prepend, Frame, type Body } from "./goal";
import type { Resolution } from "./resolution";

const COMMIT = new Call("!", { kind: "commit" }, undefined, true);
const EXIT = new Call("true", { kind: "exit" }, undefined, true);

/** The effort of looking up a goal that was put together while running. */
export const LOOKING_UP = 20;

/** The step on a connective: it is replaced by one of its parts. */
export function replaceConnective(
  resolution: Resolution,
  goal: Goal,
  kind: Exclude<ControlGoal, "negation" | "inequality">,
  alternative: number,
): Body | undefined {
  const { bindings, length: step } = resolution;
  const { call, frame, next } = goal;
  switch (kind) {
    case "or":
      return prepend(branchesOf(resolution, call)[alternative]!, branch(resolution, goal, frame.cutTo), next);
    case "if": {
      resolution.requireOrder();
      const [condition, then = [], otherwise = []] = branchesOf(resolution, call);
      const transparent = branch(resolution, goal, frame.cutTo);
      if (alternative === 1) return prepend(otherwise, transparent, next);
      const committed = new Goal(COMMIT, branch(resolution, goal, step), prepend(then, transparent, next));
      return prepend(condition!, branch(resolution, goal, step + 1), committed);
    }
    case "cut":
    case "commit":
      resolution.requireOrder();
      resolution.pruneTo = frame.cutTo;
      return next;
    case "catch": {
      resolution.requireOrder();
      const [guarded, catcher, recovery] = goal.arguments(bindings);
      if (alternative === 1)
        return takeBall(resolution, catcher!) ? replaceBy(resolution, goal, recovery!, step + 1) : undefined;
      const exit = new Goal(EXIT, branch(resolution, goal, step), next);
      return replaceBy(resolution, goal, guarded!, step + 1, exit);
    }
    case "exit":
      return next;
    case "call":
      return replaceBy(resolution, goal, calledGoal(call, goal.arguments(bindings)));
  }
}

/** Replaces a goal by one that was put together while running. A cut in that goes back no further than `cutTo`. */
export function replaceBy(
  resolution: Resolution,
  goal: Goal,
  term: Term,
  cutTo = resolution.length,
  rest = goal.next,
): Body {
  const calls = resolution.program.callsOf(term, goal.call.origin, true);
  resolution.bindings.effort += LOOKING_UP * calls.length;
  return prepend(calls, branch(resolution, goal, cutTo), rest);
}

/** Unifies a catcher with a copy of the ball, if one has been thrown. */
function takeBall(resolution: Resolution, catcher: Term): boolean {
  const { ball, bindings } = resolution;
  resolution.ball = undefined;
  if (ball === undefined) return false;
  return bindings.unify(
    catcher,
    renameApart(ball, ({ name }) => bindings.fresh(name), bindings),
  );
}

function branchesOf({ program, bindings }: Resolution, call: Call): readonly (readonly Call[])[] {
  const branches = program.branchesOf(call);
  if (call.builtAtRunTime) for (const calls of branches) bindings.effort += LOOKING_UP * calls.length;
  return branches;
}

/** A frame for goals that stand in for this one at its own depth, since connectives cost nothing. */
export function branch(resolution: Resolution, goal: Goal, cutTo: number): Frame {
  const { values, depth, within } = goal.frame;
  return new Frame(values, resolution.length, depth, cutTo, within, resolution.parentFor(goal));
}

function calledGoal(call: Call, args: readonly Term[]): Term {
  if (isCompound(call.atom, "^", 2) || isCompound(call.atom, ":", 2)) return callable(args[1]!);
  return withArguments(args[0]!, args.slice(1));
}
