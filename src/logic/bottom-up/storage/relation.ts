import { atomOf, type Atom, type Term } from "../../terms/term";
import type { Meter } from "../../work-meter";
import { Column, NONE } from "./column";
import { GeneralTuples } from "./general-tuples";
import type { TermTable } from "./term-table";
import { PairSet } from "./pair-set";
import { TupleIndex } from "./tuple-index";
import { Tuples, type Tuple } from "./tuples";

/** The rows of a relation from `from` up to, but not including, `to`. */
export interface Rows {
  readonly from: number;
  readonly to: number;
}

/** The atoms of one predicate, a row for each, in the order in which they were added. */
export class Relation {
  readonly tuples: Tuples;
  /** Each row's number among all the atoms of its table. */
  readonly atomNumbers = new Column();
  /** The rows that the last finished round added. Those before them are older, those after them unfinished. */
  latest: Rows = { from: 0, to: 0 };
  private general: GeneralTuples | undefined;
  private pairs: PairSet | undefined;
  private readonly indexes = new Map<string, TupleIndex>();

  constructor(
    readonly name: string,
    readonly arity: number,
    /** Its position among the relations of its table. */
    readonly number: number,
    private readonly terms: TermTable,
  ) {
    this.tuples = new Tuples(arity);
  }

  get predicate(): string {
    return `${this.name}/${this.arity}`;
  }

  get size(): number {
    return this.tuples.size;
  }

  /** Whether no row has a variable. */
  get isGround(): boolean {
    return this.general === undefined;
  }

  atom(row: number): Atom {
    const args: Term[] = [];
    for (let column = 0; column < this.arity; column++)
      args.push(this.terms.term(this.tuples.cell(row, column)));
    return atomOf(this.name, args);
  }

  /** Adds a tuple as the atom with this number. Returns false if the very same tuple is there. */
  add(tuple: Tuple, atomNumber: number): boolean {
    const { tuples, pairs } = this;
    if (pairs?.covers(tuple)) {
      if (!pairs.mark(tuple[0]!, tuple[1]!)) return false;
      tuples.append(tuple);
    } else if (tuples.add(tuple) < this.atomNumbers.length) return false;
    this.atomNumbers.push(atomNumber);
    const hasDoubled = (tuples.size & (tuples.size - 1)) === 0;
    if (hasDoubled && this.arity === 2 && pairs?.side !== this.terms.size)
      this.pairs = PairSet.of(tuples, this.terms.size);
    if (!this.terms.areGround(tuple)) (this.general ??= new GeneralTuples(this.terms)).add(tuple);
    return true;
  }

  /** The earliest row of which a tuple is an instance, or NONE. */
  find(tuple: Tuple, meter: Meter): number {
    const same = this.tuples.find(tuple);
    return same === NONE ? this.findMoreGeneral(tuple, meter) : same;
  }

  /** The earliest row, other than the tuple's own, of which it is an instance, or NONE. */
  findMoreGeneral(tuple: Tuple, meter: Meter): number {
    if (!this.general) return NONE;
    const own = this.tuples.find(tuple);
    let earliest = NONE;
    for (const general of this.general.subsuming(tuple, meter)) {
      const row = this.tuples.find(general);
      if (row !== NONE && row !== own && (earliest === NONE || row < earliest)) earliest = row;
    }
    return earliest;
  }

  /** The index on some columns, brought up to date for the rows below `size`. */
  indexOn(columns: readonly number[], size: number): TupleIndex {
    const key = columns.join();
    let index = this.indexes.get(key);
    if (!index) this.indexes.set(key, (index = new TupleIndex(this.tuples, columns, this.terms)));
    index.extend(size);
    return index;
  }

  /** Forgets the rows of the unfinished round. */
  forgetUnfinished(): void {
    const size = this.latest.to;
    this.tuples.truncate(size);
    this.pairs = undefined;
    this.atomNumbers.length = size;
    for (const [key, index] of this.indexes) if (index.size > size) this.indexes.delete(key);
  }
}
