import { LIMITS } from "../../../logic/limits";
import { compare, type ConsequenceComparison } from "../../../logic/semantics/comparison";
import { entailedInstances } from "../../../logic/semantics/consequence";
import type { GroundingRefusal } from "../../../logic/semantics/ground-program";
import { meaningFor } from "../../../logic/semantics/meaning";
import { proveBottomUp, proveTopDown, type Proved } from "../../../logic/semantics/procedures";
import { displayOf } from "../../../logic/syntax/write/display";
import { Search } from "../../../logic/top-down/search/search";
import { programOf } from "../../searches";
import type { Job, Session } from "../../session";

/** Answers may repeat, so the search may give this many for each instance that follows, besides its usual number. */
const REPEATS = 20;

/** Whether the query follows, beside what top down and bottom up derive. Top down may loop, so it goes last. */
export function* comparison(
  session: Session,
): Job<ConsequenceComparison | GroundingRefusal | { kind: "no-query" }> {
  const { knowledgeBase, query, settings } = session;
  if (!query) return { kind: "no-query" };
  const meaning = yield* meaningFor(knowledgeBase, query);
  if (meaning.kind !== "meaning") return meaning;
  const { constants } = meaning.program;
  const entailed = yield* entailedInstances(meaning, query);
  const bottomUp = yield* proveBottomUp(knowledgeBase, query, constants);
  const beside = (topDown: Proved) =>
    compare(meaning, query, { entailed, topDown, bottomUp }, displayOf(knowledgeBase));

  const search = new Search(programOf(knowledgeBase), query, settings);
  const maxAnswers = LIMITS.liveAnswers + REPEATS * entailed.size;
  const searching = proveTopDown(search, { maxSteps: LIMITS.liveSteps, maxAnswers }, constants);
  const soFar = beside({ instances: new Map(), ending: "running" });
  let next = searching.next();
  for (; !next.done; next = searching.next()) yield () => soFar;
  return beside(next.value);
}
