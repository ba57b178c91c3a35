import type { Clause } from "../knowledge-base/knowledge-base";
import type { Call } from "./call";
import { FEW, firstOf, NONE, restOf, SmallIndex, type ClauseSet } from "./speed/small-index";
import type { Goal } from "./goal";
import { Guard } from "./speed/guard";
import type { Pattern } from "./speed/pattern";
import { HashIndex } from "./speed/hash-index";

/** A clause made ready for use. */
export interface PreparedClause {
  readonly head: Pattern | undefined;
  readonly body: readonly Call[];
  /** How many variables it has, and the first of those that are in its body alone. */
  readonly variables: number;
  readonly locals: Pattern | undefined;
}

/** The clauses for one predicate, indexed. */
export class Predicate {
  readonly kind = "clauses";
  /** Each clause, once it has been used. */
  readonly prepared: (PreparedClause | undefined)[];
  /** Whether some of its atoms are askable or assumable. */
  readonly declared: boolean;
  /** It has one of these two, by its size. */
  readonly small: SmallIndex | undefined;
  readonly table: HashIndex | undefined;
  private readonly guards: readonly (Guard | undefined)[];
  private readonly guarded: ClauseSet;

  constructor(
    readonly clauses: readonly Clause[],
    readonly askables: readonly Clause[],
    readonly assumables: readonly Clause[],
    readonly inLibrary: boolean,
    /** Its `name/arity`, if the search may change it. Its clauses are then in the journal. */
    readonly dynamic?: string,
  ) {
    this.declared = askables.length + assumables.length > 0;
    this.prepared = clauses.map(() => undefined);
    this.small = clauses.length <= FEW ? new SmallIndex(clauses) : undefined;
    this.table = this.small ? undefined : new HashIndex(clauses);
    this.guards = this.small ? clauses.map((clause) => Guard.of(clause)) : [];
    this.guarded = this.guards.reduce((set, guard, number) => (guard ? set | (1 << number) : set), 0);
  }

  /** The first clause, from this number on, whose head may unify with a goal; or NONE. */
  nextClause(goal: Goal, from: number): number {
    if (this.table) return this.table.nextClause(goal, from);
    return from < FEW ? firstOf((this.small!.candidates(goal) >> from) << from) : NONE;
  }

  /** A set of clauses, without those that a guard rules out for a goal. */
  passing(set: ClauseSet, goal: Goal): ClauseSet {
    for (let rest = set & this.guarded; rest !== 0; rest = restOf(rest))
      if (this.guards[firstOf(rest)]!.rulesOut(goal)) set ^= rest & -rest;
    return set;
  }
}
