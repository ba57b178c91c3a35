import { Tokenizer } from "../../logic/syntax/lex/tokenizer";

/** The theme's colours for the pieces of a term. */
type TermColour = "variable" | "connective" | "comment" | "number" | "string";

/** A stretch of a display string in one colour; without a colour it is plain ink. */
export interface TermPiece {
  text: string;
  colour?: TermColour;
}

const CONNECTIVES = new Set([
  "<-",
  ":-",
  "<=",
  "&",
  ";",
  "~",
  "\\+",
  "->",
  "!",
  "?",
  "?-",
  "⊨",
  "⊭",
  "⊢",
  "⊬",
]);

/** Cuts a display string into coloured pieces, which joined are the string again. */
export function piecesOf(text: string): TermPiece[] {
  const pieces: TermPiece[] = [];
  const tokens = new Tokenizer(text, { inComment: false, inClause: true });
  let done = 0;
  while (tokens.next() !== "eof") {
    const colour = colourOf(tokens);
    if (colour === undefined) continue;
    if (tokens.from > done) pieces.push({ text: text.slice(done, tokens.from) });
    pieces.push({ text: text.slice(tokens.from, tokens.to), colour });
    done = tokens.to;
  }
  if (done < text.length) pieces.push({ text: text.slice(done) });
  return pieces;
}

/**
 * Cuts a clause after each connective or comma that is outside all brackets and has a space behind it, which is
 * where a line is best broken. Joined by single spaces, the phrases are the clause again.
 */
export function phrasesOf(text: string): string[] {
  const phrases: string[] = [];
  const tokens = new Tokenizer(text, { inComment: false, inClause: true });
  let depth = 0;
  let done = 0;
  while (tokens.next() !== "eof") {
    const { kind, value, to } = tokens;
    if (kind === "punctuation" && "([{".includes(value)) depth++;
    if (kind === "punctuation" && ")]}".includes(value)) depth--;
    const joins = kind === "punctuation" ? value === "," : colourOf(tokens) === "connective";
    if (!joins || depth !== 0 || text[to] !== " ") continue;
    phrases.push(text.slice(done, to));
    done = to + 1;
  }
  phrases.push(text.slice(done));
  return phrases;
}

function colourOf({ kind, value }: Tokenizer): TermColour | undefined {
  switch (kind) {
    case "variable":
    case "number":
    case "comment":
      return kind;
    case "quoted":
    case "text":
      return "string";
    case "symbol":
      return CONNECTIVES.has(value) ? "connective" : undefined;
    default:
      return undefined;
  }
}
