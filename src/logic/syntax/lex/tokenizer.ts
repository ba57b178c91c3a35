import {
  ASCII,
  CLOSING_QUOTES,
  isDigitCode,
  isLayoutCode,
  isLineEndCode,
  isSymbolCharacter,
  isWordCode,
  lineEnd,
  matchAt,
} from "./characters";
import { readNumeral, readQuotation, type TokenError, type Numeral } from "./literals";

export type TokenKind =
  | "name"
  | "quoted"
  | "symbol"
  | "variable"
  | "number"
  | "text"
  | "punctuation"
  | "stop"
  | "comment"
  | "invalid"
  | "eof";

/** All that one line passes on to the next. */
export interface TokenizerState {
  readonly inComment: boolean;
  readonly inClause: boolean;
}

/** The state at the start of a knowledge base. */
export const START: TokenizerState = { inComment: false, inClause: false };

/** The names that are keywords when they start a clause and a term follows. */
export const KEYWORDS: ReadonlySet<string> = new Set(["ask", "tell", "askable", "assumable"]);

const PUNCTUATION = "()[]{},|";
const WORD = /[\p{L}\p{N}_][\p{L}\p{N}\p{M}_\p{Cf}]*/uy;
const TITLE = /#+(?:[\s!\p{L}\p{N}]|[-=*]{3}|$)/uy;
/** A connective with a negation right behind it, as in `&~p`, is two symbols. */
const BEFORE_NEGATION = /(?:&|<-|<=|:-|->|\?-?|~)(?=(?:~{1,9}|\\\+)(?![-+*/\\^<>=~:.?@#&$]))/y;
/** Symbols in their full-width forms. */
const WIDE_SYMBOLS = /[＋－＊／＼＾＜＞＝～：？＠＃＆＄][-＋－＊／＼＾＜＞＝～：？＠＃＆＄]*/y;

/** Splits a text into tokens, one at a time. The fields describe the latest, so that none is allocated. */
export class Tokenizer {
  kind: TokenKind = "eof";
  from = 0;
  to = 0;
  /** The token in its canonical form: ASCII for a typeset symbol, and the content of a quotation. */
  value = "";
  /** The value of a `number`. */
  numeral: Numeral = { to: 0, value: 0 };
  /** What is wrong with an `invalid` token. */
  error: TokenError = "character";
  private inComment: boolean;
  private inClause: boolean;

  constructor(
    readonly text: string,
    state: TokenizerState = START,
  ) {
    this.inComment = state.inComment;
    this.inClause = state.inClause;
  }

  get state(): TokenizerState {
    return { inComment: this.inComment, inClause: this.inClause };
  }

  /** Whether a bracket follows the token at once. */
  get opensArguments(): boolean {
    return this.text[this.to] === "(";
  }

  /** Goes on from an offset between two tokens. */
  seek(offset: number, inClause: boolean): void {
    this.to = offset;
    this.inComment = false;
    this.inClause = inClause;
  }

  /** Moves to the next token. */
  next(): TokenKind {
    const { text } = this;
    let from = this.to;
    while (from < text.length && isLayoutCode(text.charCodeAt(from))) from++;
    this.from = this.to = from;
    this.value = "";
    const kind = from >= text.length ? "eof" : this.inComment ? this.blockComment(from) : this.token(from);
    if (kind !== "comment" && kind !== "eof") this.inClause = kind !== "stop";
    return (this.kind = kind);
  }

  private token(from: number): TokenKind {
    const { text } = this;
    const code = text.charCodeAt(from);
    if (isDigitCode(code)) return this.number(readNumeral(text, from));
    if (isWordCode(code)) return this.word(from);
    const character = text[from]!;
    if (PUNCTUATION.includes(character)) return this.take("punctuation", from + 1, character);
    if (character === "%" || (character === "#" && !this.inClause && matchAt(TITLE, text, from)))
      return this.take("comment", lineEnd(text, from), "");
    if (text.startsWith("/*", from)) return this.blockComment(from + 2);
    if (character === "!" || character === ";") return this.take("symbol", from + 1, character);
    if (CLOSING_QUOTES.has(character)) return this.quotation(from);
    return isSymbolCharacter(character) ? this.symbol(from) : this.unusual(from);
  }

  private take(kind: TokenKind, to: number, value: string): TokenKind {
    this.to = to;
    this.value = value;
    return kind;
  }

  private refuse(error: TokenError, to: number): TokenKind {
    this.error = error;
    return this.take("invalid", to, "");
  }

  private number(numeral: Numeral): TokenKind {
    this.numeral = numeral;
    return numeral.error ? this.refuse(numeral.error, numeral.to) : this.take("number", numeral.to, "");
  }

  private word(from: number): TokenKind {
    const { text } = this;
    let to = from + 1;
    while (isWordCode(text.charCodeAt(to))) to++;
    if (text.charCodeAt(to) > 127) return this.unusual(from);
    return this.take(text.charCodeAt(from) >= 97 ? "name" : "variable", to, text.slice(from, to));
  }

  private blockComment(from: number): TokenKind {
    const end = this.text.indexOf("*/", from);
    this.inComment = end < 0;
    return this.take("comment", end < 0 ? this.text.length : end + 2, "");
  }

  private quotation(from: number): TokenKind {
    const { to, value, error } = readQuotation(this.text, from);
    if (error) return this.refuse(error, to);
    return this.take('"“”„`'.includes(this.text[from]!) ? "text" : "quoted", to, value);
  }

  private symbol(from: number): TokenKind {
    const { text } = this;
    let to = from + 1;
    while (isSymbolCharacter(text.charAt(to)) && !text.startsWith("/*", to)) to++;
    if (to === from + 1) {
      const next = text.charCodeAt(to);
      if (text[from] === "." && (to === text.length || isLayoutCode(next) || /[%/]/.test(text[to]!)))
        return this.take("stop", to, ".");
      const pair = next > 127 && ASCII.get(text.slice(from, to + 1));
      if (pair) return this.take("symbol", to + 1, pair);
    } else to = from + (matchAt(BEFORE_NEGATION, text, from)?.[0].length ?? to - from);
    return this.take("symbol", to, text.slice(from, to));
  }

  /** Reads a token with a character beyond ASCII in it. */
  private unusual(from: number): TokenKind {
    const { text } = this;
    const word = matchAt(WORD, text, from)?.[0];
    if (word) return this.unusualWord(word, from + word.length);
    const pair = text.slice(from, from + 2);
    const written = ASCII.has(pair)
      ? pair
      : (matchAt(WIDE_SYMBOLS, text, from)?.[0] ?? String.fromCodePoint(text.codePointAt(from)!));
    const value = ASCII.get(written) ?? written.normalize("NFKC");
    const to = from + written.length;
    if (value === ".") return this.take("stop", to, value);
    if (value === "%") return this.take("comment", lineEnd(text, from), "");
    if (value.length === 1 && PUNCTUATION.includes(value)) return this.take("punctuation", to, value);
    const isSymbol =
      value === ";" || value === "!" || isSymbolCharacter(value[0]!) || /^\p{Sm}$/u.test(value);
    return isSymbol ? this.take("symbol", to, value) : this.refuse("character", to);
  }

  private unusualWord(written: string, to: number): TokenKind {
    const value = written.replace(/\p{Cf}/gu, "").normalize("NFKC");
    if (!isDigitCode(value.charCodeAt(0)))
      return this.take(/^[\p{Lu}\p{Lt}_]/u.test(value) ? "variable" : "name", to, value);
    const numeral = readNumeral(value, 0);
    return numeral.to < value.length ? this.refuse("character", to) : this.number({ ...numeral, to });
  }
}

/** How far the token at this offset is indented, or -1 if it is not the first on its line. */
export function indentAt(text: string, offset: number): number {
  let start = offset;
  for (; start > 0 && !isLineEndCode(text.charCodeAt(start - 1)); start--)
    if (!isLayoutCode(text.charCodeAt(start - 1))) return -1;
  return text
    .slice(start, offset)
    .replaceAll("\t", "    ")
    .replace(/\p{Cf}/gu, "").length;
}
