import { answerText } from "../derivation/answer-groups";
import type { Query } from "../../logic/knowledge-base/knowledge-base";
import { LIMITS } from "../../logic/limits";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { listOf } from "../../logic/terms/list";
import { isGround } from "../../logic/terms/variables";
import type { Choice } from "../../logic/top-down/search/choices";
import { orderDependence } from "../../logic/top-down/order-dependence";
import type { Program } from "../../logic/top-down/program";
import { Search, type Answer } from "../../logic/top-down/search/search";
import type { SearchSettings } from "../../logic/top-down/settings";
import type { Ending } from "../../logic/top-down/search/endings";
import { queryFor, variantKey } from "../debugging/goals";
import { minimalAmong, minimalHittingSets } from "./minimal-sets";

/** A minimal set of assumables from which an instance of a goal follows. */
export interface Explanation {
  readonly instance: string;
  readonly assumed: readonly string[];
  /** The inequalities that it depends on. */
  readonly pending: readonly string[];
  /** An assumed atom has a variable, which stands for any individual. */
  readonly general: boolean;
  /** The choices of its derivation, unless they are very many. */
  readonly choices: readonly Choice[] | undefined;
}

/** The explanations that a search found. Only if it was `exhausted` are they all there, and surely minimal. */
export interface Explanations {
  readonly found: readonly Explanation[];
  readonly ending: Ending;
}

const LIMIT = { maxSteps: LIMITS.liveSteps, maxAnswers: 5_000 };
const LONGEST_DERIVATION = 500;
const MOST_DIAGNOSES = 2_000;

/** The minimal explanations of each instance of a query. Assumptions that prove `false` explain nothing. */
export function* explain(program: Program, query: Query, settings: SearchSettings): Task<Explanations> {
  const { knowledgeBase } = program;
  const search = new Search(program, query, settings);
  let ending = yield* search.run(LIMIT);
  let { answers } = search;
  const isStuck =
    ending.kind === "step-limit" || (ending.kind === "error" && ending.diagnostic.code === "limit");
  if (isStuck && settings.strategy === "depth-first" && !orderDependence(knowledgeBase, query)) {
    // What lies beyond a loop can still be found, though the search will not end either.
    const deepening = new Search(program, query, { ...settings, strategy: "iterative-deepening" });
    ending = yield* deepening.run({ ...LIMIT, maxSteps: LIMIT.maxSteps / 10 });
    answers = [...deepening.answers, ...answers];
  }

  const display = displayOf(knowledgeBase);
  const byInstance = new Map<string | Answer, { answer: Answer; set: Set<string> }[]>();
  for (const answer of answers) {
    const key = variantKey(answer.instance, knowledgeBase) ?? answer;
    const conditions = [...answer.assumed, ...answer.pending];
    const set = new Set(conditions.map((atom) => variantKey(atom, knowledgeBase) ?? display.query(atom)));
    if (!byInstance.get(key)?.push({ answer, set })) byInstance.set(key, [{ answer, set }]);
    yield;
  }
  const found: Explanation[] = [];
  for (const candidates of byInstance.values())
    for (const { answer } of yield* minimalAmong(candidates, ({ set }) => set)) {
      const { instance, assumed, pending } = answerText(answer, search.variables, display);
      const choices = answer.length > LONGEST_DERIVATION ? undefined : answer.path();
      found.push({ instance, assumed, pending, general: !isGround(listOf(answer.assumed)), choices });
      yield;
    }
  return { found, ending };
}

/** The minimal conflicts: the explanations of `false`. */
export function* conflictsOf(program: Program, settings: SearchSettings): Task<Explanations> {
  return yield* explain(program, queryFor("false"), settings);
}

/** The minimal diagnoses: the least sets of assumables that have a member in every conflict. */
export function* diagnosesOf({ found }: Explanations): Task<{ found: string[][]; complete: boolean }> {
  return yield* minimalHittingSets(
    found.map(({ assumed }) => assumed),
    MOST_DIAGNOSES,
  );
}
