import type { Task } from "../../task";
import { argumentsOf, nameOf, predicateOf, type Atom } from "../../terms/term";
import type { Meter, WorkMeter } from "../../work-meter";
import { Column, NONE } from "./column";
import { Relation } from "./relation";
import { TermTable } from "./term-table";
import type { Tuple } from "./tuples";

/** The set C: the atoms derived so far, numbered in order of arrival, each with its round and its rule. */
export class AtomTable {
  readonly relations: Relation[] = [];
  /** How many arguments the atoms have in all. */
  cells = 0;
  private readonly byPredicate = new Map<string, Relation>();
  private readonly relationNumbers = new Column();
  private readonly ruleNumbers = new Column();
  /** How many atoms there were at the end of each finished round. */
  private readonly ends = new Column();
  private grownLastRound: readonly Relation[] = [];
  private growing: Relation[] = [];

  constructor(readonly terms = new TermTable()) {}

  get size(): number {
    return this.relationNumbers.length;
  }

  /** The round to which a new atom would belong. */
  get openRound(): number {
    return this.ends.length + 1;
  }

  /** How many rounds there are, with an unfinished one if it has any atoms. */
  get rounds(): number {
    return this.size === 0 ? 0 : this.roundOf(this.size - 1);
  }

  /** How many atoms the rounds up to this one hold. */
  endOf(round: number): number {
    return round <= 0 ? 0 : round > this.ends.length ? this.size : this.ends.get(round - 1);
  }

  roundOf(number: number): number {
    return this.ends.countBelow(number + 1) + 1;
  }

  /** The number of the rule that added an atom. */
  ruleOf(number: number): number {
    return this.ruleNumbers.get(number);
  }

  /** Where the atom with this number is kept. */
  locate(number: number): { relation: Relation; row: number } {
    const relation = this.relations[this.relationNumbers.get(number)]!;
    return { relation, row: relation.atomNumbers.countBelow(number) };
  }

  atom(number: number): Atom {
    const { relation, row } = this.locate(number);
    return relation.atom(row);
  }

  /** The number of the earliest atom of which this one is an instance. */
  find(atom: Atom): number | undefined {
    const relation = this.relation(predicateOf(atom));
    if (!relation) return undefined;
    const meter = { effort: 0 };
    const row = relation.find(this.terms.tupleOf(argumentsOf(atom), meter), meter);
    return row === NONE ? undefined : relation.atomNumbers.get(row);
  }

  /** How many atoms each predicate has, for those that have any. */
  counts(): Map<string, number> {
    return new Map(
      this.relations.filter(({ size }) => size > 0).map(({ predicate, size }) => [predicate, size]),
    );
  }

  relation(predicate: string): Relation | undefined {
    return this.byPredicate.get(predicate);
  }

  /** The relation for an atom's predicate, which is made if there is none. */
  relationFor(atom: Atom): Relation {
    const predicate = predicateOf(atom);
    let relation = this.byPredicate.get(predicate);
    if (!relation) {
      relation = new Relation(nameOf(atom), argumentsOf(atom).length, this.relations.length, this.terms);
      this.relations.push(relation);
      this.byPredicate.set(predicate, relation);
    }
    return relation;
  }

  /** Adds an atom to the open round, unless it is an instance of one that is there. */
  add(relation: Relation, tuple: Tuple, rule: number, meter: Meter): void {
    if (relation.isGround || relation.find(tuple, meter) === NONE) this.append(relation, tuple, rule);
  }

  /** Ends the open round, and returns the relations that it added to. */
  closeRound(): readonly Relation[] {
    for (const relation of this.grownLastRound)
      relation.latest = { from: relation.latest.to, to: relation.latest.to };
    for (const relation of this.growing) relation.latest = { from: relation.latest.to, to: relation.size };
    this.ends.push(this.size);
    [this.grownLastRound, this.growing] = [this.growing, []];
    return this.grownLastRound;
  }

  /** Drops the atoms of the open round that a later, more general one made needless, so order plays no part. */
  *dropSubsumed(meter: WorkMeter): Task<void> {
    const subsumed = new Set<number>();
    for (const relation of this.growing) {
      for (let row = relation.latest.to; !relation.isGround && row < relation.size; row++) {
        if (relation.findMoreGeneral(relation.tuples.tuple(row), meter) !== NONE)
          subsumed.add(relation.atomNumbers.get(row));
        if (meter.isDue()) yield;
      }
    }
    if (subsumed.size > 0) this.refillOpenRound(subsumed);
  }

  private refillOpenRound(dropped: ReadonlySet<number>): void {
    const [start, end] = [this.endOf(this.ends.length), this.size];
    const unread = new Map(this.growing.map((relation) => [relation, relation.latest.to]));
    for (const relation of this.growing) {
      this.cells -= (relation.size - relation.latest.to) * relation.arity;
      relation.forgetUnfinished();
    }
    this.relationNumbers.length = this.ruleNumbers.length = start;
    this.growing = [];
    // What was forgotten is still in the columns, and is read before anything is written over it.
    for (let number = start; number < end; number++) {
      const relation = this.relations[this.relationNumbers.get(number)]!;
      const row = unread.get(relation)!;
      unread.set(relation, row + 1);
      if (!dropped.has(number)) this.append(relation, relation.tuples.tuple(row), this.ruleOf(number));
    }
  }

  private append(relation: Relation, tuple: Tuple, rule: number): void {
    if (!relation.add(tuple, this.size)) return;
    if (relation.size === relation.latest.to + 1) this.growing.push(relation);
    this.relationNumbers.push(relation.number);
    this.ruleNumbers.push(rule);
    this.cells += relation.arity;
  }
}
