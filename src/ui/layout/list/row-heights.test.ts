import fc from "fast-check";
import { expect, test } from "vitest";
import { RowHeights } from "./row-heights";

test("offsets are the sums of the heights before, and each offset finds its row", () => {
  const measurements = fc.array(fc.tuple(fc.nat(49), fc.integer({ min: 1, max: 200 })));
  fc.assert(
    fc.property(measurements, (measured) => {
      const heights = new RowHeights(28);
      const plain = Array.from({ length: 50 }, () => 28);
      for (const [row, height] of measured) heights.record(row, (plain[row] = height));
      let offset = 0;
      plain.forEach((height, row) => {
        expect([heights.offsetOf(row), heights.rowAt(offset), heights.rowAt(offset + height - 1)]).toEqual([
          offset,
          row,
          row,
        ]);
        offset += height;
      });
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("a row far down is placed without the rows before it being seen", () => {
  const heights = new RowHeights(30);
  heights.record(999_998, 100);
  expect(heights.offsetOf(1_000_000)).toBe(30_000_070);
  expect(heights.rowAt(30_000_069)).toBe(999_999);
});
