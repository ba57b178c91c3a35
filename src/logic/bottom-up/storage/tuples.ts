import { Column, NONE } from "./column";

/** The numbers of some terms, as the arguments of an atom. */
export type Tuple = Int32Array;

/** A set of tuples of one width. Each has a row number, in order of arrival, and is found by hashing. */
export class Tuples {
  size = 0;
  /** The tuples, one after another. */
  readonly cells = new Column();
  /** An open-addressed table of row numbers, never more than half full. */
  private slots = new Int32Array(4).fill(NONE);
  /** The rows from here on were appended, and are hashed only when a tuple is next looked for. */
  private hashed = 0;

  constructor(readonly width: number) {}

  /** The row of a tuple, or NONE. */
  find(tuple: Tuple): number {
    if (this.hashed < this.size) this.hashNewRows();
    return this.slots[this.slotOf(tuple, 0)]!;
  }

  /** The row of a tuple, which is the next free one if the tuple is new. */
  add(tuple: Tuple): number {
    if (this.hashed < this.size) this.hashNewRows();
    const slot = this.slotOf(tuple, 0);
    if (this.slots[slot] !== NONE) return this.slots[slot]!;
    this.append(tuple);
    if (this.size * 2 <= this.slots.length) this.slots[slot] = this.hashed++;
    return this.size - 1;
  }

  /** Adds a tuple that is known to be new. */
  append(tuple: Tuple): void {
    for (let column = 0; column < this.width; column++) this.cells.push(tuple[column]!);
    this.size++;
  }

  cell(row: number, column: number): number {
    return this.cells.values[row * this.width + column]!;
  }

  /** A copy of a row. */
  tuple(row: number): Tuple {
    return this.cells.values.slice(row * this.width, (row + 1) * this.width);
  }

  /** Forgets the latest tuples. Newest first, so that no search for an older one passes an emptied slot. */
  truncate(size: number): void {
    while (this.hashed > size) this.slots[this.slotOf(this.cells.values, --this.hashed * this.width)] = NONE;
    this.size = size;
    this.cells.length = size * this.width;
  }

  /** The slot that holds the tuple which starts at `source[start]`, or the empty slot where it belongs. */
  private slotOf(source: Int32Array, start: number): number {
    const { width, slots } = this;
    const cells = this.cells.values;
    const mask = slots.length - 1;
    for (let slot = hash(source, start, width) & mask; ; slot = (slot + 1) & mask) {
      const row = slots[slot]!;
      if (row === NONE) return slot;
      let column = 0;
      while (column < width && cells[row * width + column] === source[start + column]) column++;
      if (column === width) return slot;
    }
  }

  private hashNewRows(): void {
    if (this.size * 2 > this.slots.length) {
      this.slots = new Int32Array(2 ** Math.ceil(Math.log2(this.size * 2))).fill(NONE);
      this.hashed = 0;
    }
    const { slots } = this;
    const mask = slots.length - 1;
    for (let row = this.hashed; row < this.size; row++) {
      let slot = hash(this.cells.values, row * this.width, this.width) & mask;
      while (slots[slot] !== NONE) slot = (slot + 1) & mask;
      slots[slot] = row;
    }
    this.hashed = this.size;
  }
}

/** Multiplies and folds, so that the consecutive numbers of interned terms spread over the whole table. */
function hash(source: Int32Array, start: number, width: number): number {
  let mixed = 0;
  for (let column = 0; column < width; column++) {
    mixed = Math.imul(mixed + source[start + column]!, 0x9e3779b1);
    mixed ^= mixed >>> 15;
  }
  return mixed;
}
