import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { setText } from "./problem";
import { areViewsBehind, awaitResult, resultArrived, useViewUpdates } from "./view-updates";

const updated = vi.fn<() => void>();
useViewUpdates.subscribe(updated);
const [quick, slow] = [{}, {}];

beforeEach(() => {
  vi.useFakeTimers();
  updated.mockClear();
  setText(`p(${expect.getState().currentTestName}).`);
  awaitResult(quick);
  awaitResult(slow);
  resultArrived(quick);
});
afterEach(() => vi.useRealTimers());

test("the views are updated once, when the last result of an edit arrives", () => {
  expect(areViewsBehind()).toBe(true);
  resultArrived(slow);
  vi.runAllTimers();
  expect(updated).toHaveBeenCalledTimes(1);
  expect(areViewsBehind()).toBe(false);
});

test("a slow result holds the others back only for a moment, and is shown as soon as it comes", () => {
  expect(updated).not.toHaveBeenCalled();
  vi.runAllTimers();
  expect(areViewsBehind()).toBe(false);
  resultArrived(slow);
  expect(updated).toHaveBeenCalledTimes(2);
});
