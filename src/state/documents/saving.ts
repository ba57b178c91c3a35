// Keeps the open knowledge base and storage in step, in both directions.
import { string } from "valibot";

import { readLocal, writeLocal } from "../../sharing/local";
import { FIRST_EXAMPLE, FIRST_EXAMPLE_ORIGIN } from "../../lessons/first-example";
import { automaticName, FIRST_NAME, withRemark } from "../../sharing/names";
import { freshId, sameRevision, type Draft, type Entry, type Revision } from "../../sharing/stored";
import { addressedId, moveAddress, outdateAddress, setAddress } from "./address";
import { EMBEDDED } from "../page/display";
import { currentPlace, freeName, useDocuments } from "./documents";
import { loadedLesson } from "../lessons/course";
import { readStoredText, storedText, useSheetWork } from "../sheets/work";
import { useLinkState } from "../link-state";
import { dismiss, notify } from "../page/notices";
import { openProblem, setText, useProblem } from "../problem";
import { openDocumentStore, queueDraft, TAB, readDraft } from "./document-store";

const LAST_OPEN = "open";

let edits = 0;
/** The stored revision that the text in the editor started from. */
let base: Revision = nextRevision();
/** True while the stores are being filled, which is no change of the reader's. */
let loading = false;

/** Starts saving every change. An embedded page never calls this. */
export async function startSaving(): Promise<void> {
  useProblem.subscribe((now, before) => {
    if (now.text !== before.text) noteEdit();
    else if (now.query !== before.query || now.settings !== before.settings) saveOpenDocument();
  });
  useSheetWork.subscribe(noteEdit);
  useLinkState.subscribe((now, before) => {
    if (JSON.stringify(now) !== JSON.stringify(before)) saveOpenDocument();
  });
  await openDocumentStore({ stored: rebase, diverged: keepBoth, listed: () => void followOtherTab() });
}

/** The entry of a knowledge base that storage has not seen. */
export function newEntry(
  about: Pick<Entry, "name" | "automaticName" | "own" | "origin" | "lesson" | "sheet">,
): Entry {
  return { ...about, version: 1, id: freshId(), revision: nextRevision(), savedAt: Date.now() };
}

/** Puts a knowledge base in the editor and the views, and a fragment in the address bar. */
export function showDocument(draft: Omit<Draft, "base"> & Partial<Draft>, fragment = ""): void {
  const { query, settings, view, position, options } = draft.place;
  const { text, work } = readStoredText(draft.entry, draft.text);
  const left = useDocuments.getState().open;
  base = draft.base ?? draft.entry.revision;
  load(() => {
    useDocuments.setState({ open: draft.entry });
    useLinkState.setState({ view, position, options });
    useSheetWork.setState(work, true);
    openProblem({ text, query, settings });
  });
  moveAddress(left, draft.entry, fragment);
  dismiss("opening");
  if (draft.base) rememberAsLast(draft.entry.id);
}

/** The id of the knowledge base that was last used in any tab. */
export function lastOpenId(): string | undefined {
  return readLocal(LAST_OPEN, string());
}

/** Saves the open knowledge base as it now is, with some changes to its entry. */
export function saveOpenDocument(changes: Partial<Entry> = {}): void {
  const { open, saving } = useDocuments.getState();
  if (loading || !open) return;
  const entry = { ...open, ...changes, savedAt: Date.now() };
  useDocuments.setState({ open: entry });
  if (EMBEDDED) return;
  const edited = Object.keys(changes).length > 0;
  queueDraft({ entry, text: storedText(), place: currentPlace(), base }, edited);
  rememberAsLast(entry.id);
  // Without storage, the link is the only way back to a text that has not been edited.
  if (edited || saving !== "blocked") outdateAddress(entry.id);
}

/** Keeps the open link or lesson for good, because the reader has made something in its views. */
export function keepAsOwn(): void {
  const { open } = useDocuments.getState();
  if (open && !open.own) saveOpenDocument(asOwn(open));
}

/** Whether the stores are being filled with a knowledge base, which is no change of the reader's. */
export function isLoading(): boolean {
  return loading;
}

function noteEdit(): void {
  const { open } = useDocuments.getState();
  if (loading || !open) return;
  saveOpenDocument({ ...asOwn(open), revision: nextRevision() });
}

/** What makes an entry one of the reader's own, under a name by which they can find it. */
function asOwn({ id, name, own, origin, sheet, automaticName: isAutomatic }: Entry): Partial<Entry> {
  if (sheet !== undefined) return { own: true, name: own ? name : freeName(name, id) };
  // Storage may hold knowledge bases from a version that called them all "Untitled".
  if (!isAutomatic && !/^Untitled(?: \d+)?$/.test(name))
    return { own: true, name: own ? name : freeName(withRemark(name, "edited")) };
  const lesson = origin?.startsWith("lesson:") ? loadedLesson(origin.slice("lesson:".length)) : undefined;
  const example = { title: FIRST_EXAMPLE.name, text: FIRST_EXAMPLE.text };
  const wanted =
    automaticName(useProblem.getState().text, origin === FIRST_EXAMPLE_ORIGIN ? example : lesson) ??
    (own ? name : FIRST_NAME);
  return { own: true, automaticName: true, name: freeName(wanted, id) };
}

function rebase({ entry }: Draft): void {
  const { open } = useDocuments.getState();
  if (open?.id === entry.id && entry.revision.writer === TAB) base = entry.revision;
}

function keepBoth(draft: Draft): void {
  const { id, name, revision } = draft.entry;
  // The id comes from the revision, so that two tabs which recover the same draft make one copy.
  const copy = {
    id: `${revision.writer}-${revision.count}`,
    name: freeName(withRemark(name, "other version")),
  };
  const { open } = useDocuments.getState();
  if (open?.id === id && sameRevision(open.revision, revision)) {
    if (addressedId() === id) setAddress(copy.id);
    saveOpenDocument(copy);
  } else queueDraft({ ...draft, entry: { ...draft.entry, ...copy } }, true);
  notify({
    topic: "tabs",
    tone: "warning",
    title: `“${name}” was edited in two tabs at once.`,
    detail: `Both versions are kept. ${revision.writer === TAB ? "This tab's" : "One"} is now “${copy.name}”.`,
  });
}

async function followOtherTab(): Promise<void> {
  const { open, kept } = useDocuments.getState();
  const listed = kept.find(({ id }) => id === open?.id);
  if (!open || !listed || !sameRevision(open.revision, base)) return;
  if (sameRevision(listed.revision, base)) return useDocuments.setState({ open: listed });
  const newer = await readDraft(open.id);
  const now = useDocuments.getState().open;
  if (!newer || now?.id !== open.id || !sameRevision(now.revision, open.revision)) return;
  base = newer.base;
  useDocuments.setState({ open: newer.entry });
  const { text, work } = readStoredText(newer.entry, newer.text);
  load(() => {
    useSheetWork.setState(work, true);
    setText(text);
  });
  outdateAddress(open.id);
}

function rememberAsLast(id: string): void {
  if (lastOpenId() !== id) writeLocal(LAST_OPEN, id);
}

function nextRevision(): Revision {
  return { writer: TAB, count: ++edits };
}

function load(fill: () => void): void {
  loading = true;
  try {
    fill();
  } finally {
    loading = false;
  }
}
