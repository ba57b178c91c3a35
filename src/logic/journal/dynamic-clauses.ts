import type { Clause } from "../knowledge-base/knowledge-base";
import { argumentsOf, keyOf, type Key, type Term } from "../terms/term";
import { countWhile } from "./history";

/** The time of death of a clause that has not been retracted. */
export const NEVER = 2 ** 30 - 1;

/** One clause of a dynamic predicate. It is there from the time it is born until the time it dies. */
export interface Entry {
  readonly clause: Clause;
  /** Its place among the others: lower comes first. */
  readonly order: number;
  readonly born: number;
  died: number;
}

/** Entries in order. Those that `asserta` put in front have negative positions. */
class EntryList {
  private readonly front: Entry[] = [];
  private readonly back: Entry[] = [];
  /** From a position, all the entries before position `to` are dead from the time `since`. */
  private skips: Map<number, { readonly to: number; readonly since: number }> | undefined;

  add(entry: Entry): void {
    (entry.order < 0 ? this.front : this.back).push(entry);
  }

  /** The first entry, from this order on, that is alive at a time. */
  firstFrom(order: number, time: number): Entry | undefined {
    const { front, back } = this;
    const start =
      order < 0
        ? 0 - countWhile(front.length, (i) => front[i]!.order >= order)
        : countWhile(back.length, (i) => back[i]!.order < order);
    let [position, since, passed] = [start, 0, 0];
    let entry = this.at(position);
    for (; entry && entry.died <= time; entry = this.at(position), passed++) {
      const known = this.skips?.get(position);
      const skip = known && known.since <= time ? known : { to: position + 1, since: entry.died };
      position = skip.to;
      since = Math.max(since, skip.since);
    }
    // Without this, a counter would step over all its old values each time.
    if (passed > SHORT_RUN) (this.skips ??= new Map()).set(start, { to: position, since });
    return entry && entry.born <= time ? entry : undefined;
  }

  private at(position: number): Entry | undefined {
    return position < 0 ? this.front[-position - 1] : this.back[position];
  }
}

const SHORT_RUN = 4;

/** The entries by what their heads have at one position. */
type Index = Map<Key, EntryList>;

/**
 * All the clauses that one dynamic predicate has had in a run. A call sees those that were alive when it was made,
 * which is Prolog's logical update view. It numbers them as its alternatives: order + the time of the call.
 */
export class DynamicClauses {
  /** The time at which the run first gave it a clause. */
  firstAdded = NEVER;
  private readonly all = new EntryList();
  private readonly byOrder = new Map<number, Entry>();
  private readonly indexes: (Index | undefined)[] = [];
  /** What has been added before anything has looked. A text that asserts line by line then files nothing. */
  private unfiled: Entry[] | undefined = [];

  constructor(private readonly written: readonly Clause[]) {}

  /** Adds a clause, at a later time than all the others. */
  add(clause: Clause, born: number, inFront: boolean): void {
    const entry = { clause, order: inFront ? -born : this.written.length + born, born, died: NEVER };
    this.firstAdded = Math.min(this.firstAdded, born);
    if (this.unfiled) this.unfiled.push(entry);
    else this.file(entry);
  }

  /** The first alternative, from this number on, whose head may unify with these arguments; or -1. */
  nextAlternative(args: readonly Term[], from: number, calledAt: number): number {
    if (this.unfiled) this.fileAll();
    const order = from - calledAt;
    const position = args.findIndex((argument) => keyOf(argument) !== undefined);
    const index = position < 0 ? undefined : (this.indexes[position] ?? this.indexOn(position));
    const lists = index ? [index.get(keyOf(args[position]!)), index.get(undefined)] : [this.all];
    const first = Math.min(...lists.map((list) => list?.firstFrom(order, calledAt)?.order ?? Infinity));
    return first === Infinity ? -1 : first + calledAt;
  }

  entryOf(alternative: number, calledAt: number): Entry {
    return this.byOrder.get(alternative - calledAt)!;
  }

  /** The entries that are alive at a time, in order. */
  *aliveAt(time: number): Generator<Entry> {
    if (this.unfiled) this.fileAll();
    for (
      let entry = this.all.firstFrom(-time, time);
      entry;
      entry = this.all.firstFrom(entry.order + 1, time)
    )
      yield entry;
  }

  private fileAll(): void {
    this.written.forEach((clause, order) => this.file({ clause, order, born: 0, died: NEVER }));
    for (const entry of this.unfiled!) this.file(entry);
    this.unfiled = undefined;
  }

  private file(entry: Entry): void {
    this.all.add(entry);
    this.byOrder.set(entry.order, entry);
    this.indexes.forEach((index, position) => fileIn(index!, position, entry));
  }

  private indexOn(position: number): Index {
    const index: Index = new Map();
    for (const entry of this.byOrder.values()) fileIn(index, position, entry);
    return (this.indexes[position] = index);
  }
}

function fileIn(index: Index, position: number, entry: Entry): void {
  const key = keyOf(argumentsOf(entry.clause.head)[position]!);
  let list = index.get(key);
  if (!list) index.set(key, (list = new EntryList()));
  list.add(entry);
}
