import fc from "fast-check";
import { expect, test } from "vitest";
import { reuseEqualParts } from "./reuse";

test("the parts that are equal are the old ones", () => {
  const old = { rows: [{ text: "a" }, { text: "b" }], end: { kind: "answer" } };
  expect(reuseEqualParts(old, structuredClone(old))).toBe(old);
  const latest = reuseEqualParts(old, { rows: [{ text: "a" }, { text: "c" }], end: { kind: "answer" } });
  expect(latest.rows[0]).toBe(old.rows[0]);
  expect(latest.rows[1]).toEqual({ text: "c" });
  expect(latest.end).toBe(old.end);
});

test("a key with no value differs from another such key, and a map is never taken for equal", () => {
  expect(Object.keys(reuseEqualParts({ a: undefined }, { b: undefined }))).toEqual(["b"]);
  expect(reuseEqualParts(new Map(), new Map([[1, 2]])).size).toBe(1);
});

test("the value is always the new one, and the old one is left alone", () => {
  const values = fc.anything({
    key: fc.constantFrom("a", "b"),
    values: [fc.constantFrom(0, 1, undefined)],
    maxKeys: 2,
  });
  const property = fc.property(values, values, (old, latest) => {
    const before = structuredClone(old);
    expect(reuseEqualParts(old, structuredClone(latest))).toStrictEqual(structuredClone(latest));
    expect(structuredClone(old)).toStrictEqual(before);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
