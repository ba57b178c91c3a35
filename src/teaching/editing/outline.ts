import type { Diagnostic, Span } from "../../logic/diagnostic";
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { baseClauseOf } from "../meta/base-clauses";

/** Spans in order of position, packed as `from, to, from, to, …` so that many are cheap to send. */
export type PackedSpans = Uint32Array;

/** What the editor draws over a knowledge base's text. */
export interface TextOutline {
  /** At most `MARKED_PROBLEMS`, in order of position. */
  readonly diagnostics: readonly Diagnostic[];
  readonly skipped: PackedSpans;
  readonly queries: PackedSpans;
  /** The text of each query, as it would be typed into the query box. */
  readonly queryTexts: readonly string[];
  /** The clauses of each level. Both are empty unless the knowledge base has both levels. */
  readonly baseLevel: PackedSpans;
  readonly metaLevel: PackedSpans;
}

/** How many problems are marked in the text. Past it, errors come before warnings and hints. */
export const MARKED_PROBLEMS = 200;

function pack(spans: readonly Span[]): PackedSpans {
  const packed = new Uint32Array(2 * spans.length);
  spans.forEach(({ from, to }, index) => {
    packed[2 * index] = from;
    packed[2 * index + 1] = to;
  });
  return packed;
}

function gravest(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return ["error", "warning", "hint"]
    .flatMap((wanted) => diagnostics.filter(({ severity }) => severity === wanted))
    .slice(0, MARKED_PROBLEMS)
    .sort((one, other) => one.span.from - other.span.from);
}

/** The outline of a knowledge base. */
export function outlineOf({ clauses, diagnostics, skipped, queries }: KnowledgeBase): TextOutline {
  const base: Span[] = [];
  const meta: Span[] = [];
  for (const clause of clauses) (baseClauseOf(clause) ? base : meta).push(clause.span);
  const hasBoth = base.length > 0 && meta.length > 0;
  const ordered = queries.toSorted((one, other) => one.span.from - other.span.from);
  return {
    diagnostics: gravest(diagnostics),
    skipped: pack(skipped),
    queries: pack(ordered.map(({ span }) => span)),
    queryTexts: ordered.map(({ text }) => text),
    baseLevel: pack(hasBoth ? base : []),
    metaLevel: pack(hasBoth ? meta : []),
  };
}
