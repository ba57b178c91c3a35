// How constants, numbers and text are written so that they read back as themselves.
import { ESCAPES } from "../lex/literals";
import { isOperator, STANDARD_OPERATORS } from "../operators";
import { Tokenizer } from "../lex/tokenizer";

const ESCAPE_LETTERS = new Map([...ESCAPES].map(([letter, character]) => [character, letter]));
ESCAPE_LETTERS.delete("\x1b");

/** A name, in quotes if it needs them. */
export function spellName(name: string): string {
  if (/^[a-z]\w*$/.test(name) || name === "[]" || name === "{}") return name;
  if (isOperator(STANDARD_OPERATORS, name) && name !== ",") return name;
  const tokens = new Tokenizer(name, { inComment: false, inClause: true });
  const kind = tokens.next();
  const isOneToken = tokens.from === 0 && tokens.to === name.length && tokens.value === name;
  return isOneToken && (kind === "name" || kind === "symbol") ? name : quote(name, "'");
}

/** Text between quotes, with escapes where they are needed. */
export function quote(text: string, mark: "'" | '"'): string {
  const escaped = text.replace(/[\\'"\p{Cc}\p{Cs}\u2028\u2029]/gu, (character) => {
    if (character === "\\" || character === mark) return `\\${character}`;
    if (character === "'" || character === '"') return character;
    return `\\${ESCAPE_LETTERS.get(character) ?? `x${character.charCodeAt(0).toString(16).toUpperCase()}\\`}`;
  });
  return mark + escaped + mark;
}

/** A float in the fewest digits that identify it, with an exponent only below 0.0001 and from 10¹⁵. */
export function spellFloat(value: number): string {
  if (Number.isNaN(value)) return "1.5NaN";
  if (!Number.isFinite(value)) return value > 0 ? "1.0Inf" : "-1.0Inf";
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const size = Math.abs(value);
  const isPlain = size >= 1e-4 && (size < 1e15 || !Number.isInteger(value));
  const [digits, exponent] = (isPlain ? String(value) : value.toExponential()).split("e");
  const mantissa = digits!.includes(".") ? digits! : `${digits}.0`;
  return exponent ? `${mantissa}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}` : mantissa;
}
