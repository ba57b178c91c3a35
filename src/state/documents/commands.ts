// Makes, renames, copies and deletes the reader's knowledge bases.
import { withRemark, tidyName } from "../../sharing/names";
import { FIRST_PLACE } from "../../sharing/snapshot";
import type { Stored } from "../../sharing/stored";
import { goTo } from "../views/highlights";
import { currentPlace, freeName, useDocuments } from "./documents";
import { notify } from "../page/notices";
import { openLatest } from "./opening";
import { storedText } from "../sheets/work";
import { saveOpenDocument, newEntry, showDocument } from "./saving";
import { discard } from "./document-store";

/** Opens and saves a new knowledge base of the reader's own. Without a name, it is named after its text. */
export function createDocument(name?: string, text = "", place = FIRST_PLACE): void {
  const about = { name: freeName(tidyName(name ?? "")), automaticName: name === undefined, own: true };
  openWithFreeName({ entry: newEntry(about), text, place });
}

/** Opens an empty knowledge base, with the cursor in the editor. */
export function startWriting(): void {
  createDocument();
  goTo({ from: 0, to: 0 });
}

/** Renames the open knowledge base, which makes it the reader's own if it was not. */
export function renameDocument(name: string): void {
  const { open } = useDocuments.getState();
  saveOpenDocument({ name: freeName(tidyName(name), open?.id), automaticName: false, own: true });
}

/** Opens a copy of the open knowledge base. */
export function duplicateDocument(): void {
  const { open } = useDocuments.getState();
  if (!open) return;
  const entry = newEntry({
    name: tidyName(withRemark(open.name, "copy")),
    automaticName: false,
    own: true,
    sheet: open.sheet,
  });
  openWithFreeName({ entry, text: storedText(), place: currentPlace() });
}

/** Deletes the open knowledge base, opens the latest other one, and offers a way back. */
export async function deleteDocument(): Promise<void> {
  const { open } = useDocuments.getState();
  if (!open) return;
  const deleted = { entry: open, text: storedText(), place: currentPlace() };
  // Discarding comes last too, since a view that is playing saves it again until another is open.
  await discard(open.id);
  await openLatest();
  await discard(open.id);
  notify({
    topic: `deleted ${open.id}`,
    tone: "info",
    title: `“${open.name}” was deleted.`,
    actions: [{ label: "Undo", run: () => openWithFreeName(deleted) }],
  });
}

function openWithFreeName(stored: Stored): void {
  showDocument(stored);
  saveOpenDocument({ name: freeName(stored.entry.name) });
}
