// Says, in a beginner's words, why the parser could not go on.
import type { Span } from "../../diagnostic";
import { LIMITS } from "../../limits";
import { isCompound, Variable } from "../../terms/term";
import { openBracket, unclosedBracket, wrongCloser } from "./brackets";
import type { Cursor } from "../lex/cursor";
import { insertion, replacement } from "../edits";
import { tokenErrorAt } from "./token-errors";
import type { Operators } from "../operators";
import type { OpenTerm, ParseFailure } from "../parse/parser";
import { isRule, type SyntaxNode } from "../parse/syntax-node";
import { error, excerpt, type Problem } from "./problem";
import { capitalised, lessOrEqual, foreignOperatorAt } from "./common-mistakes";

/** The sentence in which the parser stopped. */
export interface SentenceContext {
  readonly cursor: Cursor;
  readonly operators: Operators;
  /** Where the sentence's term starts. */
  readonly from: number;
  readonly isQuery: boolean;
}

/** The problem at a parse failure. */
export function explainParseFailure(failure: ParseFailure, context: SentenceContext): Problem {
  const { cursor, from } = context;
  if (failure.reason === "nesting") {
    const message = `This term is nested more than ${LIMITS.nesting.toLocaleString("en")} levels deep. Use a list, or several clauses.`;
    return error("limit", { from, to: Math.min(cursor.previousTo, from + 80) }, message);
  }
  if (cursor.kind === "invalid") return tokenErrorAt(cursor);
  const { last, frames } = failure;
  const isPrologRule = frames[0]?.name === ":-" || (last !== undefined && isCompound(last.term, ":-", 2));
  const mistake =
    last &&
    !context.operators.infix.has(cursor.value) &&
    foreignOperatorAt(cursor.text, cursor.from, isPrologRule);
  if (mistake) return mistake;
  return last ? afterOperand(last, frames, context, isPrologRule) : missingOperand(frames, context);
}

function missingOperand(frames: readonly OpenTerm[], { cursor }: SentenceContext): Problem {
  const { text } = cursor;
  const frame = frames.at(-1);
  const before = { from: cursor.previousFrom, to: cursor.previousTo };
  const shown = excerpt(text, before);
  if (text.startsWith("||", before.from)) return foreignOperatorAt(text, before.from, false)!;
  if (!frame) {
    if (cursor.atEnd && before.to > before.from && text[before.from] !== ".")
      return error("syntax", before, `Something must follow ${shown}.`);
    return error(
      "syntax",
      cursor.span,
      `A clause cannot start with ${excerpt(text, cursor.span)}.`,
      replacement(cursor.span, "", "Remove it"),
    );
  }
  if (frame.kind === "arguments" && frame.parts.length === 0 && cursor.at(")")) {
    const brackets = { from: frame.opening, to: cursor.to };
    return error(
      "syntax",
      brackets,
      "A name without arguments has no brackets.",
      replacement(brackets, "", "Remove the brackets"),
    );
  }
  if (frame.kind !== "operator" && cursor.atEnd) return unclosedBracket(frames, undefined, cursor);
  if (frame.kind !== "operator" && before.from === frame.opening)
    return error("syntax", cursor.span, `A term is missing before this ${excerpt(text, cursor.span)}.`);
  const removed = { from: frame.parts.at(-1)?.to ?? before.from, to: before.to };
  const advice = /^(<-|:-)$/.test(frame.name)
    ? "Add a body, or remove it to make a fact"
    : "Add it, or remove the symbol";
  return error(
    "syntax",
    before,
    `Something is missing after this ${shown} symbol. ${advice}.`,
    replacement(removed, "", `Remove ${shown}`),
  );
}

