// Reads what a question's own blocks hold. A fault there is its author's, and is thrown.
import type { KnowledgeBase, Query } from "../../logic/knowledge-base/knowledge-base";
import { readQuery } from "../../logic/knowledge-base/query";
import { Lines } from "../../logic/syntax/lines";
import type { Block } from "../sheets/sheet";
import { statementsOf, type Statement } from "../sheets/statements";
import { SheetError } from "./marker";

/** A statement as a query, with its text as it would be typed into the query box. */
export function queryOf(
  block: Block,
  { text, line }: Statement,
  knowledgeBase: KnowledgeBase,
): { query: Query; text: string } {
  const { query, diagnostics } = readQuery(text, knowledgeBase);
  if (query) return { query, text: text.slice(query.span.from, query.span.to).replace(/\s*\n\s*/g, " ") };
  const why = diagnostics.find(({ severity }) => severity === "error")?.message ?? "";
  throw new SheetError(block, `This query cannot be read. ${why}`.trim(), line);
}

/** Throws the first error of a knowledge base, in the part that is a block's text. That part starts at an offset. */
export function requireReadable(
  block: Block | undefined,
  { diagnostics, text }: KnowledgeBase,
  from = 0,
): void {
  const error = diagnostics.find(({ severity, span }) => severity === "error" && span.from >= from);
  if (!block || !error) return;
  const what = block.name === "kb" ? "knowledge base" : block.name;
  throw new SheetError(
    block,
    `The ${what} has an error. ${error.message}`,
    new Lines(text.slice(from)).lineAt(error.span.from - from),
  );
}

/** The query that a question is about. It is the block's first statement; `rest` are those after it. */
export function firstQueryOf(block: Block, knowledgeBase: KnowledgeBase, mayHaveMore = false) {
  const [first, ...rest] = statementsOf(block);
  if (!first) throw new SheetError(block, "This question needs a query, such as `?lit(L).`");
  if (rest[0] && !mayHaveMore)
    throw new SheetError(block, "This kind of question takes one query only.", rest[0].line);
  return { ...queryOf(block, first, knowledgeBase), rest };
}
