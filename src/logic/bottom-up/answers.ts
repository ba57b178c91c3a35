import { RunError } from "../diagnostic";
import { LIMITS } from "../limits";
import type { Task } from "../task";
import { Variable, type Term } from "../terms/term";
import { renameApart, snapshot, variablesOf } from "../terms/variables";
import { BodySearch, type ChoicePoint } from "./join/body-search";
import { dependenciesOf } from "./analysis/dependencies";
import type { Model } from "./model";
import { STEPS_PER_ATOM } from "./model-limits";
import { WorkMeter, within } from "../work-meter";
import type { AtomTable } from "./storage/atom-table";
import { Tuples } from "./storage/tuples";

/** The distinct instances of a query that are true in a model, up to `most`. */
export function* answersIn(
  model: Model,
  query: Term,
  most = Infinity,
): Task<{ instances: Term[]; complete: boolean }> {
  const instances: Term[] = [];
  const seen = new Tuples(variablesOf(query).length);
  const meter = { effort: 0 };
  const searchedAll = yield* solveQuery(model, model.table, query, (instance, values) => {
    if (seen.add(model.table.terms.tupleOf(values, meter)) < instances.length) return false;
    if (instances.length >= most) return true;
    instances.push(snapshot(instance));
    return false;
  });
  return { instances, complete: searchedAll && model.ending === "fixed-point" };
}

/** The atoms of a table that make a query true. */
export interface Marks {
  /** For each atom's number, 1 if some answer uses it. */
  readonly marked: Uint8Array;
  readonly count: number;
  readonly hasAnswer: boolean;
  /** Every way to make the query true from the table's atoms was tried. */
  readonly searchedAll: boolean;
}

/** Marks the instances of a query, or of its atoms, in a model's own table or in that of its ground instances. */
export function* marksOf(model: Model, table: AtomTable, query: Term): Task<Marks> {
  const marked = new Uint8Array(table.size);
  let [count, hasAnswer] = [0, false];
  const searchedAll = yield* solveQuery(model, table, query, (_instance, _values, choices) => {
    hasAnswer = true;
    for (const { goal } of choices) {
      if (goal.procedure.kind !== "atom" || marked[goal.matched]) continue;
      marked[goal.matched] = 1;
      count++;
    }
    return false;
  });
  return { marked, count, hasAnswer, searchedAll };
}

/** Offers each solution until `found` returns true. Returns whether all were offered. */
function* solveQuery(
  { program, ending }: Model,
  table: AtomTable,
  query: Term,
  found: (instance: Term, values: readonly Variable[], choices: readonly ChoicePoint[]) => boolean,
): Task<boolean> {
  // What is missing from an unfinished model may yet follow, so it cannot be negated.
  if (ending !== "fixed-point" && dependenciesOf(query, program.procedures).negative.size > 0) return false;
  const meter = new WorkMeter();
  const search = new BodySearch({ program, table, before: table.size }, meter);
  const instance = renameApart(query, ({ name }) => new Variable(name, search.bindings.nextVariableId++));
  const values = variablesOf(instance);
  const solving = search.solve([search.goal(instance, 0)], (choices) => found(instance, values, choices));
  const mostSteps = Math.max(table.size, LIMITS.liveAtoms) * STEPS_PER_ATOM;
  try {
    return (yield* within(solving, meter, mostSteps)) === false;
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    return false;
  }
}
