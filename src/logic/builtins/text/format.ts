import { RunError } from "../../diagnostic";
import { itemsOf, NIL } from "../../terms/list";
import type { Term } from "../../terms/term";
import { integerIn, misuse, naturalIn, shown } from "../arguments";
import type { Context } from "../builtin";
import { fixed, withPoint } from "./decimals";
import { evaluate } from "../arithmetic/evaluation";
import { approximate, isInteger } from "../arithmetic/numbers";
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
    throw new RunError("type", `${shown(template, context)} needs more values than its list has.`);
  };
  const columns = new Columns();
  for (const [piece, given, letter] of textIn(template, context).matchAll(PIECE)) {
    const count = given === undefined ? undefined : countOf(given, next, context);
    if (letter === undefined) columns.add(piece);
    else if (letter === "t") columns.fill(characterIn(count ?? 32, context));
    else if (letter === "|") columns.stopAt(count);
    else if (letter === "+") columns.stopAfter(count ?? 8);
    else columns.add(directed(letter, count, next, context));
    context.bindings.effort += 20;
  }
  if (remaining.length > 0)
    throw new RunError(
      "type",
      `${shown(template, context)} has no ~w for ${shown(remaining.at(-1)!, context)}.`,
    );
  return columns.toString();
}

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

/** Text that is padded out to column stops. The text's start counts as column 0. */
class Columns {
  /** All up to the last stop or line break, and the column at which that left off. */
  private settled = "";
  private stop = 0;
  /** What has come since, how wide it is, and where padding may go into it. */
  private open = "";
  private width = 0;
  private fills: { offset: number; character: string }[] = [];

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
