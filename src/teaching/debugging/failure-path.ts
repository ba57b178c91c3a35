import type { KnowledgeBase, Query } from "../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../logic/task";
import { variantKey } from "./goals";
import type { FailureReport, FailureAnalysis } from "./missing-answer";

/** The reports of a missing answer and of the goals below it, each reached by a lead of the one before. */
export interface FailurePath {
  readonly findings: readonly FailureAnalysis[];
  readonly leads: readonly number[];
}

/** How many leads are followed unasked at a time. */
const STRIDE = 16;

/**
 * Follows the chosen leads, as far as they exist. It then goes on by itself, to the failing goal of the body that
 * got furthest, but never to a goal that is already on the failure path.
 */
export function* followFailure(
  knowledgeBase: KnowledgeBase,
  query: Query,
  chosen: readonly number[],
  examine: (goal: Query, leads: readonly number[]) => Task<FailureAnalysis>,
): Task<FailurePath> {
  const findings: FailureAnalysis[] = [];
  const leads: number[] = [];
  const seen = new Set<string | undefined>();
  const keyOf = ({ term }: Query) => variantKey(term, knowledgeBase);
  for (let goal = query; ;) {
    const found = yield* examine(goal, leads);
    findings.push(found);
    seen.add(keyOf(goal)).delete(undefined);
    const lead =
      chosen[leads.length] ?? promising(found.report).find((next) => !seen.has(keyOf(found.leads[next]!)));
    const next = found.leads[lead ?? -1];
    if (!next || leads.length >= chosen.length + STRIDE) return { findings, leads };
    leads.push(lead!);
    goal = next;
  }
}

/** The leads to what keeps a goal from being proved, those that the search got furthest to first. */
function promising({ kind, outcome, attempts }: FailureReport): number[] {
  if (outcome === "holds") return [];
  return attempts
    .flatMap(({ instances }) => instances)
    .flatMap(({ parts }) => parts.map((part, position) => ({ ...part, position })))
    .filter(({ state }) => state === "fails" || (kind === "inner-search" && state === "holds"))
    .sort((one, other) => other.position - one.position)
    .map(({ lead }) => lead!);
}
