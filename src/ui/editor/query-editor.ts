import { isolateHistory } from "@codemirror/commands";
import { Annotation, EditorState } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { Diagnostic } from "../../logic/diagnostic";
import { applyEdits } from "../../logic/syntax/edits";
import { useDisplay } from "../../state/page/display";
import { setQuery, setText, useOpenings, useProblem } from "../../state/problem";
import { announce } from "../browser/announcer";
import { focusView } from "../browser/focus";
import { basics } from "./extensions/basics";
import { oneLine } from "./extensions/one-line";
import { applyFix, underline } from "./extensions/problems";

const PLACEHOLDER = "Ask a query";

/** Marks a change that came from the store. */
const followed = Annotation.define<true>();

/** The problem's query on one line, with every character at the offset that the worker knows it by. */
function storedQuery(): string {
  return useProblem.getState().query.replace(/[\r\n]/g, " ");
}

/** The query is always running, so all that Enter does is give a presenter's keys back to the view. */
function finishTyping(): true {
  if (useDisplay.getState().presenting) focusView();
  return true;
}

/** The CodeMirror view of the query, tied to the problem. */
export class QueryEditor {
  readonly view: EditorView;
  /** When the user last changed the query here. */
  typedAt = -Infinity;
  private shown: { problem: Diagnostic | undefined; text: string; query: string } | undefined;
  private opening = useOpenings.getState();
  private readonly unsubscribe = useProblem.subscribe(() => this.follow());

  constructor(
    parent: HTMLElement,
    private readonly noteId: string,
  ) {
    this.view = new EditorView({ parent, state: this.freshState() });
  }

  destroy(): void {
    this.unsubscribe();
    this.view.destroy();
  }

  /** Underlines the problems of the current query. */
  show(problems: readonly Diagnostic[]): void {
    const { text, query } = useProblem.getState();
    this.shown = { problem: problems[0], text, query };
    this.view.dispatch(underline(this.view.state, problems));
  }

  /** Applies the fix of the first problem shown, unless the query or the text has changed since. */
  fix(): boolean {
    const { text, query } = useProblem.getState();
    const problem = this.shown?.text === text && this.shown.query === query ? this.shown.problem : undefined;
    if (!problem?.fix) announce("There is no quick fix here.");
    else if (problem.code !== "rule-as-query") applyFix(this.view, problem.fix, this.view.state.doc);
    else {
      setText(applyEdits(text, problem.fix.edits));
      setQuery("");
      this.view.focus();
      announce("The clause was added to the knowledge base.");
    }
    return true;
  }

  private freshState(): EditorState {
    const extensions = [
      keymap.of([
        { key: "Enter", run: finishTyping, shift: finishTyping },
        { key: "Mod-Enter", run: () => true },
        { key: "Mod-.", run: () => this.fix() },
      ]),
      basics("Query", PLACEHOLDER),
      oneLine,
      EditorView.contentAttributes.of({
        "aria-multiline": "false",
        "aria-describedby": this.noteId,
        enterkeyhint: "done",
      }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (!docChanged || transactions.some((edit) => edit.annotation(followed))) return;
        this.typedAt = performance.now();
        setQuery(state.doc.toString());
      }),
    ];
    return EditorState.create({ doc: storedQuery(), extensions });
  }

  private follow(): void {
    const insert = storedQuery();
    const { doc } = this.view.state;
    if (this.opening !== useOpenings.getState()) {
      this.opening = useOpenings.getState();
      this.view.setState(this.freshState());
    } else if (insert !== doc.toString()) {
      this.typedAt = -Infinity;
      this.view.dispatch({
        changes: { from: 0, to: doc.length, insert },
        selection: { anchor: insert.length },
        annotations: [followed.of(true), isolateHistory.of("full")],
      });
    }
  }
}
