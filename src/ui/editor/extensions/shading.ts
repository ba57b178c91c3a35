import type { Line, Range, Text } from "@codemirror/state";
import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from "@codemirror/view";
import type { Span } from "../../../logic/diagnostic";
import { highlightsField, highlightedSpans } from "./highlights";
import { outlineField, spansIn } from "./outline-field";

const SKIPPED = Decoration.mark({ class: "cm-skipped" });
const LIT = Decoration.mark({ class: "cm-lit" });

function sharesItsLines(doc: Text, { from, to }: Span): boolean {
  const before = doc.sliceString(doc.lineAt(from).from, from);
  const after = doc.sliceString(to, doc.lineAt(to).to);
  return before.includes(".") || !/^\s*(?:$|%|\/\*)/.test(after);
}

/** Whether an update can change how lines are shaded. */
export function changesShading({ docChanged, viewportChanged, state, startState }: ViewUpdate): boolean {
  return (
    docChanged ||
    viewportChanged ||
    state.field(outlineField) !== startState.field(outlineField) ||
    state.field(highlightsField) !== startState.field(highlightsField)
  );
}

class Shading {
  decorations: DecorationSet = Decoration.none;
  /** The classes of the lines in sight, by their starts. */
  readonly lineClasses = new Map<number, Set<string>>();

  constructor(private readonly view: EditorView) {
    this.shade();
  }

  update(update: ViewUpdate): void {
    if (changesShading(update)) this.shade();
  }

  private addClass({ from }: Line, name: string): void {
    this.lineClasses.set(from, (this.lineClasses.get(from) ?? new Set<string>()).add(name));
  }

  private shadeLines({ from, to }: Span, range: Span, name: string): void {
    const { doc } = this.view.state;
    const last = doc.lineAt(Math.min(to, range.to)).number;
    for (let number = doc.lineAt(Math.max(from, range.from)).number; number <= last; number++)
      this.addClass(doc.line(number), name);
  }

  private shade(): void {
    const { state, visibleRanges } = this.view;
    const ranges: Range<Decoration>[] = [];
    this.lineClasses.clear();
    for (const range of visibleRanges) {
      for (const span of spansIn(state, "baseLevel", range)) this.shadeLines(span, range, "cm-base");
      for (const span of spansIn(state, "metaLevel", range)) this.shadeLines(span, range, "cm-meta");
      for (const { from, to } of spansIn(state, "skipped", range)) {
        ranges.push(SKIPPED.range(from, to));
        this.shadeLines({ from, to }, range, "cm-skippedLine");
        this.addClass(state.doc.lineAt(to), "cm-skippedEnd");
      }
      for (const span of highlightedSpans(state)) {
        if (span.from >= span.to || span.to < range.from || span.from > range.to) continue;
        if (sharesItsLines(state.doc, span)) ranges.push(LIT.range(span.from, span.to));
        else this.shadeLines(span, range, "cm-lit");
      }
    }
    for (const [start, names] of this.lineClasses)
      ranges.push(Decoration.line({ class: [...names].join(" ") }).range(start));
    this.decorations = Decoration.set(ranges, true);
  }
}

/** Shades the lit clause, skipped clauses and the two levels, in the lines in sight only. */
export const shading = ViewPlugin.fromClass(Shading, { decorations: (plugin) => plugin.decorations });
