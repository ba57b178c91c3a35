import { expect, test } from "vitest";
import { NODE_STYLES } from "./node-styles";

test("no two statuses differ by colour alone", () => {
  const outlines = Object.values(NODE_STYLES).map(({ shape, line, badge, struck }) =>
    [shape, line, badge, struck].join(),
  );
  expect(new Set(outlines).size).toBe(outlines.length);
});
