import { RunError } from "../../diagnostic";
import { itemsOf, NIL } from "../../terms/list";
import type { Term } from "../../terms/term";
import { integerIn, misuse, naturalIn, shown } from "../arguments";
import type { Context } from "../builtin";
import { isoError } from "../errors";
import { fixed, withPoint } from "./decimals";
import { evaluate } from "../arithmetic/evaluation";
import { approximate, isInteger, realOf } from "../arithmetic/numbers";
import { characterIn, spellingIn, textIn } from "./characters";
import { checkedLength, written } from "./writing";

/** Plain text, or a directive: `~`, perhaps a count (digits, `*`, or a backquoted character), and a letter. */
const PIECE = /[^~]+|~(\d+|\*|`.)?(.?)/gsu;

/** What `format(Template, Values)` writes. A single value needs no list around it. */
export function formatted(template: Term, values: Term, context: Context): string {
  const { items, tail } = itemsOf(values);
  const remaining = (tail === NIL ? items : [values]).toReversed();
  const next = () => {
    if (remaining.length > 0) return remaining.pop()!;
    throw isoError(
      "type",
      `${shown(template, context)} needs more values than its list has.`,
      "format",
      "too few arguments",
    );
  };
  const text = textIn(template, context);
  const columns = new Columns(/~(\d*|\*)[|+N]/.test(text) ? columnAfter(context.output) : 0);
  for (const [piece, given, letter] of text.matchAll(PIECE)) {
    const count = given === undefined ? undefined : countOf(given, next, context);
    if (letter === undefined) columns.add(piece);
    else if (letter === "t") columns.fill(characterIn(count ?? 32, context));
    else if (letter === "N") columns.endLine();
    else if (letter === "|") columns.stopAt(count);
    else if (letter === "+") columns.stopAfter(count ?? 8);
    else columns.add(directed(letter, count, next, context));
    context.bindings.effort += 20;
  }
  if (remaining.length > 0)
    throw isoError(
      "type",
      `${shown(template, context)} has no ~w for ${shown(remaining.at(-1)!, context)}.`,
      "format",
      "too many arguments",
    );
  return columns.toString();
}

/** The column at which some output has left off. A line too long to look through counts as one that has just begun. */
function columnAfter(output: string): number {
  const end = output.slice(-LONGEST_LINE);
  return Array.from(end.slice(end.lastIndexOf("\n") + 1)).length % LONGEST_LINE;
}

const LONGEST_LINE = 1000;

function countOf(given: string, next: () => Term, context: Context): number {
  if (given.startsWith("`")) return given.codePointAt(1)!;
  return checkedLength(given === "*" ? naturalIn(next(), context) : Number(given));
}

function directed(letter: string, count: number | undefined, next: () => Term, context: Context): string {
  switch (letter) {
    case "w":
      return written(next(), "write", context);
    case "q":
    case "p":
      return written(next(), "writeq", context);
    case "a":
      return spellingIn(next(), context);
    case "s":
      return textIn(next(), context);
    case "c":
      return characterIn(next(), context).repeat(count ?? 1);
    case "d":
    case "D":
      return withPoint(integerIn(evaluate(next(), context), context), count ?? 0, letter === "D" ? "," : "");
    case "f": {
      const value = evaluate(next(), context);
      if (isInteger(value) || Number.isFinite(approximate(value))) return fixed(value, count ?? 6);
      throw misuse(value, "a finite number", context);
    }
    case "e": {
      const digits = realOf(evaluate(next(), context)).toExponential(Math.min(count ?? 6, 100));
      return digits.replace(/(?<=e[+-])\d$/, "0$&");
    }
    case "g":
      return realOf(evaluate(next(), context)).toPrecision(6);
    case "r":
    case "R": {
      if (count === undefined || count < 2 || count > 36)
        throw isoError("type", "~r needs a base from 2 to 36, as in ~16r.", "format", "no default radix");
      const digits = integerIn(next(), context).toString(count);
      return letter === "R" ? digits.toUpperCase() : digits;
    }
    case "k":
      return written(next(), "writeq", context, { ignoresOperators: true });
    case "i":
      next();
      return "";
    case "n":
      return "\n".repeat(count ?? 1);
    case "~":
      return "~";
    default:
      throw new RunError(
        "unsupported",
        `format does not know ~${letter}. Use ~w for any term, or ~~ for a ~.`,
      );
  }
}

/** Text that is padded out to column stops. */
class Columns {
  /** All up to the last stop or line break, and the column at which that left off. */
  private settled = "";

  /** What has come since, how wide it is, and where padding may go into it. */
  private open = "";
  private width = 0;
  private fills: { offset: number; character: string }[] = [];

  constructor(private stop: number) {}

  endLine(): void {
    if (this.stop + this.width > 0) this.add("\n");
  }

  add(text: string): void {
    checkedLength(this.settled.length + this.open.length + text.length);
    const lineStart = text.lastIndexOf("\n") + 1;
    if (lineStart > 0) this.settle(this.open + text.slice(0, lineStart), 0);
    this.open += text.slice(lineStart);
    this.width += Array.from(text.slice(lineStart)).length;
  }

  fill(character: string): void {
    this.fills.push({ offset: this.open.length, character });
  }

  stopAfter(width: number): void {
    this.stopAt(this.stop + width);
  }

  /** Shares the room before a column among the fills; what does not divide goes to the last ones. */
  stopAt(column = 0): void {
    if (this.fills.length === 0) this.fill(" ");
    const room = Math.max(column - this.stop - this.width, 0);
    checkedLength(this.settled.length + this.open.length + room);
    const padded = this.fills.map(
      ({ offset, character }, i, fills) =>
        this.open.slice(fills[i - 1]?.offset ?? 0, offset) +
        character.repeat(Math.floor((room + i) / fills.length)),
    );
    this.settle(padded.join("") + this.open.slice(this.fills.at(-1)!.offset), this.stop + this.width + room);
  }

  toString(): string {
    return this.settled + this.open;
  }

  private settle(text: string, stop: number): void {
    this.settled += text;
    this.stop = stop;
    this.open = "";
    this.width = 0;
    this.fills = [];
  }
}
