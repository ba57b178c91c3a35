import type { Diagnostic } from "../diagnostic";
import type { KnowledgeBase } from "../knowledge-base/knowledge-base";
import { LIMITS } from "../limits";
import type { Task } from "../task";
import { GroundInstances } from "./ground-instances";
import { startModel, type ModelEnding } from "./model";
import { STEPS_PER_ATOM } from "./model-limits";
import { modelDiagnostic } from "./diagnostics";
import type { AtomTable } from "./storage/atom-table";

/** What to report, and how far to go. The steps are by default in proportion to the atoms. */
export interface ReportOptions {
  readonly ground: boolean;
  readonly maxAtoms: number;
  readonly maxRounds: number;
  readonly maxSteps?: number;
}

/** A model that will not be resumed. */
export interface ModelReport {
  readonly table: AtomTable;
  readonly ending: Exclude<ModelEnding, "step-limit">;
  readonly diagnostics: readonly Diagnostic[];
}

/** Builds a model in one go. A join that explodes without adding atoms ends it with a `limit` error. */
export function* reportModel(
  knowledgeBase: KnowledgeBase,
  { ground, maxAtoms, maxRounds, maxSteps }: ReportOptions,
): Task<ModelReport> {
  const model = yield* startModel(knowledgeBase);
  const steps = maxSteps ?? Math.max(maxAtoms, LIMITS.liveAtoms) * STEPS_PER_ATOM;
  let ending = yield* model.run({ atoms: maxAtoms, rounds: maxRounds, steps });
  let { table } = model;
  const { diagnostics } = model;
  if (ending === "step-limit") {
    ending = "error";
    const message = `The limit of ${steps.toLocaleString("en")} steps was reached while matching this clause.`;
    diagnostics.unshift(modelDiagnostic("limit", "error", model.currentRule?.clause.span, message));
  }
  if (ground) {
    const instances = new GroundInstances(model);
    if (!(yield* instances.extend(maxAtoms)) && ending !== "error") ending = "atom-limit";
    if (instances.table !== table && (yield* model.program.constants()).functionSymbols) {
      const message =
        "With function symbols a variable has endlessly many ground instances. Only those over the constants are listed.";
      diagnostics.push(modelDiagnostic("bottom-up", "hint", undefined, message));
    }
    table = instances.table;
  }
  return { table, ending, diagnostics };
}
