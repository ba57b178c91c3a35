/** The rows of a long list that a view asks for. The end is exclusive. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

/** Some consecutive rows of a list of `count`. */
export interface RowWindow<Row> {
  readonly count: number;
  readonly start: number;
  readonly rows: readonly Row[];
}

const MAX_ROWS = 512;

/** The rows in a range, which may be stale or reach past the end. */
export function windowOf<Row>(count: number, range: RowRange, rowAt: (index: number) => Row): RowWindow<Row> {
  const start = Math.max(0, Math.min(range.start, count));
  const length = Math.min(range.end, count, start + MAX_ROWS) - start;
  return { count, start, rows: Array.from({ length }, (_, nth) => rowAt(start + nth)) };
}
