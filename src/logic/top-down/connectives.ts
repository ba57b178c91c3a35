import { RunError } from "../diagnostic";
import {
  argumentsOf,
  atomOf,
  dereference,
  isAtom,
  isCompound,
  nameOf,
  Variable,
  type Term,
} from "../terms/term";
import { Call, type ControlGoal } from "./call";
import { Goal, prepend, Frame, type Body } from "./goal";
import type { Resolution } from "./resolution";

const COMMIT = new Call("!", { kind: "commit" }, undefined, true);

/** The effort of looking up a goal that was put together while running. */
export const LOOKING_UP = 20;

/** The step on a connective: it is replaced by one of its parts. */
export function replaceConnective(
  resolution: Resolution,
  goal: Goal,
  kind: Exclude<ControlGoal, "negation" | "inequality">,
  alternative: number,
): Body {
  const { program, length: step } = resolution;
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
    case "call": {
      const calls = program.callsOf(calledGoal(call, goal.arguments(resolution.bindings)), call.origin, true);
      resolution.bindings.effort += LOOKING_UP * calls.length;
      return prepend(calls, branch(resolution, goal, step), next);
    }
  }
}

function branchesOf({ program, bindings }: Resolution, call: Call): readonly (readonly Call[])[] {
  const branches = program.branchesOf(call);
  if (call.dynamic) for (const calls of branches) bindings.effort += LOOKING_UP * calls.length;
  return branches;
}

/** A frame for goals that stand in for this one at its own depth, since connectives cost nothing. */
export function branch(resolution: Resolution, goal: Goal, cutTo: number): Frame {
  const { values, depth, within } = goal.frame;
  return new Frame(values, resolution.length, depth, cutTo, within, resolution.parentFor(goal));
}

function calledGoal(call: Call, args: readonly Term[]): Term {
  if (isCompound(call.atom, "^", 2)) return callable(args[1]!);
  const goal = callable(args[0]!);
  return args.length === 1 ? goal : atomOf(nameOf(goal), [...argumentsOf(goal), ...args.slice(1)]);
}

/** The atom that a term stands for, when it is to be proved. */
export function callable(term: Term) {
  const goal = dereference(term);
  if (goal instanceof Variable)
    throw new RunError("instantiation", `The variable ${goal.name} is used as a goal, but has no value yet.`);
  if (!isAtom(goal))
    throw new RunError("type", "A number or a text cannot be a goal: only an atom can be proved.");
  return goal;
}
