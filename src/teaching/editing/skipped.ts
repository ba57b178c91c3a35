import type { Span } from "../../logic/diagnostic";
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { Lines } from "../../logic/syntax/lines";

/** The clauses that were left out of a knowledge base, and where the errors that caused it are. */
export interface SkippedClauses {
  /** How many were skipped. It is 0 if an error, such as a comment that is never closed, hides the clauses. */
  readonly count: number;
  /** The first few errors, one for each line. */
  readonly errors: readonly (Span & { readonly line: number })[];
  readonly moreErrors: boolean;
}

const NAMED_LINES = 3;
const QUERY = /^(?:\?|ask\s)/;

/** What a knowledge base lacks because of errors in its text, if it lacks anything. */
export function skippedClausesOf({ text, skipped, diagnostics }: KnowledgeBase): SkippedClauses | undefined {
  const clauses = skipped.filter(({ from }) => !QUERY.test(text.slice(from, from + 4)));
  const errors = diagnostics.filter(({ severity }) => severity === "error").map(({ span }) => span);
  const errorIn = (clause: Span) =>
    errors.find(({ from }) => clause.from <= from && from <= clause.to) ?? clause;
  const openComments = errors.filter(({ from }) => text.startsWith("/*", from));
  const causes = [...clauses.slice(0, NAMED_LINES + 1).map(errorIn), ...openComments];
  if (causes.length === 0) return undefined;
  const lines = new Lines(text);
  const places = causes
    .map(({ from, to }) => ({ from, to, line: lines.lineAt(from) }))
    .filter(({ line }, index, all) => line !== all[index - 1]?.line);
  return {
    count: clauses.length,
    errors: places.slice(0, NAMED_LINES),
    moreErrors: causes.length > NAMED_LINES,
  };
}
