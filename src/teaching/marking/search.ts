// Runs a query for marking. Its limits are counts of steps, so a mark is the same on every machine.
import type { KnowledgeBase, Query } from "../../logic/knowledge-base/knowledge-base";
import { counted } from "../../logic/counted";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { Program } from "../../logic/top-down/program";
import type { Ending } from "../../logic/top-down/search/endings";
import { Search } from "../../logic/top-down/search/search";
import { DEFAULT_SETTINGS, type SearchSettings } from "../../logic/top-down/settings";
import { answerKey, type QueryAnswer } from "./typed/query-answers";

/** The steps and the different answers that a sheet's own query may take. */
const AUTHOR_STEPS = 2_000_000;
const MAX_ANSWERS = 5_000;

/** The different answers that a search found, by their keys, and how it ended. */
export interface Found {
  readonly answers: ReadonlyMap<string, QueryAnswer>;
  readonly ending: Ending;
  readonly steps: number;
}

interface SearchOptions {
  readonly maxSteps?: number;
  readonly settings?: Partial<SearchSettings> | undefined;
  /** The search stops at the first answer that is not wanted. */
  readonly isWanted?: (key: string) => boolean;
}

/** Searches depth first for all the answers to a query. */
export function* findAnswers(
  knowledgeBase: KnowledgeBase,
  query: Query,
  { maxSteps = AUTHOR_STEPS, settings, isWanted = () => true }: SearchOptions = {},
): Task<Found> {
  const search = new Search(new Program(knowledgeBase), query, { ...DEFAULT_SETTINGS, ...settings });
  const answers = new Map<string, QueryAnswer>();
  for (let seen = 0; ; seen++) {
    const ending = yield* search.run({ maxSteps, maxAnswers: seen + 1 });
    const answer = search.answers[seen];
    const key = answer && answerKey(answer);
    if (key !== undefined && !answers.has(key)) answers.set(key, answer!);
    if (key === undefined || !isWanted(key) || answers.size > MAX_ANSWERS)
      return { answers, ending, steps: search.steps };
  }
}

/** Why a search did not finish, as the rest of a sentence about its query; or undefined if it did. */
export function whyUnfinished({ ending, steps }: Found, knowledgeBase: KnowledgeBase): string | undefined {
  switch (ending.kind) {
    case "exhausted":
      return undefined;
    case "error":
      return `stops with an error. ${ending.diagnostic.message}`;
    case "question":
      return `stops to ask about \`${displayOf(knowledgeBase).query(ending.atom)}\`.`;
    case "halted":
      return "stops at `halt` before all its answers are found.";
    case "answer-limit":
      return `does not end within ${counted(MAX_ANSWERS, "answer")}.`;
    default:
      return `does not end within ${counted(steps, "step")}.`;
  }
}
