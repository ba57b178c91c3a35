import { insertNewlineAndIndent } from "@codemirror/commands";
import { getIndentation, indentUnit, syntaxTree } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { language } from "./language";

function stateOf(doc: string): EditorState {
  return EditorState.create({ doc, extensions: [language, indentUnit.of("    ")] });
}

function coloured(doc: string): string[] {
  const pieces: string[] = [];
  for (const cursor = syntaxTree(stateOf(doc)).cursor(); cursor.next();)
    pieces.push(`${cursor.name} ${doc.slice(cursor.from, cursor.to)}`);
  return pieces;
}

test.each([
  ["p(X) ← q(1).", ["variableName X", "operator ←", "number 1"]],
  ["p('A % b'). % c", ["string 'A % b'", "comment % c"]],
  ["/* A\n B */ p(C).", ["comment /* A", "comment B */", "variableName C"]],
  ["askable p. ask(p).", ["keyword askable"]],
  ["? p.\nq.", ["operator ?", "keyword p."]],
])("colours %j", (doc, pieces) => {
  expect(coloured(doc)).toEqual(pieces);
});

test.each([
  ["after a full stop", "p <-\n    q.\n", 0],
  ["after a forgotten full stop", "p <- q\n", 0],
  ["after an arrow", "p <- % why\n", 4],
  ["after a comma", "p :- q,\n", 4],
  ["as the body's earlier lines are", "p <-\n  q &\n", 2],
  ["further inside brackets", "p <-\n  q(a,\n", 6],
  ["before a leading connective", "p <- q\n& r", 4],
])("indents %s", (_case, doc, columns) => {
  expect(getIndentation(stateOf(doc), doc.lastIndexOf("\n") + 1)).toBe(columns);
});

test("a clause that is pushed onto a new line is not indented", () => {
  let state = stateOf("p(a).q(b).").update({ selection: { anchor: 5 } }).state;
  insertNewlineAndIndent({ state, dispatch: (transaction) => (state = transaction.state) });
  expect(state.doc.toString()).toBe("p(a).\nq(b).");
});
