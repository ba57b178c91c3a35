// Finds where a broken clause ends, so that the next one still loads. Layout is the evidence: people start a
// clause on a new line and indent what continues it. Part of a body must never come to be read as a fact.
import { openBracket, unclosedBracket } from "./brackets";
import { lineEnd, matchAt } from "../lex/characters";
import type { Cursor } from "../lex/cursor";
import { insertion, replacement } from "../edits";
import { explainParseFailure, type SentenceContext } from "./parse-errors";
import type { ParseFailure } from "../parse/parser";
import { isConjunction, isRule, type SyntaxNode } from "../parse/syntax-node";
import { error, type Problem } from "./problem";
import { indentAt } from "../lex/tokenizer";

/** A name, perhaps with arguments, and then an arrow. */
const RULE_START = /[\p{L}\p{N}_]{1,200}(?:\([^\n.]{0,300}\))?[ \t]{0,80}(?:<-|:-|←|⇐|<=)/uy;

/** The problem of a sentence that ends before the cursor without a full stop. */
export function missingFullStop(cursor: Cursor): Problem {
  const { previousFrom: from, previousTo: to } = cursor;
  const fix = insertion(to, ".", "Add a full stop");
  return error("missing-full-stop", { from, to }, "A full stop is missing at the end of this clause.", fix);
}

/** Says what went wrong in the sentence that starts at `start`, and moves the cursor to the next sentence. */
export function recover(failure: ParseFailure, context: SentenceContext, start: number): Problem {
  const { cursor, operators } = context;
  const { last, frames } = failure;
  const indent = Math.max(indentAt(cursor.text, start), 0);
  if (last && failure.reason === "unexpected") {
    const isOpen = openBracket(frames) !== undefined;
    const isInfix = cursor.atName && operators.infix.has(cursor.value) && cursor.value !== ":-";
    const startsNext = startsLine(cursor, indent) && !hasFlushBody(last, cursor.text, indent);
    if (!isInfix && isWhole(last) && (startsNext || (!isOpen && startsClause(cursor, last))))
      return isOpen ? unclosedBracket(frames, last, cursor) : missingFullStop(cursor);
    const problem = isOpen ? undefined : joinedRules(last, cursor);
    if (problem) return problem;
  }
  const problem = explainParseFailure(failure, context);
  if (cursor.text.startsWith("//", start)) cursor.moveTo(lineEnd(cursor.text, start), false);
  else skipSentence(cursor, start);
  return problem;
}

/** Whether a syntax node could be a sentence by itself: a stray symbol could not. */
function isWhole({ term }: SyntaxNode): boolean {
  return typeof term !== "string" || /^[\p{L}']/u.test(term);
}

/** Whether a rule's body is on lines of its own without being indented, so that layout proves nothing. */
function hasFlushBody({ term, parts }: SyntaxNode, text: string, indent: number): boolean {
  const own = isRule(term) ? indentAt(text, parts[1]!.from) : -1;
  return own >= 0 && own <= indent;
}

/** Moves past the next full stop, or to a line that plainly starts another sentence. */
export function skipSentence(cursor: Cursor, start: number): void {
  const { text } = cursor;
  const indent = Math.max(indentAt(text, start), 0);
  while (cursor.kind !== "eof") {
    const { kind, from, to } = cursor;
    const endsSentence =
      kind === "stop" ||
      (kind === "invalid" &&
        to - from > 1 &&
        /\.\s*(?:%.*)?$/.test(text.slice(Math.max(from, to - 200), to)) &&
        cursor.error === "unclosed-quote");
    const endsTerm = kind === "punctuation" ? ")]}".includes(cursor.value) : kind !== "symbol";
    if (endsSentence) return cursor.moveTo(to, false);
    cursor.advance();
    if (endsTerm ? cursor.kind === "name" && startsLine(cursor, indent) : startsRule(cursor, indent)) return;
  }
}

function startsLine(cursor: Cursor, indent: number): boolean {
  const { text, from, kind, value } = cursor;
  const own = indentAt(text, from);
  const canStart = kind === "symbol" ? /^(\?-?|:-|#+)$/.test(value) : cursor.atTerm && kind !== "invalid";
  return canStart && own >= 0 && own <= indent;
}

function startsRule(cursor: Cursor, indent: number): boolean {
  return startsLine(cursor, indent) && matchAt(RULE_START, cursor.text, cursor.from) !== null;
}

/** Whether a clause starts at the cursor whatever the layout: a rule does, and so does an atom after a fact. */
function startsClause(cursor: Cursor, last: SyntaxNode): boolean {
  if (cursor.kind !== "name") return false;
  if (last.priority > 0) return matchAt(RULE_START, cursor.text, cursor.from) !== null && isRule(last.term);
  return last.parts.length > 0 && (cursor.opensArguments || indentAt(cursor.text, cursor.from) >= 0);
}

/** Finds a comma or an “and” that stands where a rule's full stop should, and moves to the rule after it. */
function joinedRules(last: SyntaxNode, cursor: Cursor): Problem | undefined {
  if (!cursor.atName || !/^(<-|:-)$/.test(cursor.value) || !isRule(last.term)) return undefined;
  let joint = last.parts[1]!;
  if (joint.bracketed || !isConjunction(joint.term)) return undefined;
  while (!joint.parts[1]!.bracketed && isConjunction(joint.parts[1]!.term)) joint = joint.parts[1]!;
  const [before, head] = [joint.parts[0]!, joint.parts[1]!];
  if (indentAt(cursor.text, head.from) < 0) return undefined;
  cursor.moveTo(joint.symbol.to);
  const fix = replacement({ from: before.to, to: joint.symbol.to }, ".", "Change to a full stop");
  return error(
    "missing-full-stop",
    joint.symbol,
    "This clause must end with a full stop, since another rule follows.",
    fix,
  );
}
