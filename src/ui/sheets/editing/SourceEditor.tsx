import { defaultKeymap, history, historyKeymap, redo } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import { counted } from "../../../logic/counted";
import { useEngine } from "../../../state/engine";
import { sheetsService } from "../../../state/sheets/marking";
import { setSource } from "../../../state/sheets/open-sheet";
import { showPane, turnToKnowledgeBase } from "../../../state/sheets/playground";
import { useSheetWork } from "../../../state/sheets/work";
import { KINDS, type Sheet, type SheetProblem } from "../../../teaching/sheets/sheet";
import { classes } from "../../browser/classes";
import { Button } from "../../controls/Button";
import code from "../../editor/code.module.css";
import { editsBetween } from "../../editor/difference";
import { searching } from "../../editor/extensions/assistance";
import { guardedInput } from "../../editor/extensions/pasted-text";
import { Menu } from "../../overlays/Menu";
import { Prose } from "../../text/Prose";
import { highlighting } from "./highlighting";
import { insertLink, insertQuestion, pageAt, QUESTIONS } from "./insertions";
import styles from "./SourceEditor.module.css";

/** Solutions are run only after a pause in the typing. */
const PAUSE_MS = 400;

const storedSource = () => useSheetWork.getState()?.source ?? "";

/** The Markdown of the sheet, with its problems marked on their lines. */
export function SourceEditor({ sheet }: { sheet: Sheet }) {
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const [line, setLine] = useState(1);
  const problems = useProblems(sheet.source, view);

  useLayoutEffect(() => {
    const made = new EditorView({ parent: host.current!, state: stateFor(setLine) });
    setView(made);
    // Another tab may edit the same sheet.
    const unsubscribe = useSheetWork.subscribe((now, before) => {
      const shown = now && now.source !== before?.source ? made.state.doc.toString() : undefined;
      if (shown !== undefined && shown !== now!.source)
        made.dispatch({ changes: editsBetween(shown, now!.source) });
    });
    return () => {
      unsubscribe();
      made.destroy();
    };
  }, []);

  // The preview and the playground follow the cursor from page to page.
  const page = pageAt(sheet, line);
  const [pageLine, knowledgeBase] = [page?.line, page?.knowledgeBase];
  const scrollPreview = useEffectEvent(() => {
    const top = document.querySelector<HTMLElement>(`#sheet [data-line="${pageLine}"]`)?.offsetTop;
    if (view?.hasFocus && top !== undefined)
      document.getElementById("sheet")!.scrollTo({ top: page === sheet.pages[0] ? 0 : top - 16 });
  });
  useEffect(() => scrollPreview(), [pageLine]);
  useEffect(() => {
    if (knowledgeBase) turnToKnowledgeBase(knowledgeBase);
  }, [knowledgeBase]);

  function goTo(number = 1) {
    view!.dispatch({
      selection: { anchor: view!.state.doc.line(Math.min(number, view!.state.doc.lines)).from },
      scrollIntoView: true,
    });
    view!.focus();
  }

  const errors = problems?.filter(({ severity }) => severity === "error").length;
  return (
    <>
      <div ref={host} className={classes(code.code, styles.editor)} />
      {problems && problems.length > 0 && (
        <ul aria-label="Problems of the sheet" className={styles.problems}>
          {problems.map((problem, index) => (
            <li key={index} data-severity={problem.severity}>
              <Button size="small" variant="link" onClick={() => goTo(problem.line)}>
                Line {problem.line}
              </Button>{" "}
              <b>{problem.severity}</b> <Prose text={problem.message} />
            </li>
          ))}
        </ul>
      )}
      <div className={styles.status}>
        <output>
          {errors === undefined ? "Checking…" : errors > 0 ? counted(errors, "error") : "Ready to share"}
        </output>
        <Menu
          label="Add a question"
          variant="quiet"
          size="small"
          items={KINDS.map((kind) => ({
            label: QUESTIONS[kind][0],
            shortcut: kind,
            onAction: () => insertQuestion(view!, sheet, kind),
          }))}
        />
        <Button
          size="small"
          variant="quiet"
          title="Links the selected words to what the playground now shows"
          onClick={() => (insertLink(view!, sheet), showPane("source"))}
        >
          Insert a link to the views
        </Button>
      </div>
    </>
  );
}

function stateFor(onLine: (line: number) => void): EditorState {
  const extensions = [
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap, { key: "Mod-Shift-z", run: redo }]),
    searching,
    guardedInput,
    lineNumbers(),
    highlighting,
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": "Markdown of the sheet", tabindex: "0" }),
    EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
      const text = docChanged ? state.doc.toString() : undefined;
      if (text !== undefined && text !== storedSource()) setSource(text);
      if (docChanged || selectionSet) onLine(state.doc.lineAt(state.selection.main.head).number);
    }),
  ];
  return EditorState.create({ doc: storedSource(), extensions });
}

/** The sheet's problems as of the last pause. Each is underlined too. */
function useProblems(source: string, view: EditorView | undefined): readonly SheetProblem[] | undefined {
  const [settled, setSettled] = useState(source);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(source), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [source]);
  const { data, stale } = useEngine(sheetsService, "published", settled);
  useEffect(() => {
    if (!view || !data || stale || settled !== storedSource()) return;
    const { doc } = view.state;
    const squiggles = data.problems.map(({ line = 1, severity, message }) => {
      const { from, to } = doc.line(Math.min(line, doc.lines));
      return { from, to, severity, message };
    });
    view.dispatch(setDiagnostics(view.state, squiggles));
  }, [view, data, stale, settled]);
  return data?.problems;
}
