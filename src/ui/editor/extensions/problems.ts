import { isolateHistory } from "@codemirror/commands";
import { setDiagnostics, type Diagnostic as Squiggle } from "@codemirror/lint";
import type { EditorState, Text, TransactionSpec } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { Diagnostic, QuickFix } from "../../../logic/diagnostic";
import { announce } from "../../browser/announcer";
import { outlineField } from "./outline-field";

/** Applies a fix as one undoable edit, unless the text is no longer the one that it was made for. */
export function applyFix(view: EditorView, fix: QuickFix, madeFor: Text): void {
  if (!view.state.doc.eq(madeFor)) return announce("The text has changed, so the fix was not applied.");
  view.dispatch({ changes: fix.edits, annotations: isolateHistory.of("full"), userEvent: "input.fix" });
  view.focus();
  announce(`Done: ${fix.label}`);
}

/** Underlines the problems of the text that an editor now holds. Hovering one shows its message and its fix. */
export function underline(state: EditorState, diagnostics: readonly Diagnostic[]): TransactionSpec {
  const { doc } = state;
  const squiggles = diagnostics.map(({ code, span, severity, message, fix }): Squiggle => ({
    from: Math.min(span.from, doc.length),
    to: Math.min(span.to, doc.length),
    severity,
    message,
    // The fix for a rule typed as a query edits another text than the one underlined.
    actions:
      fix && code !== "rule-as-query" ? [{ name: fix.label, apply: (view) => applyFix(view, fix, doc) }] : [],
  }));
  return setDiagnostics(state, squiggles);
}

/** The knowledge base's problems, or none while the worker has yet to read the latest edit. */
function currentProblems(state: EditorState): readonly Diagnostic[] {
  const outlined = state.field(outlineField);
  return outlined?.since.empty ? outlined.outline.diagnostics : [];
}

/** The problem at the cursor, or else the first on its line. */
export function problemAtCursor(state: EditorState): Diagnostic | undefined {
  const { head } = state.selection.main;
  const line = state.doc.lineAt(head);
  const onLine = currentProblems(state).filter(({ span }) => span.from <= line.to && span.to >= line.from);
  return onLine.findLast(({ span }) => span.from <= head && head <= span.to) ?? onLine[0];
}

/** Applies the quick fix of the problem at the cursor. */
export function fixAtCursor(view: EditorView): boolean {
  const fix = problemAtCursor(view.state)?.fix;
  if (fix) applyFix(view, fix, view.state.doc);
  else announce("There is no quick fix here.");
  return true;
}

/** Moves the cursor to the next or the previous problem, going round at the end, and says what it is. */
export function moveToProblem(view: EditorView, direction: "next" | "previous"): boolean {
  const { head } = view.state.selection.main;
  const problems = currentProblems(view.state);
  const problem =
    direction === "next"
      ? (problems.find(({ span }) => span.from > head) ?? problems[0])
      : (problems.findLast(({ span }) => span.from < head) ?? problems.at(-1));
  if (problem) view.dispatch({ selection: { anchor: problem.span.from }, scrollIntoView: true });
  announce(problem?.message ?? "There are no problems.");
  return true;
}
