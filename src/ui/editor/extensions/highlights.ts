import { StateEffect, StateField, type EditorState } from "@codemirror/state";
import type { Span } from "../../../logic/diagnostic";

interface Highlights {
  readonly hovered: readonly Span[];
  readonly inUse: Span | undefined;
}

/** Changes what is lit. */
export const setHighlights = StateEffect.define<Partial<Highlights>>();

/** What the views point at, moved along with edits. */
export const highlightsField = StateField.define<Highlights>({
  create: () => ({ hovered: [], inUse: undefined }),
  update(highlights, { effects, changes, docChanged }) {
    const move = ({ from, to }: Span) => ({ from: changes.mapPos(from), to: changes.mapPos(to, 1) });
    const { hovered, inUse } = highlights;
    if (docChanged) highlights = { ...highlights, hovered: hovered.map(move), inUse: inUse && move(inUse) };
    for (const effect of effects)
      if (effect.is(setHighlights)) highlights = { ...highlights, ...effect.value };
    return highlights;
  },
});

/** The clauses that are lit: those hovered, or else the one in use. */
export function highlightedSpans(state: EditorState): readonly Span[] {
  const { hovered, inUse } = state.field(highlightsField);
  return hovered.length > 0 ? hovered : inUse ? [inUse] : [];
}
