import { displayOf, type Display } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import type { Term } from "../../logic/terms/term";
import { marksOf, type Marks } from "../../logic/bottom-up/answers";
import { constantsOf, type Constants } from "../../logic/bottom-up/analysis/constants";
import { GroundInstances } from "../../logic/bottom-up/ground-instances";
import type { Model } from "../../logic/bottom-up/model";
import type { AtomTable } from "../../logic/bottom-up/storage/atom-table";

/** Whether one step of the transport is a round or an atom. */
export type StepUnit = "round" | "atom";

/** A model as a view shows it: general or ground, with the instances of a query marked. */
export interface ShownModel {
  readonly model: Model;
  readonly table: AtomTable;
  /** Whether the model has atoms with variables. */
  readonly hasVariables: boolean;
  /** Present if variables have been replaced. `whole` is false if there were too many instances to list. */
  readonly grounding: (Constants & { readonly whole: boolean }) | undefined;
  readonly marks: Marks | undefined;
  readonly display: Display;
}

/** Prepares a model, as far as it has been built, for showing. With `mostGround` it lists that many instances. */
export function* showModel(
  model: Model,
  query: Term | undefined,
  mostGround: number | undefined,
): Task<ShownModel> {
  const { knowledgeBase } = model.program;
  const hasVariables = model.table.relations.some(({ isGround }) => !isGround);
  let { table } = model;
  let grounding: ShownModel["grounding"];
  if (hasVariables && mostGround !== undefined) {
    const constants = yield* constantsOf(knowledgeBase, { body: query === undefined ? [] : [query] });
    const instances = new GroundInstances(model, constants.constants);
    grounding = { ...constants, whole: yield* instances.extend(mostGround) };
    table = instances.table;
  }
  const marks = query === undefined ? undefined : yield* marksOf(model, table, query);
  return { model, table, hasVariables, grounding, marks, display: displayOf(knowledgeBase) };
}

/** Where a step stands: C holds the atoms numbered below `to`, and those from `from` on are its own. */
export interface StepRange {
  readonly step: number;
  readonly from: number;
  readonly to: number;
}

/** The atoms of a step, which is clamped. Null is the last step. */
export function stepRangeOf(table: AtomTable, stepUnit: StepUnit, wanted: number | null): StepRange {
  const last = stepUnit === "round" ? table.rounds : table.size;
  const step = Math.max(0, Math.min(Math.trunc(wanted ?? last), last));
  if (stepUnit === "round") return { step, from: table.endOf(step - 1), to: table.endOf(step) };
  return { step, from: Math.max(0, step - 1), to: step };
}
