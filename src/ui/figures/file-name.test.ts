import { expect, test } from "vitest";
import { figureFileName } from "./file-name";

test.each([
  ["lit(l2)", "proof-tree-lit-l2"],
  ["connected_to(w6, Z₁) ∧ größer(X)", "proof-tree-connected_to-w6-Z1-größer-X"],
  ["'../a/b.exe'", "proof-tree-a-b-exe"],
  ["[]", "proof-tree"],
  ["a".repeat(100), `proof-tree-${"a".repeat(60)}`],
])("a proof tree of %s is named %s", (subject, name) =>
  expect(figureFileName("proof-tree", subject)).toBe(name),
);
