import { contextFor, type Builtin, type Context } from "../../builtins/builtin";
import { RunError } from "../../diagnostic";
import type { Clause } from "../../knowledge-base/knowledge-base";
import type { Task } from "../../task";
import { Bindings } from "../../terms/bindings";
import { dereference, Variable, type Term } from "../../terms/term";
import { findVariable, renameApart, substitute } from "../../terms/variables";
import type { WorkMeter } from "../../work-meter";
import { calledGoal } from "../analysis/procedures";
import { MODEL_CAPS } from "../model-limits";
import { listOf } from "../../terms/list";
import type { Rule } from "../rule";
import type { RuleSet } from "../rule-set";
import type { AtomTable } from "../storage/atom-table";
import { NONE } from "../storage/column";
import { argumentsOfGoal, GoalError, prepend, select, type BodyGoal, type BodyGoals } from "./goal";
import { candidateRows, unifyRow, type RowOrder } from "./matching";

/** What a search may see. */
export interface VisibleAtoms {
  readonly program: RuleSet;
  readonly table: AtomTable;
  /** Only the atoms numbered below this count. */
  readonly before: number;
  /** The predicates that are complete and so may be negated, if not all are. */
  readonly complete?: readonly string[];
  readonly newestFirst?: boolean;
}

/** A goal that has been selected, and the ways in which it can still succeed. */
export interface ChoicePoint {
  readonly goal: BodyGoal;
  readonly rest: BodyGoals;
  readonly trailLength: number;
  readonly alternatives: Alternatives;
}

/** Yields for each attempt the goals that replace the selected one, or false; and undefined to pause. */
type Alternatives = Task<void, readonly BodyGoal[] | false>;

const SOLVED: readonly BodyGoal[] = [];
/** What one attempt costs, and one compound visited, in the steps of a flat join. */
const [ATTEMPT_STEPS, COMPOUND_STEPS] = [16, 3];

/** Finds the ways to make goals true from a table of atoms, by unification. It never uses the user's rules. */
export class BodySearch {
  readonly bindings = new Bindings();
  /** The last goal that was still waiting when nothing else could run, so that it ranged over the constants. */
  ranged: BodyGoal | undefined;
  private readonly context: Context;
  private depth = 0;

  constructor(
    private readonly scope: VisibleAtoms,
    private readonly meter: WorkMeter,
  ) {
    this.context = contextFor(scope.program.knowledgeBase, this.bindings);
  }

  /** A copy of a sentence's terms with new variables, which this search may bind. */
  renaming({ variables }: Pick<Clause, "variables">): (term: Term) => Term {
    const copies = variables.map(({ name }) => this.bindings.fresh(name));
    return (term) => substitute(term, ({ index }) => copies[index]!, this.bindings);
  }

  goal(written: Term, place: number, inLibrary = false): BodyGoal {
    const term = dereference(written);
    return {
      term,
      procedure: this.scope.program.procedures.of(term, inLibrary),
      place,
      inLibrary,
      waitsFor: undefined,
      rows: undefined,
      matched: NONE,
    };
  }

  /** The goal at some place of a rule's body. */
  condition({ body }: Rule, place: number, rename: (term: Term) => Term): BodyGoal {
    const { term, waitsFor } = body[place]!;
    return { ...this.goal(rename(term), place), waitsFor: waitsFor && rename(listOf(waitsFor)) };
  }

  /** Calls `found` for each solution, while its bindings stand, until it returns true. Says whether it did. */
  *solve(goals: readonly BodyGoal[], found: (choices: readonly ChoicePoint[]) => boolean): Task<boolean> {
    const { bindings, meter } = this;
    const start = bindings.trail.length;
    const choices: ChoicePoint[] = [];
    let open: BodyGoals | false = prepend(goals, undefined);
    for (;;) {
      if (open) {
        const { goal, rest, ready } = select(open, bindings);
        const alternatives = ready ? this.alternatives(goal, choices.length === 0) : this.lastResort(goal);
        choices.push({ goal, rest, trailLength: bindings.trail.length, alternatives });
      } else if (open === undefined && found(choices)) {
        bindings.undo(start);
        return true;
      }
      const steps = ATTEMPT_STEPS + bindings.effort * COMPOUND_STEPS;
      bindings.effort = 0;
      if (meter.isDue(steps)) yield;
      const choice = choices.at(-1);
      bindings.undo(choice?.trailLength ?? start);
      if (!choice) return false;
      try {
        if (choices.length > MODEL_CAPS.openGoals)
          throw new RunError("limit", tooMany("openGoals", "open goals"));
        let attempt = choice.alternatives.next();
        for (; !attempt.done && attempt.value === undefined; attempt = choice.alternatives.next()) yield;
        if (attempt.done) choices.pop();
        open = attempt.value ? prepend(attempt.value, choice.rest) : false;
      } catch (error) {
        throw error instanceof RunError && !(error instanceof GoalError)
          ? new GoalError(error, choice.goal)
          : error;
      }
    }
  }

