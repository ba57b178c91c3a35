import type { Span } from "../diagnostic";
import { Cursor } from "../syntax/lex/cursor";
import type { Lines } from "../syntax/lines";
import { Parser, type Grammar } from "../syntax/parse/parser";
import { conjunctNodes, isRule, SyntaxNode } from "../syntax/parse/syntax-node";
import { VariableScope } from "../syntax/parse/scope";
import type { Task } from "../task";
import { isAtom } from "../terms/term";
import { goalSitesIn } from "./goals";
import type { WrittenQuery } from "./knowledge-base";
import type { KnownPredicates } from "./checks/known-predicates";

/** `?-` anywhere, or `ask` or `?` at the start of a comment's line or after a label such as `ailog:`. */
const PROMPT = /\?-|(?<=(?:^|[%*:>])[ \t]{0,40})(?:ask(?=\s)|\?(?=[ \t]*[\p{L}(~¬]))/gmu;
const LONGEST_QUERY = 1000;
const MOST_PROMPTS = 1000;

/** A query's text on one line and without its comments, as it would be typed into the query box. */
export function queryText(source: string): string {
  const cursor = new Cursor(source, { inComment: false, inClause: true });
  let text = "";
  while (cursor.advance() !== "eof")
    text += (text && cursor.from > cursor.previousTo ? " " : "") + source.slice(cursor.from, cursor.to);
  return text;
}

/** The queries that stand in comments. Prose is told from them by not reading, or by naming nothing known. */
export function* queriesInComments(
  { text, comments }: Cursor,
  grammar: Grammar,
  vocabulary: KnownPredicates,
  lines: Lines,
): Task<WrittenQuery[]> {
  const queries: WrittenQuery[] = [];
  let prompts = 0;
  for (const block of blocksOf(comments, text)) {
    const comment = text.slice(block.from, block.to);
    let resume = 0;
    for (const { 0: prompt, index } of comment.matchAll(PROMPT)) {
      if (index < resume) continue;
      if (++prompts > MOST_PROMPTS) return queries;
      const start = index + prompt.length;
      const source = withoutMarks(comment.slice(start, start + LONGEST_QUERY));
      const line = source.slice(0, source.search(/[\r\n]|$/));
      const query = readWhole(line, grammar, false) ?? readWhole(source, grammar, true);
      if (!query || !looksMeant(query.node, prompt, vocabulary)) continue;
      resume = start + query.to;
      const span = { from: block.from + index, to: block.from + resume };
      const body = queryText(source.slice(query.node.from, query.node.to));
      queries.push({ text: body, span, line: lines.lineAt(span.from), inComment: true });
      yield;
    }
  }
  return queries;
}

/** Runs of comments with only a line end between them, since a query may go on over several. */
function* blocksOf(comments: readonly Span[], text: string): Generator<Span> {
  let block: Span | undefined;
  for (const comment of comments) {
    if (block && text.slice(block.to, comment.from).trim() === "")
      block = { from: block.from, to: comment.to };
    else {
      if (block) yield block;
      block = comment;
    }
  }
  if (block) yield block;
}

/** Blanks out the marks that start a comment's lines or end it, keeping every offset. */
function withoutMarks(comment: string): string {
  return comment.replace(/\*\/|(?<=[\r\n])[ \t]*(?:%+|\*(?!\/))/g, (mark) => " ".repeat(mark.length));
}

function readWhole(
  source: string,
  grammar: Grammar,
  needsStop: boolean,
): { node: SyntaxNode; to: number } | undefined {
  const cursor = new Cursor(source, { inComment: false, inClause: true });
  cursor.advance();
  const node = new Parser(cursor, grammar).parse(new VariableScope(() => false));
  if (!(node instanceof SyntaxNode)) return undefined;
  if (cursor.kind === "stop") return { node, to: cursor.to };
  return cursor.kind === "eof" && !needsStop ? { node, to: node.to } : undefined;
}

function looksMeant(node: SyntaxNode, prompt: string, vocabulary: KnownPredicates): boolean {
  const conjuncts = conjunctNodes(node);
  if (isRule(node.term) || !conjuncts.every(({ term }) => isAtom(term))) return false;
  // What a transcript shows of loading a file is not a query about it.
  if (/^(\[\|\]|consult|halt|trace|notrace|listing|make)\//.test(goalSitesIn(conjuncts)[0]!.predicate!))
    return false;
  if (prompt === "?-" || conjuncts.some(({ parts, priority }) => parts.length > 0 && priority === 0))
    return true;
  return goalSitesIn(conjuncts).every(
    ({ predicate }) => predicate !== undefined && vocabulary.knows(predicate),
  );
}
