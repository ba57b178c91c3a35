import { expect, test } from "vitest";
import { forestOf } from "../forest";
import { monospace } from "../testing/monospace";
import { fittingOf } from "./fitting";
import { layOut } from "./layout";

function chain(length: number, edge?: string) {
  const nodes = Array.from({ length }, (_, id) => ({ id, parent: id - 1, label: "live(w5)", edge }));
  return layOut(nodes, forestOf(nodes), new Set(), monospace);
}

const PANE = { width: 400, height: 400, rem: 16 };

test("a tree is drawn only while all of it can be read", () => {
  expect(fittingOf(chain(8), PANE, false).fits).toBe(true);
  expect(fittingOf(chain(8), PANE, true).fits).toBe(true);
  expect(fittingOf(chain(10), PANE, false).fits).toBe(true);
  expect(fittingOf(chain(10), PANE, true).fits).toBe(false);
  expect(fittingOf(chain(14), PANE, false).fits).toBe(false);
});

test("the smallest text decides how far a tree may shrink", () => {
  expect(fittingOf(chain(3), PANE, true).readableScale).toBe(16 / 16);
  expect(fittingOf(chain(3, "line 2"), PANE, true).readableScale).toBe(16 / 14);
});
