import { expect, test } from "vitest";
import { wrap } from "./wrapping";

const cells = (codePoint: number) => (String.fromCodePoint(codePoint) === "←" ? 2 : 1);
const linesOf = (text: string, width: number, lines = Infinity) => wrap(text, { width, lines }, cells).lines;

test("an arrow counts two cells", () => {
  expect(wrap("a ← b", { width: 20, lines: 1 }, cells)).toEqual({ lines: ["a ← b"], width: 6 });
});

test("a clause breaks between goals rather than between arguments", () => {
  expect(linesOf("yes ← p(a, b) ∧ q(c, d)", 22)).toEqual(["yes ← p(a, b) ∧", "q(c, d)"]);
});

test("a text without spaces is cut between characters, never inside one", () => {
  expect(linesOf("ab😀cd", 3)).toEqual(["ab😀", "cd"]);
});

test("a line feed breaks, and what has no room is elided", () => {
  expect(linesOf("one\ntwo\nthree", 20, 2)).toEqual(["one", "two …"]);
});

test("a long name is broken after an underscore, so that its rest does not look like a variable", () => {
  expect(wrap("connected_to_wire", { width: 12, lines: 4 }, () => 1).lines).toEqual([
    "connected_",
    "to_wire",
  ]);
});
