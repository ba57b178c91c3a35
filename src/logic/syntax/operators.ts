/** Where an operator `f` stands. An operand `y` may have the operator's own priority, an `x` only a lower one. */
export const OPERATOR_TYPES = ["xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"] as const;
export type OperatorType = (typeof OPERATOR_TYPES)[number];

/** An operator's priority, and the highest that its operands may have. A lower priority binds more tightly. */
export interface Operator {
  readonly priority: number;
  readonly left: number;
  readonly right: number;
}

/** The operators in force, by name. */
export interface Operators {
  readonly prefix: ReadonlyMap<string, Operator>;
  readonly infix: ReadonlyMap<string, Operator>;
  readonly postfix: ReadonlyMap<string, Operator>;
}

/** The highest priority of any term, and that of an argument as it is written. */
export const TERM_PRIORITY = 1200;
export const ARGUMENT_PRIORITY = 999;

const STANDARD: readonly (readonly [number, OperatorType, string])[] = [
  [1200, "xfx", ":- --> =>"],
  [1200, "fx", ":- ?-"],
  [1150, "xfx", "<-"],
  [1150, "fx", "dynamic discontiguous"],
  [1120, "xfx", "<="],
  [1100, "xfy", ";"],
  [1050, "xfy", "-> *->"],
  [1000, "xfy", ","],
  [950, "xfy", "&"],
  [900, "fy", "~ \\+"],
  [700, "xfx", "= \\= == \\== @< @> @=< @>= =.. is < > =< >= =:= =\\= =@= \\=@="],
  [600, "xfy", ":"],
  [500, "yfx", "+ - /\\ \\/"],
  [400, "yfx", "* / // mod rem div << >> xor"],
  [200, "xfx", "**"],
  [200, "xfy", "^"],
  [200, "fy", "- + \\"],
];

/** The operators that come with the libraries for constraints over integers. Hornbook reads them, but solves nothing. */
export const CONSTRAINT_OPERATORS: typeof STANDARD = [
  [760, "yfx", "#<==> #<=>"],
  [750, "xfy", "#==> #=>"],
  [750, "yfx", "#<=="],
  [740, "yfx", "#\\/"],
  [730, "yfx", "#\\"],
  [720, "yfx", "#/\\"],
  [710, "fy", "#\\"],
  [700, "xfx", "#= #\\= #< #> #=< #>= in ins in_set"],
  [450, "xfx", ".."],
  [150, "fx", "#"],
];

/** A table that starts with the standard operators, and that `op/3` changes. */
export class OperatorTable implements Operators {
  readonly prefix = new Map<string, Operator>();
  readonly infix = new Map<string, Operator>();
  readonly postfix = new Map<string, Operator>();

  /** Starts as a copy of another table, if one is given. */
  constructor(original?: Operators) {
    for (const place of ["prefix", "infix", "postfix"] as const)
      for (const [name, operator] of original?.[place] ?? []) this[place].set(name, operator);
    if (!original) this.defineAll(STANDARD);
  }

  defineAll(rows: typeof STANDARD): void {
    for (const [priority, type, names] of rows)
      for (const name of names.split(" ")) this.define(priority, type, name);
  }

  /** Adds or changes an operator. Priority 0 removes it. */
  define(priority: number, type: OperatorType, name: string): void {
    const table = type.length === 3 ? this.infix : type.startsWith("f") ? this.prefix : this.postfix;
    const left = type.startsWith("y") ? priority : priority - 1;
    const right = type.endsWith("y") ? priority : priority - 1;
    if (priority === 0) table.delete(name);
    else table.set(name, { priority, left, right });
  }
}

/** The book's operators and Prolog's. */
export const STANDARD_OPERATORS: Operators = new OperatorTable();

/** An operator's type, such as `xfy`. */
export function typeOf({ priority, left, right }: Operator, place: keyof Operators): string {
  const side = (highest: number) => (highest === priority ? "y" : "x");
  return `${place === "prefix" ? "" : side(left)}f${place === "postfix" ? "" : side(right)}`;
}

/** Whether a name is an operator of any kind. */
export function isOperator({ prefix, infix, postfix }: Operators, name: string): boolean {
  return infix.has(name) || prefix.has(name) || postfix.has(name);
}
