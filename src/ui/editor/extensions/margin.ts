import { gutter, GutterMarker, type BlockInfo, type EditorView } from "@codemirror/view";
import { queriesIn, runQuery } from "./queries";
import { changesShading, shading } from "./shading";

const MOST_MARKERS = 4;

function runButton(query: string): HTMLElement {
  const button = document.createElement("button");
  button.type = "button";
  button.className = "cm-run";
  button.ariaLabel = button.title = `Run ${query}`;
  // The keyboard runs the query at the cursor, and so Tab need not pass every marker.
  button.tabIndex = -1;
  button.addEventListener("click", () => runQuery(query));
  return button;
}

class LineLabel extends GutterMarker {
  constructor(
    private readonly number: string,
    private readonly queries: readonly string[] = [],
    classes = "",
  ) {
    super();
    this.elementClass = classes;
  }

  override eq(other: LineLabel): boolean {
    return (
      this.number === other.number &&
      this.elementClass === other.elementClass &&
      this.queries.join("\n") === other.queries.join("\n")
    );
  }

  override toDOM(): HTMLElement {
    const element = document.createElement("div");
    for (const query of this.queries) element.append(runButton(query));
    if (this.queries.length > 0) return element;
    element.textContent = this.number;
    element.ariaHidden = "true";
    return element;
  }
}

function labelOf(view: EditorView, block: BlockInfo): LineLabel {
  const line = view.state.doc.lineAt(block.from);
  if (block.to > line.to) return new LineLabel("");
  const queries = queriesIn(view.state, line).filter(({ from }) => from >= line.from);
  return new LineLabel(
    String(line.number),
    queries.slice(0, MOST_MARKERS).map(({ text }) => text),
    [...(view.plugin(shading)?.lineClasses.get(line.from) ?? [])].join(" "),
  );
}

function widestLabel({ state }: EditorView): LineLabel {
  return new LineLabel(String(state.doc.lines).replace(/\d/g, "9"));
}

/** The margin: each line's number, or a run marker where a query starts. */
export const margin = gutter({
  class: "cm-margin",
  lineMarker: labelOf,
  lineMarkerChange: changesShading,
  initialSpacer: widestLabel,
  updateSpacer: (spacer, { view, docChanged }) => (docChanged ? widestLabel(view) : spacer),
});
