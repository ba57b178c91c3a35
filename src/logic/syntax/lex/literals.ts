import { LIMITS } from "../../limits";
import { CLOSING_QUOTES, isDigitCode, isLineEndCode, isWordCode, lineEnd, matchAt } from "./characters";

/** Why a token cannot be read. */
export type TokenError =
  "unclosed-quote" | "escape" | "character" | "digit-first" | "huge-integer" | "huge-float";

/** A number as it stands in a text. */
export interface Numeral {
  readonly to: number;
  readonly value: number | bigint;
  readonly isFloat?: boolean;
  readonly error?: TokenError;
}

/** What stands between quotes, or one escape sequence of it. */
interface Quotation {
  readonly to: number;
  readonly value: string;
  readonly error?: TokenError | undefined;
}

/** The character that each letter stands for after a backslash. */
export const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r", e: "\x1b", s: " " }),
);

const CODE_ESCAPE = /x([\da-fA-F]+)\\?|([0-7]+)\\?|u([\da-fA-F]{4})|U([\da-fA-F]{8})/y;
const CONTINUATION = /\r\n?|\n|c\s*/y;
const FLOAT = /\d+(?:\.\d+)?[eE][+-]?\d+|\d+\.\d+(Inf|NaN)?/y;
const RADIX = /0x([\da-fA-F]+)|0o([0-7]+)|0b([01]+)|(\d\d?)'([\da-zA-Z]+)/y;
const DIGITS = /\d[\d_]*/y;
const REST_OF_WORD = /\w*/y;
/** Fewer decimal digits than this always make a safe integer. */
const SAFE_DIGITS = 16;
/** A quotation may run on for a few lines, if none of them looks like the end of a clause. */
const RUN_ON = /(?:(?<!\)\s{0,9}\.\s{0,9})\r?\n[^\n'"]{0,400}){1,40}['"]\s*[,)\]]/y;

/** Reads the number that starts with the digit at this offset. */
export function readNumeral(text: string, from: number): Numeral {
  let to = from;
  let value = 0;
  while (isDigitCode(text.charCodeAt(to))) value = value * 10 + text.charCodeAt(to++) - 48;
  const next = text.charAt(to);
  const isPlain = next !== "." && next !== "'" && !isWordCode(text.charCodeAt(to));
  if (isPlain && to - from < SAFE_DIGITS) return { to, value };
  const numeral =
    readCharacterCode(text, from) ??
    readRadix(text, from) ??
    readFloat(text, from) ??
    readDecimal(text, from);
  const rest = matchAt(REST_OF_WORD, text, numeral.to)![0];
  return rest ? { to: numeral.to + rest.length, value: 0, error: "digit-first" } : numeral;
}

function readCharacterCode(text: string, from: number): Numeral | undefined {
  const at = from + 2;
  if (!text.startsWith("0'", from) || at >= text.length) return undefined;
  if (text.startsWith("''", at)) return { to: at + 2, value: 39 };
  if (text[at] !== "\\") {
    const value = text.codePointAt(at)!;
    return { to: at + String.fromCodePoint(value).length, value };
  }
  const { to, value, error } = readEscape(text, at + 1);
  return error || !value ? { to, value: 0, error: "escape" } : { to, value: value.codePointAt(0)! };
}

function readRadix(text: string, from: number): Numeral | undefined {
  const match = matchAt(RADIX, text, from);
  if (!match) return undefined;
  const [whole, hexadecimal, octal, binary, base, other] = match;
  const radix = hexadecimal ? 16 : octal ? 8 : binary ? 2 : Number(base);
  const digits = hexadecimal ?? octal ?? binary ?? other!;
  const to = from + whole.length;
  if (radix < 2 || radix > 36) return undefined;
  if (digits.length * Math.log10(radix) > LIMITS.integerDigits)
    return { to, value: 0, error: "huge-integer" };
  for (const digit of digits) if (Number.isNaN(parseInt(digit, radix))) return undefined;
  return { to, value: narrow(valueOfDigits(digits, radix)) };
}

/** Halving keeps a long numeral from taking quadratic time. */
function valueOfDigits(digits: string, radix: number): bigint {
  if (digits.length <= 10) return BigInt(parseInt(digits, radix));
  const half = digits.length >> 1;
  const high = valueOfDigits(digits.slice(0, -half), radix);
  return high * BigInt(radix) ** BigInt(half) + valueOfDigits(digits.slice(-half), radix);
}

function readFloat(text: string, from: number): Numeral | undefined {
  const match = matchAt(FLOAT, text, from);
  if (!match) return undefined;
  const to = from + match[0].length;
  if (match[1]) return { to, value: match[1] === "Inf" ? Infinity : NaN, isFloat: true };
  const value = Number(match[0]);
  return Number.isFinite(value) ? { to, value, isFloat: true } : { to, value: 0, error: "huge-float" };
}

function readDecimal(text: string, from: number): Numeral {
  const written = matchAt(DIGITS, text, from)![0];
  const digits = written.replaceAll("_", "");
  const to = from + written.length;
  if (digits.length > LIMITS.integerDigits) return { to, value: 0, error: "huge-integer" };
  return { to, value: narrow(BigInt(digits)) };
}

function narrow(value: bigint): number | bigint {
  return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}

/** Reads from the opening quote at this offset. Without a closing quote it ends with its line. */
export function readQuotation(text: string, from: number): Quotation {
  const opening = text[from]!;
  const closing = CLOSING_QUOTES.get(opening)!;
  let value = "";
  let error: TokenError | undefined;
  let copied = from + 1;
  for (let at = copied; at < text.length;) {
    const character = text[at]!;
    if (character === "\\") {
      const escape = readEscape(text, at + 1);
      value += text.slice(copied, at) + escape.value;
      error ??= escape.error;
      copied = at = escape.to;
    } else if (closing.includes(character) && !isApostrophe(text, at, opening)) {
      value += text.slice(copied, at);
      if (text[at + 1] !== character) return { to: at + 1, value, error };
      copied = at + 1;
      at += 2;
    } else if (isLineEndCode(text.charCodeAt(at)) && !matchAt(RUN_ON, text, at) && text[at - 1] !== "\r")
      break;
    else at++;
  }
  return { to: lineEnd(text, copied), value, error: "unclosed-quote" };
}

/** In ‘it’s’ the middle quote closes nothing. */
function isApostrophe(text: string, at: number, opening: string): boolean {
  return opening > "`" && "’'".includes(text[at]!) && /\p{L}/u.test(text.charAt(at + 1));
}

function readEscape(text: string, at: number): Quotation {
  const character = text.charAt(at);
  const simple = /[\\'"`]/.test(character) ? character : ESCAPES.get(character);
  if (simple) return { to: at + 1, value: simple };
  const continuation = matchAt(CONTINUATION, text, at);
  if (continuation) return { to: at + continuation[0].length, value: "" };
  const match = matchAt(CODE_ESCAPE, text, at);
  const code = match ? parseInt(match[1] ?? match[2] ?? match[3] ?? match[4]!, match[2] ? 8 : 16) : Infinity;
  if (!match || code > 0x10ffff) return { to: at, value: "", error: "escape" };
  return { to: at + match[0].length, value: String.fromCodePoint(code) };
}
