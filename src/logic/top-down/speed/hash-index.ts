// A large predicate is mostly a table of facts. Its heads are laid out in flat arrays, because following pointers
// from clause to clause costs more than all the unifying.
import type { Clause } from "../../knowledge-base/knowledge-base";
import type { Bindings } from "../../terms/bindings";
import { argumentsOf, keyOf, type Key, type Term } from "../../terms/term";
import { FEW, NONE } from "./small-index";
import type { Outlined } from "../goal";

/** The group of the clauses that have a variable at the position, and so no key. */
const OPEN = 0;

/** The numbers of the clauses, grouped by their key at one position, and ascending within each group. */
class Index {
  private readonly groups = new Map<Key, number>([[undefined, OPEN]]);
  private readonly numbers: Int32Array;
  /** Where each group starts in `numbers`. */
  private readonly starts: Int32Array;
  /** A goal asks again after each of its clauses, so the latest key is remembered. */
  private latestKey: Key = undefined;
  private latestGroup = OPEN;

  constructor(count: number, keyAt: (number: number) => Key) {
    const { groups } = this;
    const groupOf = new Int32Array(count);
    for (let number = 0; number < count; number++) {
      const key = keyAt(number);
      groupOf[number] = groups.get(key) ?? groups.set(key, groups.size).size - 1;
    }
    const starts = (this.starts = new Int32Array(groups.size + 1));
    for (let number = 0; number < count; number++) starts[groupOf[number]!]!++;
    for (let group = 1; group < starts.length; group++) starts[group]! += starts[group - 1]!;
    this.numbers = new Int32Array(count);
    for (let number = count - 1; number >= 0; number--) this.numbers[--starts[groupOf[number]!]!] = number;
  }

  groupOf(key: Key): number {
    if (key !== this.latestKey) this.latestGroup = this.groups.get((this.latestKey = key)) ?? OPEN;
    return this.latestGroup;
  }

  sizeOf(group: number): number {
    return this.starts[group + 1]! - this.starts[group]!;
  }

  /** A group's first clause at or after `from`, or else the number of clauses. */
  firstFrom(group: number, from: number): number {
    const { numbers, starts } = this;
    const end = starts[group + 1]!;
    let low = starts[group]!;
    for (let high = end; low < high;) {
      const middle = (low + high) >> 1;
      if (numbers[middle]! < from) low = middle + 1;
      else high = middle;
    }
    return low < end ? numbers[low]! : numbers.length;
  }
}

const [RULE, GROUND_FACT, FLAT_FACT] = [0, 1, 2];
const isConstant = (term: Term) => typeof term === "string" || typeof term === "number";

/** The heads of a large predicate, indexed on whichever arguments goals turn out to bind. */
export class HashIndex {
  private readonly count: number;
  private readonly arity: number;
  /** The arguments of all the heads, one head after another. */
  private readonly cells: Term[] = [];
  /** For each clause: RULE, GROUND_FACT, or FLAT_FACT if its arguments are all constants or small integers. */
  private readonly kinds: Uint8Array;
  private readonly indexes: (Index | undefined)[] = [];

  constructor(clauses: readonly Clause[]) {
    this.count = clauses.length;
    this.arity = argumentsOf(clauses[0]!.head).length;
    this.kinds = new Uint8Array(clauses.length);
    clauses.forEach(({ head, body, variables }, number) => {
      for (const argument of argumentsOf(head)) this.cells.push(argument);
      if (body.length === 0 && variables.length === 0)
        this.kinds[number] = argumentsOf(head).every(isConstant) ? FLAT_FACT : GROUND_FACT;
    });
  }

  /** The first clause, from this number on, whose head may unify with a goal; or NONE. */
  nextClause(goal: Outlined, from: number): number {
    const { count, arity } = this;
    let next = from;
    for (let position = 0; position < arity && next < count; position++) {
      const key = keyOf(goal.outline(position));
      if (key === undefined) continue;
      const index = this.indexes[position] ?? this.indexOn(position);
      const group = index.groupOf(key);
      next = Math.min(index.firstFrom(group, next), index.firstFrom(OPEN, next));
      if (index.sizeOf(group) + index.sizeOf(OPEN) <= FEW) break;
    }
    return next < count ? next : NONE;
  }

  isGroundFact(number: number): boolean {
    return this.kinds[number] !== RULE;
  }

  /** Unifies a goal's arguments with a ground fact, which needs no renaming. */
  unifyFact(args: readonly Term[], number: number, bindings: Bindings): boolean {
    let cell = number * this.arity;
    // Even asking what kind of term a name is would fetch it from memory, and that is most of a join's time.
    const isFlat = this.kinds[number] === FLAT_FACT;
    for (const argument of args) {
      const value = this.cells[cell++]!;
      if (
        !(isFlat
          ? bindings.unifyConstant(argument, value as string | number)
          : bindings.unify(argument, value))
      )
        return false;
    }
    return true;
  }

  private indexOn(position: number): Index {
    const { count, arity, cells } = this;
    return (this.indexes[position] = new Index(count, (number) => keyOf(cells[number * arity + position]!)));
  }
}
