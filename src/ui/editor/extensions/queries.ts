import type { EditorState } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { Span } from "../../../logic/diagnostic";
import { setQuery } from "../../../state/problem";
import { announce } from "../../browser/announcer";
import { outlineField, spansIn } from "./outline-field";

/** The queries that touch a range of the text, each as it would be typed into the query box. */
export function queriesIn(state: EditorState, range: Span): (Span & { text: string })[] {
  const texts = state.field(outlineField)?.outline.queryTexts ?? [];
  return spansIn(state, "queries", range).map((span) => ({ ...span, text: texts[span.index]! }));
}

/** Puts a query into the query box. */
export function runQuery(text: string): void {
  setQuery(text);
  announce(`Asked ${text}`);
}

/** Runs the query at the cursor, or else the first on its line. */
export function runAtCursor({ state }: EditorView): void {
  const { head } = state.selection.main;
  const onLine = queriesIn(state, state.doc.lineAt(head));
  const query = onLine.findLast(({ from }) => from <= head) ?? onLine[0];
  if (query) runQuery(query.text);
  else announce("There is no query on this line. A query starts with a question mark.");
}