  private *alternatives(goal: BodyGoal, isFirst: boolean): Alternatives {
    const { procedure, place, inLibrary } = goal;
    const args = argumentsOfGoal(goal);
    switch (procedure.kind) {
      case "atom":
        return yield* this.match(goal, procedure.predicate, isFirst);
      case "and":
        return yield args.map((part) => this.goal(part, place, inLibrary));
      case "or":
        for (const side of args) yield [this.goal(side, place, inLibrary)];
        return;
      case "call":
        return yield [this.goal(calledGoal(goal.term)!, place)];
      case "negation":
        return yield !(yield* this.solveInside(args[0]!, place, () => true)) && SOLVED;
      case "inequality":
        return yield this.bindings.relate(args[0]!, args[1]!) === "different" && SOLVED;
      case "native":
        return yield* this.run(procedure.builtin, args, place);
      case "library":
        for (const clause of procedure.clauses) {
          const rename = this.renaming(clause);
          const unifies = this.bindings.unify(rename(clause.head), goal.term);
          yield unifies && clause.body.map((part) => this.goal(rename(part), place, true));
        }
        return;
      case "meaningless":
        throw new RunError("unsupported", procedure.why);
    }
  }

  private *match(goal: BodyGoal, predicate: string, isFirst: boolean): Alternatives {
    const { table, before, complete, newestFirst } = this.scope;
    if (this.depth > 0 && complete && !complete.includes(predicate))
      throw new RunError(
        "unsupported",
        "A negation that is put together while running cannot be given a stratum.",
      );
    const relation = table.relation(predicate);
    if (!relation) return;
    const args = argumentsOfGoal(goal);
    const rows = goal.rows ?? { from: 0, to: relation.atomNumbers.countBelow(before) };
    const reading: RowOrder =
      isFirst && rows.from > 0 ? "scan" : newestFirst ? "newest-first" : "oldest-first";
    for (const row of candidateRows(relation, rows, args, reading, table.terms, this.bindings)) {
      goal.matched = relation.atomNumbers.get(row);
      yield unifyRow(relation, row, args, table.terms, this.bindings) && SOLVED;
    }
  }

  private *run(builtin: Builtin, args: readonly Term[], place: number): Alternatives {
    const { bindings, context } = this;
    if (builtin.kind === "test") return yield builtin.run(args, context) && SOLVED;
    if (builtin.kind === "rewrite") return yield [this.goal(builtin.rewrite(args, context), place)];
    if (builtin.kind === "choices") {
      for (let i = 0; i < builtin.count(args, context); i++)
        yield builtin.attempt(args, i, context) && SOLVED;
      return;
    }
    const plan = builtin.plan(args, context);
    const copies: Term[] = [];
    const held = { effort: 0 };
    yield* this.solveInside(plan.goal, place, () => {
      const heldBefore = held.effort++;
      copies.push(renameApart(plan.template, ({ name }) => bindings.fresh(name), held));
      bindings.effort += held.effort - heldBefore;
      if (held.effort > MODEL_CAPS.collected)
        throw new RunError("limit", tooMany("collected", "collected terms"));
      return plan.firstOnly;
    });
    const { target, candidates } = plan.conclude(copies);
    for (const candidate of candidates) yield bindings.unify(target, candidate) && SOLVED;
  }

  /** What is done with a goal that nothing is left to bind. */
  private *lastResort(goal: BodyGoal): Alternatives {
    const { procedure, waitsFor } = goal;
    // If no instance of a negated goal holds, its variables can stay as they are.
    if (waitsFor && !(yield* this.solveInside(argumentsOfGoal(goal)[0]!, goal.place, () => true)))
      yield SOLVED;
    else if (waitsFor || procedure.kind === "negation" || procedure.kind === "inequality") {
      // The procedure is defined on the ground instances of the clauses, so try each.
      const variable = findVariable(waitsFor ?? goal.term, () => true)!;
      if (this.depth === 0) this.ranged = goal;
      for (const constant of (yield* this.scope.program.constants()).constants)
        yield this.bindings.unify(variable, constant) && [goal];
    } else if (procedure.kind === "native") {
      const { builtin } = procedure;
      if (builtin.kind === "choices" && builtin.count(argumentsOfGoal(goal), this.context) === Infinity)
        throw new RunError(
          "instantiation",
          "It has endlessly many solutions while its arguments are unbound.",
        );
      yield* this.alternatives(goal, false);
    } else if (procedure.kind === "call" && !(calledTerm(goal) instanceof Variable))
      throw new RunError("type", "Only an atom can be a goal.");
    else throw new RunError("instantiation", "Its arguments must be bound before it can run.");
  }

  private *solveInside(term: Term, place: number, found: () => boolean): Task<boolean> {
    if (++this.depth > MODEL_CAPS.innerSearches)
      throw new RunError("limit", tooMany("innerSearches", "nested searches"));
    const stopped = yield* this.solve([this.goal(term, place)], found);
    this.depth--;
    return stopped;
  }
}

function calledTerm(goal: BodyGoal): Term {
  return dereference(argumentsOfGoal(goal)[0] ?? goal.term);
}

function tooMany(cap: keyof typeof MODEL_CAPS, what: string): string {
  return `It needs more than the limit of ${MODEL_CAPS[cap].toLocaleString("en")} ${what}.`;
}
