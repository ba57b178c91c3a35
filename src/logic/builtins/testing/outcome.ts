import type { Diagnostic } from "../../diagnostic";
import type { KnowledgeBase } from "../../knowledge-base/knowledge-base";
import { readQuery } from "../../knowledge-base/query";
import { readKnowledgeBase } from "../../knowledge-base/read";
import { writeTerm } from "../../syntax/write/writer";
import { finish } from "../../task";
import { Variable, type Term } from "../../terms/term";
import { renameApart } from "../../terms/variables";
import { Program } from "../../top-down/program";
import { Search, type Answer } from "../../top-down/search/search";
import { DEFAULT_SETTINGS } from "../../top-down/settings";

/** A knowledge base in Prolog notation that defines nothing of interest. */
export const PROLOG = "notation :- notation.\n";

/** What a depth-first search for a query's first answers did. */
export interface QueryOutcome {
  readonly answers: readonly Answer[];
  readonly output: string;
  readonly error: Diagnostic | undefined;
  /** Whether the search ended before its step limit. */
  readonly finished: boolean;
  readonly knowledgeBase: KnowledgeBase;
}

/** Runs a query, which like the knowledge base must be well written. */
export function outcomeOf(
  text: string,
  source = PROLOG,
  maxAnswers = 8,
  maxSteps = 20_000_000,
): QueryOutcome {
  const knowledgeBase = finish(readKnowledgeBase(source));
  const { query, diagnostics } = readQuery(text, knowledgeBase);
  if (!query || knowledgeBase.skipped.length > 0)
    throw new Error(
      `Cannot read ${source} ?- ${text}: ${JSON.stringify([diagnostics, knowledgeBase.diagnostics])}`,
    );
  const search = new Search(new Program(knowledgeBase), query, DEFAULT_SETTINGS);
  const ending = finish(search.run({ maxSteps, maxAnswers }));
  const error = ending.kind === "error" ? ending.diagnostic : undefined;
  return {
    answers: search.answers,
    output: search.output,
    error,
    finished: ending.kind !== "step-limit",
    knowledgeBase,
  };
}

/** Terms written so that variants look alike: their variables are V1, V2, … from the left. */
export function canonical(term: Term): string {
  let count = 0;
  return writeTerm(
    renameApart(term, () => new Variable("V", count, ++count)),
    { style: "writeq" },
  );
}
