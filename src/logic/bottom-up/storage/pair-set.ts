import type { Tuple, Tuples } from "./tuples";

/** The most bits that a matrix may have for each pair in it. */
const BITS_PER_PAIR = 256;

/**
 * The pairs of a large relation between few terms, as a square matrix of bits. Most heads that a recursive rule finds
 * are already known, and this says so from the processor's cache, where a hash table of the same pairs does not fit.
 */
export class PairSet {
  private readonly words: Int32Array;

  private constructor(readonly side: number) {
    this.words = new Int32Array(Math.ceil((side * side) / 32));
  }

  /** The set of these pairs, for the terms numbered below `side`. Undefined if it would be too large for so few. */
  static of(pairs: Tuples, side: number): PairSet | undefined {
    if (side * side > Math.min(BITS_PER_PAIR * pairs.size, 2 ** 30)) return undefined;
    const set = new PairSet(side);
    for (let row = 0; row < pairs.size; row++) set.mark(pairs.cell(row, 0), pairs.cell(row, 1));
    return set;
  }

  /** Whether both terms of a pair have a place in the matrix. */
  covers(pair: Tuple): boolean {
    return pair[0]! < this.side && pair[1]! < this.side;
  }

  /** Adds a pair that it covers, and says whether that was new. */
  mark(first: number, second: number): boolean {
    const bit = first * this.side + second;
    const word = this.words[bit >>> 5]!;
    const marked = word | (1 << (bit & 31));
    this.words[bit >>> 5] = marked;
    return marked !== word;
  }
}
