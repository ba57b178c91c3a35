import { expect, test } from "vitest";
import { offsetAt, scrollTopAt, TALLEST } from "./scroll-range";

const TOTAL = 60_000_000;

test("a list that fits scrolls pixel for pixel", () => {
  expect(offsetAt(123_456, TALLEST)).toBe(123_456);
});

test("both ends of a list that is too tall can be reached exactly", () => {
  expect(offsetAt(0, TOTAL)).toBe(0);
  expect(offsetAt(TALLEST - 600, TOTAL)).toBe(TOTAL - 600);
});

test.each([0, 40_000, 1_234_567, TOTAL / 2, TOTAL - 600])("offset %d has a scroll position", (offset) => {
  expect(offsetAt(scrollTopAt(offset, TOTAL), TOTAL)).toBeCloseTo(offset, 3);
});
