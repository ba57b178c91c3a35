import { indicatorOf } from "../../builtins/errors";
import { Halt, InputNeeded } from "../../builtins/signals";
import { Compound, isAtom, isCompound, predicateOf, Variable, type Term } from "../../terms/term";
import { RunError } from "../../diagnostic";
import { LIMITS } from "../../limits";
import { displayOf } from "../../syntax/write/display";
import { itemsOf, listOf } from "../../terms/list";
import { snapshot, variablesOf } from "../../terms/variables";
import { Unanswered } from "../declarations";
import { whereIs } from "../call";
import type { Goal } from "../goal";
import { rename } from "../renaming";
import type { Resolution } from "../resolution";
import { Stop, type WhyStep } from "./endings";

/** What was thrown while a goal ran, as a Stop that names the goal and its line. Our own faults pass through. */
export function stopAt(resolution: Resolution, goal: Goal, thrown: unknown): unknown {
  const { bindings, knowledgeBase } = resolution;
  if (thrown instanceof Halt) return new Stop({ kind: "halted" });
  if (thrown instanceof Unanswered || thrown instanceof InputNeeded)
    return new Stop({
      kind: "question",
      atom: snapshot(goal.atom(bindings)),
      why: whyStepsTo(resolution, goal),
      ...(thrown instanceof InputNeeded && { reads: thrown.reads }),
    });
  if (!(thrown instanceof RunError)) return thrown;
  const written = goal.call.origin ? goal : (goal.frame.within ?? goal);
  const { span, clause } = written.call.origin ?? { span: { from: 0, to: 0 } };
  const text = displayOf(knowledgeBase, { maxLength: LIMITS.shownLength / 4 }).query(written.atom(bindings));
  const message = `${thrown.message} The goal was ${text}, ${whereIs(clause)}.`;
  const source = clause ? "knowledge-base" : "query";
  return new Stop(
    {
      kind: "error",
      diagnostic: { code: thrown.code, severity: "error", source, span, message },
    },
    thrown.ball === undefined ? undefined : snapshot(ballFrom(goal, thrown.ball), bindings),
  );
}

/** An error term says which built-in it comes from, as in `error(Formal, context(system:Name/Arity, _))`. */
function ballFrom({ call: { atom } }: Goal, ball: Term): Term {
  if (!isAtom(atom) || isCompound(atom, "throw", 1) || !isCompound(ball, "error", 2)) return ball;
  const source = new Compound(":", ["system", indicatorOf(predicateOf(atom))]);
  return new Compound("error", [ball.args[0], new Compound("context", [source, new Variable("_", 0)])]);
}

/** The error of a derivation in which only goals that wait are left, this one among them. */
export function floundered(resolution: Resolution, goal: Goal): unknown {
  const [variable] = variablesOf(goal.atom(resolution.bindings));
  const waiting = `waits for ${variable?.name ?? "a variable"} to get a value, and no goal is left that could give it one.`;
  const error =
    goal.call.procedure.kind === "negation"
      ? new RunError(
          "floundered",
          `The search floundered: a negation ${waiting} Add an atom that does, or negate a new predicate that hides the variable.`,
        )
      : new RunError("instantiation", `Only a ground atom can be asked. This one ${waiting}`);
  return stopAt(resolution, goal, error);
}

const MOST_WHY_STEPS = 100;

/** The rules that led to a goal, nearest first. */
function whyStepsTo({ bindings }: Resolution, asked: Goal): WhyStep[] {
  const found: WhyStep[] = [];
  for (let goal: Goal | undefined = asked; goal && found.length < MOST_WHY_STEPS; goal = goal.frame.parent) {
    const clause = goal.call.origin?.clause;
    // A connective's parts share its clause, which is listed once, where the connective itself stands.
    if (!clause || goal.frame.parent?.frame.values === goal.frame.values) continue;
    const parts = listOf([clause.head, ...clause.body]);
    const [head, ...body] = itemsOf(snapshot(rename(parts, goal.frame.values, bindings))).items;
    found.push({ clause, head: head!, body });
  }
  return found;
}