function afterOperand(
  last: SyntaxNode,
  frames: readonly OpenTerm[],
  context: SentenceContext,
  isPrologRule: boolean,
): Problem {
  const { cursor, operators, from, isQuery } = context;
  const { text, span } = cursor;
  const shown = excerpt(text, span);
  const bracket = openBracket(frames);
  const before = finalPhrase(last);
  if (bracket && cursor.atEnd) return unclosedBracket(frames, last, cursor);
  if (cursor.at("(") && before.term instanceof Variable)
    return capitalised(before, excerpt(text, before), before.from === from && !isQuery);
  if (cursor.kind === "punctuation" && ")]}".includes(cursor.value)) return wrongCloser(frames, cursor);
  if (cursor.at("|") || cursor.at(","))
    return error(
      "syntax",
      span,
      bracket?.kind === "tail"
        ? "Only one term may follow the | of a list: [A, B | Rest]."
        : `This ${shown} cannot stand here. Arguments are separated by commas, and | belongs in a list.`,
    );
  if (cursor.atName && operators.infix.has(cursor.value)) return clash(last, cursor);
  const borrowed =
    typeof before.term === "string" && !before.bracketed && borrowedOperator(before, cursor, from);
  if (borrowed) return borrowed;
  if (cursor.value === "." && cursor.kind === "symbol")
    return error(
      "syntax",
      span,
      "A full stop cannot stand inside a term. If it is part of a name, put the name in quotes.",
    );
  if (cursor.kind === "symbol" && cursor.value === "?")
    return error(
      "syntax",
      span,
      "The question mark goes before a query, and a full stop after it.",
      replacement(span, ".", "Change to a full stop"),
    );
  if (cursor.kind === "symbol" && !operators.prefix.has(cursor.value) && cursor.value !== "!")
    return error(
      "syntax",
      span,
      `${shown} is not an operator. Check its spelling, or declare it with :- op(700, xfx, ${shown}).`,
    );
  return missingSeparator(
    before,
    span,
    text,
    bracket?.separated ? "arguments" : isQuery || isRule(last.term) || bracket ? "goals" : "words",
    isPrologRule,
  );
}

/** The syntax node that ends where this one does, with no operator in it. */
function finalPhrase(node: SyntaxNode): SyntaxNode {
  while (node.priority > 0 && node.parts.at(-1)!.to === node.to) node = node.parts.at(-1)!;
  return node;
}

/** A symbol from elsewhere that was taken for a name, because a term was expected. */
function borrowedOperator(name: SyntaxNode, { text }: Cursor, from: number): Problem | undefined {
  const isFirst = name.from === from;
  if (name.term === "//")
    return error("syntax", name, "A comment starts with %, not with //.", replacement(name, "%"));
  if (name.term === "!" && name.to < text.length && /\S/.test(text[name.to]!))
    return error("syntax", name, "For “not”, write ~ instead of !.", replacement(name, "~"));
  if (name.term === "<-" && isFirst)
    return error(
      "bad-head",
      name,
      "This rule has no head. To rule something out, write false ← body; to ask, write ?body.",
      insertion(name.from, "false ", "Add the head false"),
    );
  return /^[a-z]/.test(text[name.from]!) ? undefined : foreignOperatorAt(text, name.from, false);
}

/** Two operators of which neither may be an operand of the other. */
function clash(last: SyntaxNode, cursor: Cursor): Problem {
  const { text, span, value } = cursor;
  if (value === "<=") return lessOrEqual(span, text);
  if (value === "<-" || value === ":-") {
    const isNegative = /\d/.test(text.charAt(span.to));
    if (isNegative && value === "<-")
      return error(
        "syntax",
        span,
        "<- means “if”. To compare with a negative number, put a space after <.",
        insertion(span.from + 1, " ", "Add a space"),
      );
    return error(
      "syntax",
      span,
      `A clause has only one ${excerpt(text, span)}. Is a full stop missing before this rule?`,
    );
  }
  let rival = last;
  while (rival.parts.at(-1)?.priority) rival = rival.parts.at(-1)!;
  const [first, second] = [excerpt(text, rival.symbol), excerpt(text, span)];
  return error(
    "syntax",
    span,
    `It is not clear how ${first} and ${second} group. Add brackets, or write two goals.`,
  );
}

function missingSeparator(
  before: Span,
  next: Span,
  text: string,
  between: "arguments" | "goals" | "words",
  isPrologRule: boolean,
): Problem {
  const pair = `${excerpt(text, before)} and ${excerpt(text, next)}`;
  if (between === "arguments")
    return error(
      "syntax",
      next,
      `A comma is missing between ${pair}. If they are one name, join them with _.`,
      insertion(before.to, ",", "Add a comma"),
    );
  if (between === "words")
    return error(
      "syntax",
      next,
      `Nothing joins ${pair}. A fact looks like likes(ann, bob), and a comment starts with %.`,
    );
  return error(
    "syntax",
    next,
    `${isPrologRule ? "A comma" : "An “and” (&)"} or a full stop is missing between ${pair}.`,
    insertion(before.to, isPrologRule ? "," : " &", isPrologRule ? "Add a comma" : "Add &"),
  );
}
