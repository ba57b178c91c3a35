import type { ClauseTruth } from "../../../logic/semantics/clause-truth";
import { evaluate, type Evaluation, type TooManySymbols } from "../../../logic/semantics/evaluation";
import type { Interpretation } from "../../../logic/semantics/interpretation";
import { windowOf, type RowRange, type RowWindow } from "../../../logic/semantics/row-window";
import { keepingLatest } from "../../recent";
import type { Job, Session } from "../../session";

/** An evaluation, with a window of its clauses and a count of the rest. */
export interface Evaluated extends Omit<Evaluation, "clauses"> {
  readonly clauses: RowWindow<ClauseTruth>;
  readonly falseClauses: number;
  readonly unknownClauses: number;
}

const evaluation = keepingLatest(evaluate);

/** The truth of the clauses and of typed sentences in ⟨D, φ, π⟩. */
export function* evaluated(
  { knowledgeBase }: Session,
  params: RowRange & { interpretation: Interpretation | null; sentences: readonly string[] },
): Job<Evaluated | TooManySymbols> {
  const result = yield* evaluation(knowledgeBase, params.sentences, params.interpretation);
  if (result.kind !== "evaluation") return result;
  const { clauses } = result;
  return {
    ...result,
    clauses: windowOf(clauses.length, params, (id) => clauses[id]!),
    falseClauses: clauses.filter(({ truth }) => truth === "false").length,
    unknownClauses: clauses.filter(({ truth }) => truth === "unknown").length,
  };
}
