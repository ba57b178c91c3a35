// Each way out of a loop is tried before it is offered.
import { answersIn } from "../../logic/bottom-up/answers";
import { startModel } from "../../logic/bottom-up/model";
import { liveLimits } from "../../logic/bottom-up/model-limits";
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { applyEdits } from "../../logic/syntax/edits";
import { orderDependence } from "../../logic/top-down/order-dependence";
import { AnswerGroups } from "../derivation/answer-groups";
import type { Query } from "../../logic/knowledge-base/knowledge-base";
import { LIMITS } from "../../logic/limits";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { Program } from "../../logic/top-down/program";
import { Search } from "../../logic/top-down/search/search";
import type { SearchSettings } from "../../logic/top-down/settings";
import type { Reordering } from "./left-recursion";

/** Something that works where the search loops, with how many distinct answers it gave and whether that is all. */
export type LoopFix = { readonly answers: number; readonly complete: boolean } & (
  | { readonly kind: "iterative-deepening" | "minimal-model" }
  | { readonly kind: "bound"; readonly depth: number }
  | ({ readonly kind: "reorder" } & Reordering)
);

const TRIAL = { maxSteps: 200_000, maxAnswers: LIMITS.liveAnswers };
const TRIAL_ATOMS = 100_000;
const BOUNDS = [3, 5, 10, 20, 50, 100];

/** What would work for a query whose search loops, having found so many distinct answers. A reordering comes first. */
export function* loopFixesFor(
  program: Program,
  query: Query,
  settings: SearchSettings,
  found: number,
  reordering?: Reordering,
): Task<LoopFix[]> {
  function* trial(changes: Partial<SearchSettings>, tried = program) {
    const search = new Search(tried, query, { ...settings, ...changes });
    const { kind } = yield* search.run(TRIAL);
    const groups = new AnswerGroups(search, displayOf(program.knowledgeBase));
    while (groups.addNext()) yield;
    return { ending: kind, result: { answers: groups.groups.length, complete: kind === "exhausted" } };
  }

  const fixes: LoopFix[] = [];
  if (settings.strategy !== "iterative-deepening") {
    const { result } = yield* trial({ strategy: "iterative-deepening" });
    if (result.complete || result.answers > found) fixes.push({ kind: "iterative-deepening", ...result });
  }
  let bounded: LoopFix | undefined;
  for (const depth of BOUNDS.filter((bound) => bound < (settings.depth ?? Infinity))) {
    const { ending, result } = yield* trial({ depth });
    if (ending === "step-limit" || ending === "error") break;
    if (!bounded || result.answers > bounded.answers) bounded = { kind: "bound", depth, ...result };
    if (ending !== "depth-bound") break;
  }
  if (bounded) fixes.push(bounded);
  const modelled = yield* bottomUp(program, query, settings);
  if (modelled && (modelled.complete || modelled.answers > found)) fixes.push(modelled);
  // A cut, a conditional or output would do something else in another order.
  if (reordering && !orderDependence(program.knowledgeBase, query)) {
    const edited = yield* readKnowledgeBase(applyEdits(program.knowledgeBase.text, reordering.edits));
    const { ending, result } = yield* trial({}, new Program(edited));
    const losesNone = fixes.every(({ answers }) => answers <= result.answers);
    if (ending !== "error" && losesNone && (result.complete || result.answers > found))
      fixes.unshift({ kind: "reorder", ...reordering, ...result });
  }
  return fixes;
}

function* bottomUp(
  { knowledgeBase }: Program,
  query: Query,
  { replies }: SearchSettings,
): Task<LoopFix | undefined> {
  const model = yield* startModel(knowledgeBase, { query, replies });
  if (model.program.errors.length > 0) return undefined;
  const limits = liveLimits(model);
  const ending = yield* model.run({ ...limits, atoms: TRIAL_ATOMS });
  if (ending === "error") return undefined;
  const { instances, complete } = yield* answersIn(model, query.term, TRIAL_ATOMS);
  // Bottom up neither asks nor assumes, so it may lack answers that a search would give.
  const declares = knowledgeBase.askables.length + knowledgeBase.assumables.length > 0;
  return { kind: "minimal-model", answers: instances.length, complete: complete && !declares };
}
