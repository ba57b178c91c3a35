import { parseArgs } from "node:util";

/** A wrong call: a flag, value or file that the command cannot use. */
export class UsageError extends Error {}

/** One flag. It takes a value if it names one. */
export interface Flag {
  readonly value?: string;
  readonly short?: string;
  readonly help: string;
}

/** The flags that a command takes, by name. */
export type Flags = Readonly<Record<string, Flag>>;

/** A command's arguments, checked against its flags. Of a flag given twice, the last counts. */
export class CommandLine {
  readonly files: string[] = [];
  private readonly given = new Map<string, string[]>();

  constructor(args: readonly string[], flags: Flags) {
    const options = Object.fromEntries(
      Object.entries(flags).map(([name, { value, short }]) => [
        name,
        { type: value ? "string" : "boolean", ...(short && { short }) } as const,
      ]),
    );
    // Strict parsing would refuse `--query "-1 < 0"`, and word its refusals for programmers.
    for (const token of parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.files.push(token.value);
      if (token.kind !== "option") continue;
      const { name, rawName, value, inlineValue } = token;
      if (!Object.hasOwn(flags, name)) throw new UsageError(`There is no flag ${rawName} here.`);
      const wanted = flags[name]?.value;
      if (wanted && (value === undefined || (!inlineValue && /^--[a-z]/.test(value))))
        throw new UsageError(`${rawName} needs a value: ${rawName} ${wanted}.`);
      if (!wanted && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
      this.given.set(name, [...this.all(name), value ?? ""]);
    }
  }

  /** Whether a flag was given. */
  has(name: string): boolean {
    return this.given.has(name);
  }

  /** Every value given for a flag, in order. */
  all(name: string): readonly string[] {
    return this.given.get(name) ?? [];
  }

  /** A flag's value. */
  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  /** Every value given for a flag, each of which must be one of the choices. */
  choices<Choice extends string>(name: string, choices: readonly Choice[]): Choice[] {
    return this.all(name).map((value) => {
      const choice = choices.find((candidate) => candidate === value);
      if (choice === undefined)
        throw new UsageError(`--${name} takes ${choices.join(" or ")}, not "${value}".`);
      return choice;
    });
  }

  /** A flag's value as a whole number within bounds. Its digits may be grouped: 10,000 or 10_000. */
  count(name: string, least: number, most = Number.MAX_SAFE_INTEGER): number | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    const count = /^\d+([,_]\d{3})*$/.test(value) ? Number(value.replace(/[,_]/g, "")) : NaN;
    if (count >= least && count <= most) return count;
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} up` : `${least} to ${most}`;
    throw new UsageError(`--${name} takes a whole number from ${range}, not "${value}".`);
  }
}
