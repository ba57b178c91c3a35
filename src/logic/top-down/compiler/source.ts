// Generated source holds only our own words and numbers. `js` takes no string as a part, so a name or a constant of
// the user's has just one way into compiled code: as an entry in the table that `Source.constant` keeps.
import { Compound, Variable } from "../../terms/term";

/** A piece of JavaScript. Only this file can make one. */
class Code {
  constructor(private readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

export type { Code };

type Part = Code | number | false | readonly Part[];

/** Writes code. A list of parts is written one after another, and `false` is nothing. */
export function js(words: TemplateStringsArray, ...parts: readonly Part[]): Code {
  return new Code(parts.reduce<string>((text, part, i) => text + textOf(part) + words[i + 1], words[0]!));
}

function textOf(part: Part): string {
  if (part instanceof Code || typeof part === "number") return part.toString();
  return part === false ? "" : part.map(textOf).join("\n");
}

/** Some expressions, with commas between them. */
export function commas(parts: readonly Code[]): Code {
  return new Code(parts.join(", "));
}

/** The most names that one function may have. This bounds the time that compiling takes. */
const MOST_NAMES = 1000;

/** Thrown when a function would be too large to be worth compiling. */
export class TooLarge extends Error {}

/** The names of one generated function. In it, `V` is the class Variable and `C` is Compound. */
export class Source {
  private readonly constants = new Map<unknown, number>();
  private names = 0;

  /** The name of any value. */
  constant(value: unknown): Code {
    if (!this.constants.has(value)) {
      this.reserve(1);
      this.constants.set(value, this.constants.size);
    }
    return js`k${this.constants.get(value)!}`;
  }

  /** A new name for a local variable. */
  temporary(): Code {
    this.reserve(1);
    return js`t${this.names}`;
  }

  /** Makes sure that there is room for so many more names. */
  reserve(names: number): void {
    if ((this.names += names) > MOST_NAMES) throw new TooLarge();
  }

  /**
   * The function that some code defines. Throws an EvalError where the host forbids that.
   * A host shares what it learns between functions of the same text, which makes them slower, so each gets a number.
   */
  evaluate(definition: Code, number: number): unknown {
    const names = [...this.constants.values()].map((i) => js`k${i}`);
    const source = js`"use strict"; /* ${number} */ const [V, C, ${commas(names)}] = table; return (${definition});`;
    // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- See the head of this file.
    return new Function("table", source.toString())([Variable, Compound, ...this.constants.keys()]);
  }
}
