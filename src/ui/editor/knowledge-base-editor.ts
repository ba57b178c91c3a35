import { indentOnInput, indentUnit } from "@codemirror/language";
import { EditorState, StateEffect } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, type ViewUpdate } from "@codemirror/view";
import { create } from "zustand";
import type { Diagnostic, Span } from "../../logic/diagnostic";
import { askEngine } from "../../state/engine";
import { notify } from "../../state/page/notices";
import { useProblem } from "../../state/problem";
import { useHighlights } from "../../state/views/highlights";
import { basics, loadAssistance } from "./extensions/basics";
import { highlightedSpans, highlightsField, setHighlights } from "./extensions/highlights";
import { margin } from "./extensions/margin";
import { outlineField } from "./extensions/outline-field";
import { fixAtCursor, moveToProblem, problemAtCursor } from "./extensions/problems";
import { runAtCursor } from "./extensions/queries";
import { shading } from "./extensions/shading";
import { editorService } from "./service";
import { TextSync, undoableQuery } from "./text-sync";

const PLACEHOLDER = "Write facts and rules here, such as\n\nparent(ann, bob).\nchild(C, P) <- parent(P, C).";
const TYPING_MS = 1500;
/** Pixels kept free beneath the cursor, so that a problem's note does not cover it. */
const NOTE_HEIGHT = 56;

/** The problem at the editor's cursor. */
export const useCursorProblem = create<Diagnostic | undefined>(() => undefined);

/** The CodeMirror view of the knowledge base, tied to the problem and to what the views point at. */
class KnowledgeBaseEditor {
  readonly view = new EditorView();
  readonly link = new TextSync(this.view, (text) => this.freshState(text));

  private searchable = false;
  /** Whether the editor has scrolled to the lit clause, and the reader has not touched it since. */
  private following = false;

  constructor() {
    this.view.setState(this.freshState(useProblem.getState().text));
    this.light();
    useHighlights.subscribe((now, before) => {
      // The store may change while the editor is updating, or just before the text that it points into.
      // An update of the editor also lays the page out, which is cheapest just before a paint.
      if (now.hovered !== before.hovered || now.inUse !== before.inUse)
        requestAnimationFrame(() => this.light(now.hovered.length > 0 || now.inUse !== before.inUse));
      const { destination } = now;
      // A frame later, a narrow page has turned to the editor.
      if (destination && destination !== before.destination)
        requestAnimationFrame(() => this.goTo(destination));
    });
    // A lesson or the house may arrive later, and take the room in which the clause was shown.
    new ResizeObserver(() => this.following && this.light()).observe(this.view.dom);
    for (const event of ["wheel", "pointerdown", "keydown"])
      this.view.dom.addEventListener(event, () => (this.following = false), { passive: true });
    for (const event of ["pagehide", "visibilitychange", "beforeunload"])
      window.addEventListener(event, () => this.link.publish(), { capture: true });
  }

  /** Opens the search panel. */
  async find(): Promise<void> {
    const loaded = await loadAssistance(this.view);
    if (!loaded)
      return notify({
        topic: "search",
        tone: "error",
        title: "Search could not be loaded.",
        detail: "Check the connection, and reload.",
      });
    if (!this.searchable) this.view.dispatch({ effects: StateEffect.appendConfig.of(loaded.searching) });
    this.searchable = true;
    loaded.openSearchPanel(this.view);
  }

  /** Runs the query at the cursor, as it reads after the latest keystroke. */
  async run(): Promise<void> {
    this.link.publish();
    this.link.typedAt = -Infinity;
    const { text } = useProblem.getState();
    const outline = await askEngine(editorService, "outline", undefined).catch(() => undefined);
    if (!outline) return;
    this.link.offer(text, outline);
    runAtCursor(this.view);
  }

  private freshState(text: string): EditorState {
    this.searchable = false;
    const start = (command: () => Promise<void>) => () => Boolean(command());
    const extensions = [
      keymap.of([
        { key: "Mod-Enter", run: start(() => this.run()) },
        { key: "Mod-f", run: start(() => this.find()) },
        { key: "Mod-.", run: fixAtCursor },
        {
          key: "F8",
          run: (view) => moveToProblem(view, "next"),
          shift: (view) => moveToProblem(view, "previous"),
        },
      ]),
      basics("Knowledge base", PLACEHOLDER),
      // Any other separator would be rewritten, and the worker's offsets would no longer fit.
      EditorState.lineSeparator.of("\n"),
      EditorView.lineWrapping,
      EditorView.scrollMargins.of(() => ({ bottom: NOTE_HEIGHT })),
      EditorView.scrollHandler.of(({ dom }) => {
        if (this.following) keepAncestorsStill(dom);
        return false;
      }),
      highlightSpecialChars(),
      indentUnit.of("    "),
      indentOnInput(),
      undoableQuery,
      outlineField,
      highlightsField,
      shading,
      margin,
      EditorView.updateListener.of((update) => this.update(update)),
      EditorView.domEventObservers({
        blur: () => this.link.publish(),
        keydown: ({ ctrlKey, metaKey }) => {
          if (ctrlKey || metaKey) this.link.publish();
        },
      }),
    ];
    queueMicrotask(() => {
      // CodeMirror hides its gutters from screen readers, but ours holds the run markers.
      this.view.dom.querySelector(".cm-gutters")?.removeAttribute("aria-hidden");
      this.light(false);
    });
    return EditorState.create({ doc: text, extensions });
  }

  private update(update: ViewUpdate): void {
    const { state, view } = update;
    this.link.update(update);
    const cursor = view.hasFocus ? state.selection.main.head : undefined;
    if (cursor !== useHighlights.getState().cursor) useHighlights.setState({ cursor });
    useCursorProblem.setState(problemAtCursor(state), true);
  }

  private light(mayScroll = true): void {
    const { view, link } = this;
    const { hovered, inUse } = useHighlights.getState();

    const spans = {
      hovered: hovered.map((span) => link.locate(span)),
      inUse: inUse && link.locate(inUse),
    };
    view.dispatch({ effects: setHighlights.of(spans) });
    // With the focus here, the clause in use changes because of an edit, however long after it.
    const isTyping = view.hasFocus && (hovered.length === 0 || performance.now() - link.typedAt < TYPING_MS);
    const [first] = highlightedSpans(view.state);
    if (!mayScroll || !first || isTyping) return;
    this.following = true;
    view.dispatch({ effects: EditorView.scrollIntoView(first.from, { y: "nearest", yMargin: 64 }) });
  }

  private goTo(span: Span): void {
    this.following = false;
    const anchor = this.link.locate(span).from;
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "center" }),
    });
    this.view.focus();
  }
}

/** Undoes what CodeMirror is about to do to the columns around it: it would scroll a lesson away for a margin. */
function keepAncestorsStill(element: Element): void {
  for (let outer = element.parentElement; outer; outer = outer.parentElement) {
    const [held, top] = [outer, outer.scrollTop];
    queueMicrotask(() => (held.scrollTop = top));
  }
}

let editor: KnowledgeBaseEditor | undefined;

/** The page's one editor. It outlives the component that shows it, so no change of layout loses its history. */
export function knowledgeBaseEditor(): KnowledgeBaseEditor {
  return (editor ??= new KnowledgeBaseEditor());
}
