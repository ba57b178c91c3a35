// Colours the Markdown of a sheet: its headings, its fences, and the clauses between them.
import { RangeSetBuilder } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import styles from "./SourceEditor.module.css";

const LINES = {
  heading: Decoration.line({ class: styles.heading! }),
  fence: Decoration.line({ class: styles.fence! }),
  code: Decoration.line({ class: styles.block! }),
};

/** Only a guide for the eye, so it need not follow CommonMark into its corners. */
export const highlighting = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const decorations = new RangeSetBuilder<Decoration>();
  let [from, open]: [number, string | undefined] = [0, undefined];
  for (const line of doc.iterLines()) {
    const [, marker, info] = /^\s*(`{3,}|~{3,})(.*)/.exec(line) ?? [];
    const isFence =
      marker !== undefined && (open === undefined || (marker.startsWith(open) && info!.trim() === ""));
    const kind = isFence
      ? "fence"
      : open !== undefined
        ? "code"
        : /^#{1,6} /.test(line)
          ? "heading"
          : undefined;
    if (kind) decorations.add(from, from, LINES[kind]);
    if (isFence) open = open === undefined ? marker : undefined;
    from += line.length + 1;
  }
  return decorations.finish();
});
