// Which of a small predicate's clauses are worth trying for a goal, by the outermost symbols of its arguments.
import type { Clause } from "../../knowledge-base/knowledge-base";
import { argumentsOf, Compound, Variable } from "../../terms/term";
import type { Outlined } from "../goal";

/** The number that stands for "no further alternative". */
export const NONE = -1;

/** Up to this many clauses make a small predicate. */
export const FEW = 16;

/** A set of a small predicate's clauses: bit n stands for clause n. */
type ClauseSet = number;

/** What the heads of a small predicate have at one argument position. */
export class Column {
  /** The clauses that have a variable there, and those that have some number or text. */
  readonly open: ClauseSet = 0;
  readonly others: ClauseSet = 0;
  /** The names of the constants and function symbols there, and the clauses for each. */
  readonly names: string[] = [];
  readonly sets: ClauseSet[] = [];

  constructor(
    readonly position: number,
    readonly next: Column | undefined,
    clauses: readonly Clause[],
  ) {
    for (const [number, { head }] of clauses.entries()) {
      const term = argumentsOf(head)[position]!;
      const name = term instanceof Compound ? term.name : term;
      if (term instanceof Variable) this.open |= 1 << number;
      else if (typeof name !== "string") this.others |= 1 << number;
      else if (this.names.includes(name)) this.sets[this.names.indexOf(name)]! |= 1 << number;
      else this.sets[this.names.push(name) - 1] = 1 << number;
    }
  }

  named(name: string): ClauseSet {
    const { names } = this;
    for (let i = 0; i < names.length; i++) if (names[i] === name) return this.open | this.sets[i]!;
    return this.open;
  }
}

/** The index of a small predicate, which gives all the candidates at once. */
export class SmallIndex {
  private readonly all: ClauseSet;
  /** The first of the positions at which the heads differ. */
  readonly first: Column | undefined = undefined;

  constructor(clauses: readonly Clause[]) {
    this.all = (1 << clauses.length) - 1;
    for (let position = clauses[0] ? argumentsOf(clauses[0].head).length : 0; position-- > 0;) {
      const column: Column = new Column(position, this.first, clauses);
      if (![column.open, column.others, column.sets[0]].includes(this.all)) this.first = column;
    }
  }

  /** The first clause, from this number on, whose head may unify with a goal; or NONE. */
  nextClause(goal: Outlined, from: number): number {
    if (this.all >> from === 0) return NONE;
    const set = (this.candidates(goal) >> from) << from;
    // This is the number of the lowest bit, and −1 for an empty set.
    return 31 - Math.clz32(set & -set);
  }

  private candidates(goal: Outlined): ClauseSet {
    let set = this.all;
    for (let column = this.first; column !== undefined; column = column.next) {
      const term = goal.outline(column.position);
      if (term instanceof Compound) set &= column.named(term.name);
      else if (typeof term === "string") set &= column.named(term);
      else if (!(term instanceof Variable)) set &= column.open | column.others;
      if ((set & (set - 1)) === 0) break;
    }
    return set;
  }
}
