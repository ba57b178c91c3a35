import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { flattened, oneLine } from "./one-line";

test("flattening drops comments, but not a % in quotes", () => {
  expect(flattened("p('5%') & % first\n\n   q(X)\n")).toBe("p('5%') & q(X)");
});

test("an edit with a line break leaves one line", () => {
  const state = EditorState.create({ doc: "p &", extensions: oneLine });
  expect(state.update({ changes: { from: 3, insert: "\n q" } }).newDoc.toString()).toBe("p & q");
});
