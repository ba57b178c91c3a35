import fc from "fast-check";
import { expect, test } from "vitest";
import { heightOf, tile, type TableRoom } from "./tiling";

const sizes = (lengths: number[]) => lengths.map((rows) => ({ rows, width: 10, canSplit: rows <= 120 }));

function picture(lengths: number[], room: TableRoom): string[] {
  return tile(sizes(lengths), room).map((column) =>
    column
      .map(({ table, start, end, scrolls }) => `${table}:${scrolls ? "scrolls" : `${start}-${end}`}`)
      .join(" "),
  );
}

test("short tables share a column that is no taller than the longest table", () => {
  expect(picture([1, 2, 2, 4, 10], { rows: 16, width: 100 })).toEqual([
    "0:0-1 1:0-2 2:0-2",
    "3:0-4",
    "4:0-10",
  ]);
});

test("the columns grow taller where the room is narrow", () => {
  expect(picture([3, 3, 3, 3], { rows: 16, width: 20 })).toEqual(["0:0-3 1:0-3", "2:0-3 3:0-3"]);
});

test("a long table goes on in the next column while there is room, and else scrolls", () => {
  expect(picture([20, 40], { rows: 16, width: 50 })).toEqual([
    "0:0-10",
    "0:10-20",
    "1:0-14",
    "1:14-28",
    "1:28-40",
  ]);
  expect(picture([20, 40], { rows: 16, width: 30 })).toEqual(["0:0-10", "0:10-20", "1:scrolls"]);
  expect(picture([500_000], { rows: 16, width: 1e9 })).toEqual(["0:scrolls"]);
});

test("every row is in one tile, in order, and no column is taller than the room", () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 150 }), { maxLength: 12 });
  const rooms = fc.record({ rows: fc.double({ min: 4, max: 30, noNaN: true }), width: fc.nat(200) });
  const property = fc.property(lengths, rooms, (rows, room) => {
    const columns = tile(sizes(rows), room);
    const reached = rows.map(() => 0);
    for (const { table, start, end } of columns.flat()) {
      expect(start).toBe(reached[table]);
      reached[table] = end;
    }
    expect(reached).toEqual(rows);
    for (const column of columns)
      expect(column.reduce((sum, each) => sum + heightOf(each, room.rows), 0)).toBeLessThanOrEqual(room.rows);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
