import { RunError } from "../../diagnostic";
import type { Bindings } from "../../terms/bindings";
import { argumentsOf, isAtom, type Term } from "../../terms/term";
import { isGround, snapshot } from "../../terms/variables";
import { isReady } from "../analysis/modes";
import { calledGoal, type BodyProcedure } from "../analysis/procedures";
import type { Rows } from "../storage/relation";

/** Something to make true from the atoms derived so far. */
export interface BodyGoal {
  readonly term: Term;
  readonly procedure: BodyProcedure;
  /** The place in the rule's body of the goal that it came from. */
  readonly place: number;
  readonly inLibrary: boolean;
  /** What must be ground before it runs, whatever its procedure needs. */
  readonly waitsFor: Term | undefined;
  /** For an atom, the rows that it may match, where those are not all that the search can see. */
  rows: Rows | undefined;
  /** For an atom, the number of the derived atom that it matches at present. */
  matched: number;
}

/** A list of goals that shares its tail. */
export type BodyGoals = { readonly goal: BodyGoal; readonly rest: BodyGoals } | undefined;

/** An error while running, with the goal as it stood. */
export class GoalError extends RunError {
  readonly goal: Term;
  readonly place: number;

  constructor({ code, message }: RunError, { term, place }: BodyGoal) {
    super(code, message);
    this.goal = snapshot(term);
    this.place = place;
  }
}

/** A list with some more goals at its front. */
export function prepend(goals: readonly BodyGoal[], list: BodyGoals): BodyGoals {
  return goals.reduceRight<BodyGoals>((rest, goal) => ({ goal, rest }), list);
}

/**
 * Takes out the first goal that is ready to run. If every goal is waiting for bindings, none will come: then
 * it takes the first `¬` or `≠`, or else the first goal, and says that it is not ready.
 */
export function select(
  goals: NonNullable<BodyGoals>,
  bindings: Bindings,
): { goal: BodyGoal; rest: BodyGoals; ready: boolean } {
  const waiting: BodyGoal[] = [];
  for (let list: BodyGoals = goals; list; list = list.rest) {
    if (canRun(list.goal, bindings))
      return { goal: list.goal, rest: prepend(waiting, list.rest), ready: true };
    waiting.push(list.goal);
    bindings.effort++;
  }
  const chosen = waiting.findIndex(
    ({ procedure: { kind }, waitsFor }) =>
      kind === "negation" || kind === "inequality" || waitsFor !== undefined,
  );
  const [goal] = waiting.splice(Math.max(chosen, 0), 1);
  return { goal: goal!, rest: prepend(waiting, undefined), ready: false };
}

/** A goal's arguments. */
export function argumentsOfGoal({ term }: BodyGoal): readonly Term[] {
  return isAtom(term) ? argumentsOf(term) : [];
}

function canRun(goal: BodyGoal, bindings: Bindings): boolean {
  const { term, procedure } = goal;
  const args = argumentsOfGoal(goal);
  if (goal.waitsFor && !isGround(goal.waitsFor, bindings)) return false;
  switch (procedure.kind) {
    case "native":
    case "library":
      return goal.inLibrary || isReady(procedure.modes, args, bindings);
    case "negation":
      return isGround(term, bindings);
    case "inequality":
      return bindings.relate(args[0]!, args[1]!) !== "unifiable";
    case "call":
      return calledGoal(term) !== undefined;
    default:
      return true;
  }
}
