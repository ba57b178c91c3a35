// Edits that add, hide and bring back statements, and leave the lines around them as they were.
import type { Edit, Span } from "../../logic/diagnostic";
import { lineEnd } from "../../logic/syntax/lex/characters";
import { Tokenizer } from "../../logic/syntax/lex/tokenizer";
import type { Task } from "../../logic/task";

/** A statement, which may be commented out. */
export interface WrittenStatement {
  readonly text: string;
  readonly hidden: boolean;
}

const TOKENS_PER_SLICE = 5000;

/** Replaces a span by statements: on a line each if it had a line to itself, and otherwise side by side. */
export function rewriting(text: string, { from, to }: Span, statements: readonly WrittenStatement[]): Edit {
  const indent = text.slice(text.lastIndexOf("\n", from) + 1, from);
  const isAlone = indent.trim() === "" && /^\s*(?:%|$)/.test(text.slice(to, lineEnd(text, to)));
  const pieces = statements.map((statement) => {
    if (!statement.hidden) return statement.text;
    return isAlone && !statement.text.includes("\n") ? `% ${statement.text}` : `/* ${statement.text} */`;
  });
  // A full stop that touches a comment would be read as part of one symbol.
  const gap = text[from - 1] === "." ? " " : "";
  return { from, to, insert: gap + pieces.join(isAlone ? `\n${indent}` : " ") };
}

/** Puts a statement in front of the one that has this span. */
export function adding(text: string, neighbour: Span, statement: string): Edit {
  const old = text.slice(neighbour.from, neighbour.to);
  const both = [statement, old].map((each) => ({ text: each, hidden: false }));
  const { from, insert } = rewriting(text, neighbour, both);
  return { from, to: from, insert: insert.slice(0, -old.length) };
}

/** For each comment between statements, the edit that would make it code. */
export function* uncommentings(text: string): Task<Edit[]> {
  const edits: Edit[] = [];
  const tokenizer = new Tokenizer(text);
  for (let count = 1; tokenizer.next() !== "eof"; count++) {
    if (count % TOKENS_PER_SLICE === 0) yield;
    const { kind, from, to } = tokenizer;
    if (kind !== "comment" || tokenizer.state.inClause) continue;
    const inside = text.startsWith("/*", from) ? text.slice(from + 2, to - 2) : text.slice(from + 1, to);
    edits.push({ from, to, insert: inside.trim() });
  }
  return edits;
}
