// The truth of clauses whose bodies may have negation, disjunction, `=` and `≠`, read as in classical logic.
import { Valuation, type Assignment, type Truth } from "../../logic/semantics/interpretation";
import type { Task } from "../../logic/task";
import { argumentsOf, Compound, isAtom, predicateOf, type Atom, type Term } from "../../logic/terms/term";
import { variablesOf } from "../../logic/terms/variables";

const NEGATIONS = ["~/1", "\\+/1", "not/1"];
const CONNECTIVES = [...NEGATIONS, "&/2", ",/2", ";/2"];
const COMPARISONS = ["=/2", "\\=/2", "dif/2"];

/** The atoms and comparisons in some goals, without the connectives between them. */
export function leavesOf(goals: readonly Term[]): Term[] {
  return goals.flatMap((goal) =>
    isAtom(goal) && CONNECTIVES.includes(predicateOf(goal)) ? leavesOf(argumentsOf(goal)) : [goal],
  );
}

/** Whether a goal says that two terms denote the same individual, or that they do not. */
export function isComparison(goal: Term): goal is Compound {
  return isAtom(goal) && COMPARISONS.includes(predicateOf(goal));
}

export class ClassicalValuation extends Valuation {
  /** `truthOf` looks for variables only among an atom's arguments, so each goal is given to it as an atom of its variables. */
  private readonly goals = new WeakMap<object, Atom>();

  override truthOf({ head, body }: { head: Atom; body: readonly Atom[] }): Task<Truth> {
    const standIns = body.map((goal) => new Compound("goal", variablesOf(goal)));
    for (const [at, standIn] of standIns.entries()) this.goals.set(standIn, body[at]!);
    return super.truthOf({ head, body: standIns });
  }

  override isTrue(atom: Atom, assignment: Assignment): boolean {
    const goal = (typeof atom === "object" && this.goals.get(atom)) || atom;
    const [predicate, parts] = [predicateOf(goal), argumentsOf(goal)];
    const holds = (part: Term) => this.isTrue(part as Atom, assignment);
    if (NEGATIONS.includes(predicate)) return !holds(parts[0]!);
    if (CONNECTIVES.includes(predicate)) return predicate === ";/2" ? parts.some(holds) : parts.every(holds);
    if (!COMPARISONS.includes(predicate)) return goal === "true" || super.isTrue(goal, assignment);
    return (
      (this.denotation(parts[0]!, assignment) === this.denotation(parts[1]!, assignment)) ===
      (predicate === "=/2")
    );
  }
}
