import { decodeFile, refuseSize } from "../../logic/syntax/decode";
import { joinFiles } from "../../logic/syntax/join-files";
import type * as Editor from "../../worker/services/editor";
import { askEngine, service } from "../engine";
import { notify } from "../page/notices";
import { isSheet } from "../../sharing/is-sheet";
import { createDocument } from "./commands";
import { openSheetFile } from "./opening";
import { setQuery } from "../problem";

/** Opens files, joined in order, as a new knowledge base, and asks its first query. If one is refused, nothing changes. */
export async function openFiles(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  const name = files.map((file) => file.name).join(" + ");
  if (/\.zip$/i.test(name))
    return refuse(
      name,
      "To mark the hand-ins in a zip, open your sheet, choose Mark a class, and drop the zip there.",
    );
  const tooLarge = refuseSize(files.reduce((size, file) => size + file.size, 0));
  if (tooLarge) return refuse(name, tooLarge.message);
  const texts: string[] = [];
  for (const file of files) {
    const bytes = await file.arrayBuffer().catch(() => undefined);
    if (!bytes) return refuse(file.name, "It could not be read. It may be a folder, or have been moved.");
    const decoded = decodeFile(new Uint8Array(bytes));
    if (!decoded.ok) return refuse(file.name, decoded.message);
    texts.push(decoded.text);
  }
  const sheet = texts.findIndex(isSheet);
  if (sheet >= 0 && texts.length === 1) return openSheetFile(texts[0]!);
  if (sheet >= 0)
    return refuse(
      name,
      "Sheets are opened one at a time. To mark hand-ins, open the sheet and choose Mark a class.",
    );
  createDocument(name, texts.length === 1 ? texts[0] : joinFiles(texts).text);
  const outline = await askEngine(service<typeof Editor>("editor"), "outline", undefined).catch(
    () => undefined,
  );
  if (outline) setQuery(outline.queryTexts[0] ?? "");
}

function refuse(name: string, detail: string): void {
  notify({ topic: "opening", tone: "error", title: `“${name}” was not opened.`, detail });
}
