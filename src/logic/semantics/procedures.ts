import { answersIn } from "../bottom-up/answers";
import { startModel } from "../bottom-up/model";
import { liveLimits } from "../bottom-up/model-limits";
import type { KnowledgeBase, Query } from "../knowledge-base/knowledge-base";
import type { Task } from "../task";
import type { Term } from "../terms/term";
import type { Search, SearchLimits } from "../top-down/search/search";
import { provedInstances, type Instances } from "./consequence";
import { MAX_GROUND_SIZE } from "./ground-program";

/** The ground instances g of a query for which a proof procedure shows KB ⊢ g, and how it ended. */
export interface Proved {
  readonly instances: Instances;
  readonly ending: "finished" | "stopped" | "depth-bound" | "running";
}

/** What the bottom-up procedure derives, over these constants. */
export function* proveBottomUp(
  knowledgeBase: KnowledgeBase,
  query: Query,
  constants: readonly Term[],
): Task<Proved> {
  const model = yield* startModel(knowledgeBase, { query });
  yield* model.run(liveLimits(model));
  const { instances, complete } = yield* answersIn(model, query.term, MAX_GROUND_SIZE);
  return {
    instances: yield* provedInstances(instances, constants),
    ending: complete ? "finished" : "stopped",
  };
}

/** What a top-down search derives within some limits, over these constants. */
export function* proveTopDown(
  search: Search,
  limits: SearchLimits,
  constants: readonly Term[],
): Task<Proved> {
  const { kind } = yield* search.run(limits);
  const answers = search.answers.map(({ instance }) => instance);
  const ending = kind === "exhausted" ? "finished" : kind === "depth-bound" ? kind : "stopped";
  return { instances: yield* provedInstances(answers, constants), ending };
}
