import { StateEffect, StateField, type EditorState } from "@codemirror/state";
import { Decoration, EditorView, WidgetType, type DecorationSet } from "@codemirror/view";
import type { Span } from "../../../logic/diagnostic";

interface Lighting {
  readonly hovered: readonly Span[];
  readonly inUse: Span | undefined;
  /** Everything but the clause in use is hidden. */
  readonly folded: boolean;
}

/** Changes what is lit or folded. */
export const setHighlights = StateEffect.define<Partial<Lighting>>();

class NoClauseWidget extends WidgetType {
  toDOM(): HTMLElement {
    const element = document.createElement("span");
    element.className = "cm-folded";
    element.textContent = "No clause is in use here.";
    return element;
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

const HIDDEN = Decoration.replace({ block: true });
const NO_CLAUSE = Decoration.replace({ widget: new NoClauseWidget() });

function foldsOf({ doc }: EditorState, { folded, inUse }: Lighting): DecorationSet {
  if (!folded || doc.length === 0) return Decoration.none;
  if (!inUse) return Decoration.set(NO_CLAUSE.range(0, doc.length));
  const [start, end] = [doc.lineAt(inUse.from).from, doc.lineAt(inUse.to).to];
  return Decoration.set([
    ...(start > 0 ? [HIDDEN.range(0, start - 1)] : []),
    ...(end < doc.length ? [HIDDEN.range(end + 1, doc.length)] : []),
  ]);
}

/** What the views point at, moved along with edits. */
export const highlightsField = StateField.define<Lighting>({
  create: () => ({ hovered: [], inUse: undefined, folded: false }),
  update(lighting, { effects, changes, docChanged }) {
    const move = ({ from, to }: Span) => ({ from: changes.mapPos(from), to: changes.mapPos(to, 1) });
    const { hovered, inUse } = lighting;
    if (docChanged) lighting = { ...lighting, hovered: hovered.map(move), inUse: inUse && move(inUse) };
    for (const effect of effects) if (effect.is(setHighlights)) lighting = { ...lighting, ...effect.value };
    return lighting;
  },
  provide: (field) => EditorView.decorations.compute([field], (state) => foldsOf(state, state.field(field))),
});

/** The clauses that are lit: those hovered, or else the one in use. */
export function highlightedSpans(state: EditorState): readonly Span[] {
  const { hovered, inUse } = state.field(highlightsField);
  return hovered.length > 0 ? hovered : inUse ? [inUse] : [];
}
