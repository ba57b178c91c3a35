// Arranges the model's tables side by side, so that as many rows as possible are in sight at once.

/** A table's number of rows, and its width. */
export interface TableSize {
  readonly rows: number;
  readonly width: number;
  /** A table that is too long to hold in the page is never split: it always scrolls. */
  readonly canSplit: boolean;
}

/** Some rows of one table, from `start` up to `end`. */
export interface Tile {
  readonly table: number;
  readonly start: number;
  readonly end: number;
  /** It is too long for the room, and scrolls by itself. */
  readonly scrolls: boolean;
}

/** The room for the tables: its height in rows, and its width in the same unit as theirs. */
export interface TableRoom {
  readonly rows: number;
  readonly width: number;
}

/** The height of a table's heading, and of the gap under a table, in rows. */
const [HEADING, GAP] = [1, 0.5];

/** The height of a tile, in rows, in a room of some height. */
export function heightOf({ start, end, scrolls }: Tile, roomRows: number): number {
  return scrolls ? roomRows : HEADING + end - start;
}

/**
 * The tables in their order, as columns of tiles. A table that is longer than the room goes on in the next column.
 * Where the columns are then too wide, the longest tables scroll instead.
 */
export function tile(tables: readonly TableSize[], room: TableRoom): Tile[][] {
  const longest = Math.max(1, Math.floor(room.rows - HEADING));
  const fits = (columns: Tile[][]) =>
    columns.reduce((sum, column) => sum + Math.max(...column.map(({ table }) => tables[table]!.width)), 0) <=
    room.width;
  const lengths = tables.filter(({ rows, canSplit }) => canSplit && rows > longest).map(({ rows }) => rows);

  let columns: Tile[][] = [];
  for (const splitUpTo of [...new Set(lengths.sort((a, b) => b - a)), 0]) {
    const tiles = tables.flatMap((size, table) => tilesOf(size, table, longest, splitUpTo));
    const tallest = Math.max(0, ...tiles.map((each) => heightOf(each, room.rows)));
    // The lowest arrangement that fits is the easiest to take in.
    for (let height = tallest; height < room.rows + 1; height++) {
      columns = stacked(tiles, Math.min(height, room.rows), room.rows);
      if (fits(columns)) return columns;
    }
  }
  return columns;
}

function tilesOf({ rows, canSplit }: TableSize, table: number, longest: number, splitUpTo: number): Tile[] {
  if (!canSplit || rows > Math.max(longest, splitUpTo))
    return [{ table, start: 0, end: rows, scrolls: true }];
  const parts = Math.ceil(rows / longest);
  const length = Math.ceil(rows / parts);
  return Array.from({ length: parts }, (_, part) => ({
    table,
    start: part * length,
    end: Math.min(rows, (part + 1) * length),
    scrolls: false,
  }));
}

function stacked(tiles: readonly Tile[], height: number, roomRows: number): Tile[][] {
  const columns: Tile[][] = [];
  let used = Infinity;
  for (const next of tiles) {
    used += GAP + heightOf(next, roomRows);
    if (used > height) {
      columns.push([]);
      used = heightOf(next, roomRows);
    }
    columns.at(-1)!.push(next);
  }
  return columns;
}
