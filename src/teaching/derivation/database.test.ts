import { expect, test } from "vitest";
import { finish } from "../../logic/task";
import { derive, prepare } from "../../logic/top-down/testing/run";
import { databaseAt, hasDatabase } from "./database";

const TEXT = `:- dynamic n/1.
n(1).
t :- assertz(n(2)), fail.
t :- retract(n(1)), nb_setval(k, 5).`;

test("the database at each step marks what has just changed, also in a branch that failed", () => {
  const { derivation, tree, display } = derive(TEXT, "t");
  const shown = derivation.nodes.map((node) => {
    const { groups, fromOtherBranches } = finish(databaseAt(tree, node, display, Infinity))!;
    const lines = groups
      .flatMap((group) => group.lines)
      .map(({ text, change }) => `${change ?? ""} ${text}`.trim());
    return [lines.join(" "), fromOtherBranches];
  });
  expect(shown).toEqual([
    ["n(1).", false],
    ["n(1). added n(2).", true],
    ["removed n(1). n(2).", false],
    ["n(2). added k = 5", false],
  ]);
});

test("the database behind a branch that never ends is given up", () => {
  const { tree, display } = prepare("loop :- loop.\nt :- loop.\nt :- assertz(a).", "t");
  expect(finish(databaseAt(tree, finish(tree.child(tree.root, 1))!, display, 1_000_000))).toBeUndefined();
});

test("only a query that may change something has a database", () => {
  expect(["t", "n(X)", "read(X)"].map((query) => hasDatabase(prepare(TEXT, query).tree))).toEqual([
    true,
    false,
    false,
  ]);
});
