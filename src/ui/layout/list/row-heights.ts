const CAPACITY = 2 ** 30;

/**
 * The heights of a list's rows: measured for those that have been seen, estimated for the rest. The corrections
 * are kept in a sparse Fenwick tree, so that a million rows cost nothing until they are seen.
 */
export class RowHeights {
  readonly estimate: number;
  private readonly measured = new Map<number, number>();
  private readonly corrections = new Map<number, number>();

  constructor(estimate: number) {
    this.estimate = estimate;
  }

  heightOf(row: number): number {
    return this.measured.get(row) ?? this.estimate;
  }

  record(row: number, height: number): void {
    const change = height - this.heightOf(row);
    if (change === 0) return;
    this.measured.set(row, height);
    for (let cell = row + 1; cell <= CAPACITY; cell += cell & -cell) {
      this.corrections.set(cell, (this.corrections.get(cell) ?? 0) + change);
    }
  }

  /** The total height of the rows before this one. */
  offsetOf(row: number): number {
    let offset = row * this.estimate;
    for (let cell = row; cell > 0; cell -= cell & -cell) offset += this.corrections.get(cell) ?? 0;
    return offset;
  }

  /** The row that covers an offset. */
  rowAt(offset: number): number {
    let row = 0;
    let left = offset;
    for (let stride = CAPACITY / 2; stride >= 1; stride /= 2) {
      const height = stride * this.estimate + (this.corrections.get(row + stride) ?? 0);
      if (height > left) continue;
      row += stride;
      left -= height;
    }
    return row;
  }
}
