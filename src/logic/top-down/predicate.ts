import type { Clause } from "../knowledge-base/knowledge-base";
import type { Call } from "./call";
import { FEW, NONE, SmallIndex } from "./speed/small-index";
import type { ClauseCode, PredicateCode } from "./compiler/compiled-search";
import type { Outlined } from "./goal";
import { Guard } from "./speed/guard";
import type { Pattern } from "./speed/pattern";
import { HashIndex } from "./speed/hash-index";

/** A part of a program that may be compiled. Only the compiler reads and writes these fields. */
export interface Compilable<Code> {
  uses: number;
  code: Code | undefined;
}

/** A clause made ready for use. */
export interface PreparedClause extends Compilable<ClauseCode> {
  readonly head: Pattern | undefined;
  readonly body: readonly Call[];
  /** How many variables it has, and the first of those that are in its body alone. */
  readonly variables: number;
  readonly locals: Pattern | undefined;
}

/** The clauses for one predicate, indexed. */
export class Predicate implements Compilable<PredicateCode> {
  readonly kind = "clauses";
  /** Each clause, once it has been used. */
  readonly prepared: (PreparedClause | undefined)[];
  /** Whether some of its atoms are askable or assumable. */
  readonly declared: boolean;
  /** It has one of these two, by its size. */
  readonly small: SmallIndex | undefined;
  readonly table: HashIndex | undefined;
  /** The guard of each clause of a small predicate. */
  readonly guards: readonly (Guard | undefined)[] | undefined;
  uses = 0;
  code: PredicateCode | undefined = undefined;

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
    this.guards = this.small && clauses.map((clause) => Guard.of(clause));
  }

  /** The first clause, from this number on, whose head may unify with a goal; or NONE. */
  nextClause(goal: Outlined, from: number): number {
    return this.small ? this.small.nextClause(goal, from) : this.table!.nextClause(goal, from);
  }

  /** The same, without the clauses that a guard rules out. */
  nextPassing(goal: Outlined, from: number): number {
    let next = this.nextClause(goal, from);
    while (next !== NONE && this.guards?.[next]?.rulesOut(goal)) next = this.nextClause(goal, next + 1);
    return next;
  }
}
