import type { Span } from "../../logic/diagnostic";

/** A line of text, and a line to print under it that marks a span. */
export type Excerpt = readonly [text: string, marks: string];

/** How many characters of a long line are shown on each side of the place. */
const CONTEXT = 70;

const TWO_CELLS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;

function cells(text: string): number {
  return text
    .replace(TWO_CELLS, "..")
    .replace(/[\p{Mn}\p{Cf}]/gu, "")
    .replace(/./gsu, ".").length;
}

/** The line on which a span starts, cut short if it is long. */
export function excerptOf(text: string, { from, to }: Span): Excerpt {
  const tidy = (part: string) => part.replace(/[\p{Cc}\p{Cs}]/gu, " ");
  const before = tidy(
    text
      .slice(Math.max(0, from - CONTEXT), from)
      .split("\n")
      .at(-1)!,
  );
  const after = tidy(text.slice(from, from + CONTEXT).split("\n")[0]!);
  const start = before.length === CONTEXT ? `…${before.slice(1)}` : before;
  const end = after.length === CONTEXT ? `${after.slice(0, -1)}…` : after;
  return [start + end, " ".repeat(cells(start)) + "^".repeat(Math.max(1, cells(after.slice(0, to - from))))];
}
