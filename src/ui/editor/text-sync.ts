import { invertedEffects, isolateHistory } from "@codemirror/commands";
import { StateEffect, type ChangeDesc, type EditorState, type Extension } from "@codemirror/state";
import type { EditorView, ViewUpdate } from "@codemirror/view";
import type { Span } from "../../logic/diagnostic";
import type { TextOutline } from "../../teaching/editing/outline";
import { setQuery, setText, useOpenings, useProblem } from "../../state/problem";
import { editsBetween } from "./difference";
import { outlineField, setOutline } from "./extensions/outline-field";
import { underline } from "./extensions/problems";

/** A text longer than this is passed on when typing pauses, and not at each keystroke. */
const LARGE_TEXT = 100_000;
const PAUSE_MS = 250;
const LONGEST_WAIT_MS = 2000;

/** How long typing must rest before a new problem is shown: a clause is wrong until it is finished. */
export const TYPING_PAUSE_MS = 500;

const queryChange = StateEffect.define<{ before: string; after: string }>();

/** Lets undo and redo carry the change of query that came with an edit. */
export const undoableQuery: Extension = invertedEffects.of(({ effects }) =>
  effects.flatMap((effect) =>
    effect.is(queryChange)
      ? [queryChange.of({ before: effect.value.after, after: effect.value.before })]
      : [],
  ),
);

/** Keeps an editor and the problem's text the same, in both directions. */
export class TextSync {
  /** When the user last typed. */
  typedAt = -Infinity;
  /** The text on which the editor and the store last agreed. */
  private agreed = useProblem.getState().text;
  private opening = useOpenings.getState();
  private unpublished: { changes: ChangeDesc; since: number } | undefined;
  private offered: { text: string; outline: TextOutline } | undefined;
  private isFollowing = false;
  private publishTimer: ReturnType<typeof setTimeout> | undefined;
  private outlineTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly view: EditorView,
    private readonly freshState: (text: string) => EditorState,
  ) {
    let isScheduled = false;
    // Waiting for the end of the tick makes one step of a text and a query that are set one after the other.
    useProblem.subscribe((_problem, { query }) => {
      if (isScheduled) return;
      isScheduled = true;
      queueMicrotask(() => {
        isScheduled = false;
        this.follow(query);
      });
    });
  }

  /** Takes note of an update of the editor. */
  update({ docChanged, changes, transactions, state }: ViewUpdate): void {
    if (!docChanged || this.isFollowing) return;
    const now = performance.now();
    const isTyping = transactions.some(
      (edit) => edit.isUserEvent("input.type") || edit.isUserEvent("delete"),
    );
    if (isTyping) this.typedAt = now;
    const { changes: earlier, since = now } = this.unpublished ?? {};
    this.unpublished = { changes: earlier?.composeDesc(changes.desc) ?? changes.desc, since };
    clearTimeout(this.publishTimer);
    const mayWait = isTyping && state.doc.length > LARGE_TEXT && now - since < LONGEST_WAIT_MS;
    if (mayWait) this.publishTimer = setTimeout(() => this.publish(), PAUSE_MS);
    else this.publish();
    for (const effect of transactions.flatMap(({ effects }) => effects))
      if (effect.is(queryChange)) setQuery(effect.value.after);
  }

  /** Passes on any edits that are waiting. */
  publish(): void {
    if (!this.unpublished) return;
    this.unpublished = undefined;
    this.agreed = this.view.state.doc.toString();
    setText(this.agreed);
    // Edits that cancel out bring no new outline.
    queueMicrotask(() => this.showOutline());
  }

  /** Where a span of the store's text now stands in the editor. */
  locate({ from, to }: Span): Span {
    const place = (offset: number) => {
      const within = Math.min(offset, this.agreed.length);
      return this.unpublished?.changes.mapPos(within) ?? within;
    };
    return { from: place(from), to: place(to) };
  }

  /** Shows an outline as soon as the editor holds the text that it describes. */
  offer(text: string, outline: TextOutline): void {
    this.offered = { text, outline };
    this.showOutline();
  }

  private showOutline(): void {
    clearTimeout(this.outlineTimer);
    if (this.unpublished || this.offered?.text !== this.agreed) return;
    const { outline } = this.offered;
    const { state } = this.view;
    const shown = state.field(outlineField);
    if (shown?.outline === outline && shown.since.empty) return;
    const wait = this.typedAt + TYPING_PAUSE_MS - performance.now();
    const line = state.doc.lineAt(state.selection.main.head);
    const mayBeUnfinished =
      outline.diagnostics.length > (shown?.outline.diagnostics.length ?? 0) ||
      outline.diagnostics.some(({ span }) => span.from <= line.to && span.to >= line.from);
    if (mayBeUnfinished && wait > 0) this.outlineTimer = setTimeout(() => this.showOutline(), wait);
    else this.view.dispatch({ effects: setOutline.of(outline) }, underline(state, outline.diagnostics));
  }

  private follow(queryBefore: string): void {
    const { text, query } = useProblem.getState();
    const isOpened = this.opening !== useOpenings.getState();
    if (!isOpened && text === this.agreed) return;
    this.opening = useOpenings.getState();
    this.agreed = text;
    this.unpublished = undefined;
    this.typedAt = -Infinity;
    this.isFollowing = true;
    if (isOpened) {
      this.view.setState(this.freshState(text));
      this.view.scrollDOM.scrollTop = 0;
    } else {
      this.view.dispatch({
        changes: editsBetween(this.view.state.doc.toString(), text),
        effects: query === queryBefore ? [] : queryChange.of({ before: queryBefore, after: query }),
        annotations: isolateHistory.of("full"),
      });
    }
    this.isFollowing = false;
    this.showOutline();
  }
}
