import { LIMITS } from "../../limits";
import { CLOSING_QUOTES } from "../lex/characters";
import type { Cursor } from "../lex/cursor";
import { insertion, replacement } from "../edits";
import { error, excerpt, type Problem } from "./problem";

/** What is wrong with the invalid token at the cursor. */
export function tokenErrorAt({ text, error: kind, span }: Cursor): Problem {
  const written = text.slice(span.from, span.to);
  const shown = excerpt(written);
  switch (kind) {
    case "unclosed-quote": {
      const opening = { from: span.from, to: span.from + 1 };
      if (written[0] === "`")
        return error("syntax", opening, "Quote a name with ', not with `.", replacement(opening, "'"));
      if (/\w/.test(text.charAt(span.from - 1)))
        return error(
          "unclosed",
          opening,
          "A name cannot hold a quote. Write X1 for X', or put the whole name in quotes: 'o''clock'.",
        );
      let end = written.length;
      while (end > 1 && ").] \t".includes(written[end - 1]!)) end--;
      const closing = CLOSING_QUOTES.get(written[0]!)![0]!;
      const fix = insertion(span.from + end, closing, "Close the quote");
      return error(
        "unclosed",
        opening,
        `This quote is never closed. Add ${closing} where the quoted text ends.`,
        fix,
      );
    }
    case "escape": {
      const fix = replacement(span, written.replace(/\\(?:\\|(?!['"]))/g, "\\\\"), "Double the backslash");
      return error(
        "syntax",
        span,
        "A backslash between quotes starts an escape, such as \\n. For a backslash itself, write \\\\.",
        fix,
      );
    }
    case "digit-first": {
      const fix = replacement(span, `'${written}'`, "Put it in quotes");
      return error(
        "syntax",
        span,
        `${shown} is not a number, and a name cannot start with a digit. Start it with a letter, or put it in quotes.`,
        fix,
      );
    }
    case "huge-integer":
      return error(
        "limit",
        span,
        `An integer may have at most ${LIMITS.integerDigits.toLocaleString("en")} digits.`,
      );
    case "huge-float":
      return error("limit", span, `${shown} is too large for a float. Write it as an integer.`);
    case "character": {
      const code = `U+${written.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
      const name = /^[\p{C}\p{M}]/u.test(written) ? code : shown;
      const fix = replacement(span, "", "Remove it");
      // A file in another legacy encoding than Windows-1252 comes out as characters of this range.
      const hint = /[\u00a1-\u00ff\ufffd]/.test(written)
        ? " If you did not type it, save the file as UTF-8 and open it again."
        : "";
      return error(
        "syntax",
        span,
        `The character ${name} means nothing here. Remove it, or put the name in quotes.${hint}`,
        fix,
      );
    }
  }
}

/** The problem of a comment that runs to the end of the text, if there is one. */
export function unclosedComment({ state, comments, text }: Cursor): Problem | undefined {
  if (!state.inComment) return undefined;
  const { from } = comments.at(-1)!;
  const lineLength = text.slice(from).search(/[\r\n]|$/);
  const fix = insertion(from + lineLength, " */", "Close the comment on this line");
  return error(
    "unclosed",
    { from, to: from + 2 },
    "This comment is never closed, so all that follows is ignored. End it with */.",
    fix,
  );
}
