import { StateEffect, StateField, type ChangeDesc, type EditorState, type Text } from "@codemirror/state";
import type { Span } from "../../../logic/diagnostic";
import type { TextOutline } from "../../../teaching/editing/outline";

/** The latest outline, the text that it describes, and how the text has changed since. */
interface Outlined {
  readonly outline: TextOutline;
  readonly doc: Text;
  readonly since: ChangeDesc;
}

/** Gives the editor the outline of the text that it now holds. */
export const setOutline = StateEffect.define<TextOutline>();

/** The editor's outline. Its spans are moved along with edits only when they are looked at. */
export const outlineField = StateField.define<Outlined | undefined>({
  create: () => undefined,
  update(outlined, { effects, changes, newDoc, docChanged, startState }) {
    for (const effect of effects)
      if (effect.is(setOutline))
        return { outline: effect.value, doc: newDoc, since: startState.changes().desc };
    return outlined && docChanged
      ? { ...outlined, since: outlined.since.composeDesc(changes.desc) }
      : outlined;
  },
});

/** The spans of one kind that touch a range, where they now stand, each with its position among its kind. */
export function spansIn(
  state: EditorState,
  kind: "skipped" | "queries" | "baseLevel" | "metaLevel",
  range: Span,
): (Span & { index: number })[] {
  const outlined = state.field(outlineField);
  if (!outlined) return [];
  const packed = outlined.outline[kind];
  const now = (offset: number, side: number) => outlined.since.mapPos(packed[offset]!, side);
  const count = packed.length / 2;
  let index = 0;
  for (let end = count; index < end;) {
    const middle = (index + end) >> 1;
    if (now(2 * middle + 1, -1) < range.from) index = middle + 1;
    else end = middle;
  }
  const spans = [];
  for (; index < count; index++) {
    const [from, to] = [now(2 * index, 1), now(2 * index + 1, -1)];
    if (from > range.to) break;
    if (from < to) spans.push({ from, to, index });
  }
  return spans;
}
