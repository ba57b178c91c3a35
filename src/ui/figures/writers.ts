import { currentSnapshot } from "../../state/documents/documents";

import { download } from "../browser/download";
import { fontOf, makeTypesetter } from "../tree/drawn/typesetter";
import { derivationAsLatex, derivationAsMarkdown, derivationAsText } from "./derivation";
import type { FigureSource } from "./figure";
import { figureFileName } from "./file-name";
import { FORMATS, type Format } from "./formats";
import { asPng } from "./png";
import { asSvg } from "./svg";
import { tableAsCsv, tableAsLatex, tableAsMarkdown } from "./table";
import { drawTree } from "./tree-drawing";
import { treeAsLatex } from "./tree-latex";

/** A figure in a format; it rejects with a message for the reader. */
export async function writeFigure(source: FigureSource, format: Format): Promise<string | Blob> {
  switch (source.kind) {
    case "tree": {
      const tree = await source.supply();
      if (format === "latex") return treeAsLatex(tree);
      await Promise.all([fontOf("label"), fontOf("note")].map((font) => document.fonts.load(font, "aθ")));
      const drawing = drawTree(tree, makeTypesetter("whole"));
      return format === "png" ? asPng(drawing) : asSvg(drawing);
    }
    case "derivation": {
      const derivation = await source.supply();
      if (format === "latex") return derivationAsLatex(derivation);
      return format === "markdown" ? derivationAsMarkdown(derivation) : derivationAsText(derivation);
    }
    case "table": {
      const table = await source.supply();
      if (format === "latex") return tableAsLatex(table);
      return format === "markdown" ? tableAsMarkdown(table) : tableAsCsv(table);
    }
  }
}

/** What a figure is of. A proof tree's root has the values that its answer gave the query's variables. */
async function subjectOf(source: FigureSource): Promise<string> {
  const { name = "", query } = currentSnapshot();
  if (source.kind === "table") return name;
  const root = source.kind === "tree" ? (await source.supply()).nodes[0]?.label : undefined;
  return root === undefined || /^yes\b/.test(root) ? query : root;
}

// Without this mark, spreadsheets read UTF-8 as a legacy encoding.
const BYTE_ORDER_MARK = "\ufeff";

/** Saves a figure as a file; it rejects with a message for the reader. */
export async function downloadFigure(
  source: FigureSource,
  format: Format,
  name: string,
  subject?: string,
): Promise<void> {
  const { extension, type } = FORMATS[format];
  const fileName = figureFileName(name, subject ?? (await subjectOf(source)));
  const contents = await writeFigure(source, format);
  download(
    `${fileName}.${extension}`,
    new Blob(format === "csv" ? [BYTE_ORDER_MARK, contents] : [contents], { type }),
  );
}
