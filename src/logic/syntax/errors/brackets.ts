import type { Cursor } from "../lex/cursor";
import { insertion, replacement } from "../edits";
import { CLOSERS, type OpenTerm } from "../parse/parser";
import { isRule, type SyntaxNode } from "../parse/syntax-node";
import { error, type Problem } from "./problem";

type Bracket = OpenTerm & { readonly kind: keyof typeof CLOSERS };

function isBracket(frame: OpenTerm): frame is Bracket {
  return frame.kind !== "operator";
}

/** The innermost bracket that is still open. */
export function openBracket(frames: readonly OpenTerm[]): Bracket | undefined {
  return frames.findLast(isBracket);
}

/** The problem of a bracket that should have been closed before the cursor's token. */
export function unclosedBracket(
  frames: readonly OpenTerm[],
  last: SyntaxNode | undefined,
  cursor: Cursor,
): Problem {
  const { opening, kind, parts } = openBracket(frames)!;
  // A bracket left open in a head swallows the arrow, and belongs before it.
  const rule =
    kind === "brackets"
      ? undefined
      : [...parts, last].find((part) => part && !part.bracketed && isRule(part.term));
  const closers = frames.filter(isBracket).map((frame) => CLOSERS[frame.kind]);
  const fix = insertion(
    rule?.parts[0]!.to ?? cursor.previousTo,
    closers.reverse().join(""),
    `Add ${CLOSERS[kind]}`,
  );
  const message = `This ${cursor.text[opening]} is never closed. Add a ${CLOSERS[kind]} where it should end.`;
  return error("unclosed", { from: opening, to: opening + 1 }, message, last && fix);
}

/** The problem of the closing bracket at the cursor, which does not match the open one. */
export function wrongCloser(frames: readonly OpenTerm[], { text, span, value, previousTo }: Cursor): Problem {
  const bracket = openBracket(frames);
  if (!bracket)
    return error("syntax", span, `This ${value} closes nothing.`, replacement(span, "", `Remove ${value}`));
  const { opening, kind } = bracket;
  const closer = CLOSERS[kind];
  const closesOuter = frames.some((frame) => isBracket(frame) && CLOSERS[frame.kind] === value);
  const fix = closesOuter ? insertion(previousTo, closer, `Add ${closer}`) : replacement(span, closer);
  const message = `This ${text[opening]} needs a ${closer}, but a ${value} comes first.`;
  return error("unclosed", { from: opening, to: opening + 1 }, message, fix);
}
