import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { readQuery } from "../../logic/knowledge-base/query";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import type { Ending } from "../../logic/top-down/search/endings";
import { Search, type SearchLimits } from "../../logic/top-down/search/search";
import {
  baseLevelOf,
  comparedAnswers,
  questionIn,
  underInterpreter,
  type ComparedAnswer,
} from "../../teaching/meta/comparison";
import { lift as liftText } from "../../teaching/meta/lift";
import { lower as lowerText, type Translation } from "../../teaching/meta/lower";
import type { WrittenInterpreter } from "../../teaching/meta/written-interpreter";
import { keepingLatest, Recent } from "../recent";
import { programOf } from "../searches";
import { oncePer, type Job, type Session } from "../session";

/** The knowledge base and the query, lifted under an interpreter. */
export function* lift(
  { knowledgeBase, queryText }: Session,
  params: { interpreter: WrittenInterpreter; known: readonly WrittenInterpreter[] },
): Job<Translation> {
  return yield* liftText(knowledgeBase, queryText, params.interpreter, params.known);
}

/** The knowledge base and the query, lowered. */
export function* lower(
  { knowledgeBase, queryText }: Session,
  known: readonly WrittenInterpreter[],
): Job<Translation> {
  return yield* lowerText(knowledgeBase, queryText, known);
}

/** One interpreter's search. */
export interface InterpreterRun {
  readonly id: string;
  readonly asked: string;
  readonly ending: Ending["kind"];
  readonly error: string | undefined;
  readonly steps: number;
}

/** One base-level goal under several interpreters. */
export type InterpreterComparison =
  | { readonly kind: "no-query" }
  | { readonly kind: "refused"; readonly reason: string }
  | {
      readonly kind: "compared";
      readonly goal: string;
      readonly bound: number;
      /** Whether the knowledge base has an interpreter of its own, whose id is `own`. */
      readonly hasOwn: boolean;
      readonly runs: readonly InterpreterRun[];
      readonly answers: readonly ComparedAnswer[];
    };

interface CompareParams {
  readonly interpreters: readonly (WrittenInterpreter & { readonly id: string })[];
  readonly withOwn: boolean;
  readonly bound: number;
  readonly limits: SearchLimits;
}

const baseOf = keepingLatest(baseLevelOf);
const interpretedOf = oncePer((_base: KnowledgeBase) => new Recent<KnowledgeBase>(8));
/** Each interpreter's latest search, so that moving the bound runs only the one that has a bound. */
const searchesOf = oncePer(
  (_session: Session) => new Map<string, { asked: string; search: Search | string }>(),
);

/** Runs the query's base-level goal under each interpreter in turn. */
export function* compare(
  session: Session,
  { interpreters, withOwn, bound, limits }: CompareParams,
): Job<InterpreterComparison> {
  const { knowledgeBase, queryText } = session;
  const base = yield* baseOf(knowledgeBase);
  const question = yield* questionIn(queryText, knowledgeBase, base);
  if (!question) return { kind: "no-query" };
  if (question.obstacle) return { kind: "refused", reason: question.obstacle };

  const entrants: { id: string; asked: string; under: KnowledgeBase }[] = [];
  for (const interpreter of interpreters) {
    const under = yield* interpretedOf(base).get(interpreter.text, () => underInterpreter(base, interpreter));
    entrants.push({ id: interpreter.id, asked: question.askedOf(interpreter, bound), under });
  }
  if (withOwn && question.own) entrants.push({ id: "own", asked: question.own, under: knowledgeBase });

  const searches = entrants.map(({ id, asked, under }) => searchFor(session, id, asked, under));
  const runs: InterpreterRun[] = [];
  for (const [i, search] of searches.entries()) {
    const { id, asked } = entrants[i]!;
    const outcome = yield* outcomeOf(search, limits);
    // Only the editor's interpreter has lines that the reader can see.
    const error = id === "own" ? outcome.error : outcome.error?.replace(/, on line \d+\.$/, ".");
    runs.push({ id, asked, ...outcome, error });
  }
  const display = displayOf(knowledgeBase, { maxLength: 160 });
  const started = searches.map((search) => (search instanceof Search ? search : undefined));
  const answers = yield* comparedAnswers(started, question.variables, display);
  return { kind: "compared", goal: question.goal, bound, hasOwn: question.own !== undefined, runs, answers };
}

/** An interpreter's search, or why its query does not read. */
function searchFor(session: Session, id: string, asked: string, under: KnowledgeBase): Search | string {
  const searches = searchesOf(session);
  if (searches.get(id)?.asked !== asked) {
    const { query, diagnostics } = readQuery(asked, under);
    const search = query ? new Search(programOf(under), query, session.settings) : diagnostics[0]!.message;
    searches.set(id, { asked, search });
  }
  return searches.get(id)!.search;
}

function* outcomeOf(
  search: Search | string,
  limits: SearchLimits,
): Task<Omit<InterpreterRun, "id" | "asked">> {
  if (typeof search === "string") return { ending: "error", error: search, steps: 0 };
  const ending = yield* search.run(limits);
  return {
    ending: ending.kind,
    error: ending.kind === "error" ? ending.diagnostic.message : undefined,
    steps: search.steps,
  };
}
