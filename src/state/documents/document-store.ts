// This tab's side of storage: it sends drafts to the database, and tells the other tabs.
import { readEntries, readStored, removeStored, writeDraft } from "../../sharing/database";
import { Outbox } from "../../sharing/outbox";
import { freshId, type Draft, type Entry } from "../../sharing/stored";
import { useDocuments } from "./documents";

/** Names this tab as the writer of revisions. */
export const TAB = freshId();

const DELAY_MS = 200;
/** A database that has not answered by now is taken to be blocked, so that the page can start. */
const TIMEOUT_MS = 8000;
/** A longer text goes into the journal only when the tab is hidden, since typing would wait for it. */
const JOURNAL_LENGTH = 50_000;
/** How many links and lessons that were used but not edited are kept. */
const VISITS = 5;

/** What the open knowledge base must hear of. */
interface StoreListener {
  stored(draft: Draft): void;
  /** The draft has left the outbox unstored, because another tab has edited the same knowledge base. */
  diverged(draft: Draft): void;
  /** The list has been read afresh, and may show another tab's changes. */
  listed(): void;
}

const outbox = new Outbox(TAB);
let listener: StoreListener | undefined;
let channel: BroadcastChannel | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let flushing = Promise.resolve();
let entries: readonly Entry[] = [];

/** Connects to storage, and stores whatever tabs that have closed left unfinished. */
export async function openDocumentStore(interested: StoreListener): Promise<void> {
  listener = interested;
  const catchUp = () => void list().catch(fail);
  try {
    channel = new BroadcastChannel("hornbook");
    channel.onmessage = catchUp;
  } catch (error) {
    fail(error);
  }
  // A tab that was frozen in the background has missed messages.
  document.addEventListener("visibilitychange", () => (document.hidden ? saveBeforeLeaving() : catchUp()));
  addEventListener("pagehide", saveBeforeLeaving);
  addEventListener("beforeunload", (event) => {
    if (!outbox.writeJournal()) event.preventDefault();
  });
  outbox.recover();
  await withTimeout(list().then(flush)).catch(fail);
}

/** Queues a draft to be stored shortly. */
export function queueDraft(draft: Draft, edited: boolean): void {
  outbox.add(draft, document.hidden || (edited && draft.text.length <= JOURNAL_LENGTH));
  publish();
  if (edited && useDocuments.getState().saving === "saved") useDocuments.setState({ saving: "waiting" });
  timer ??= setTimeout(() => void flush(), DELAY_MS);
}

/** A kept knowledge base with its latest edits, whether or not they could be stored. */
export async function readDraft(id: string): Promise<Draft | undefined> {
  const waiting = outbox.latest(id);
  if (waiting || !entries.some((entry) => entry.id === id)) return waiting;
  const stored = await withTimeout(readStored(id)).catch(fail);
  return outbox.latest(id) ?? (stored && { ...stored, base: stored.entry.revision });
}

/** Removes a knowledge base, stored or not. The room that this makes may let other drafts in. */
export async function discard(id: string): Promise<void> {
  outbox.remove(({ entry }) => entry.id === id);
  entries = entries.filter((entry) => entry.id !== id);
  publish();
  await removeStored(id).then(flush, fail);
  channel?.postMessage("changed");
}

function saveBeforeLeaving(): void {
  outbox.writeJournal();
  if (outbox.waiting.length > 0) void flush();
}

function flush(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  return (flushing = flushing.then(storeWaiting).catch(fail));
}

async function storeWaiting(): Promise<void> {
  const failures: unknown[] = [];
  const drafts = outbox.waiting;
  // One draft that is too large for the room left must not hold up the others.
  for (const draft of drafts) await store(draft).catch((error: unknown) => failures.push(error));
  await list();
  if (drafts.length > failures.length) channel?.postMessage("changed");
  if (failures.length > 0) throw failures[0];
  if (outbox.waiting.length === 0) useDocuments.setState({ saving: "saved" });
  for (const { id } of surplusVisits()) await removeStored(id, ({ own }) => !own);
}

async function store(draft: Draft): Promise<void> {
  if (!outbox.waiting.includes(draft)) return;
  const { id } = draft.entry;
  if ((await withTimeout(writeDraft(draft))) !== "diverged") {
    entries = [...entries.filter((entry) => entry.id !== id), draft.entry];
    outbox.remove((other) => other === draft);
    return listener?.stored(draft);
  }
  // If typing has gone on meanwhile, the newer draft will diverge in its turn.
  if (!outbox.waiting.includes(draft)) return;
  outbox.remove((other) => other === draft);
  listener?.diverged(draft);
}

async function list(): Promise<void> {
  entries = await readEntries();
  publish();
  listener?.listed();
}

function publish(): void {
  const all = [...entries, ...outbox.waiting.map(({ entry }) => entry)];
  const surplus = new Set(surplusVisits().map(({ id }) => id));
  const kept = [...new Map(all.map((entry) => [entry.id, entry])).values()];
  useDocuments.setState({ kept: kept.filter(({ id, own }) => own || !surplus.has(id)).sort(latestFirst) });
}

/** The unedited visits that are too old, or that a later visit to the same link or lesson has replaced. */
function surplusVisits(): Entry[] {
  const visits = entries.filter(({ own }) => !own).sort(latestFirst);
  const latest = visits.filter((visit) => visit === visits.find(({ origin }) => origin === visit.origin));
  return visits.filter((visit) => !latest.slice(0, VISITS).includes(visit));
}

function latestFirst(first: Entry, second: Entry): number {
  return second.savedAt - first.savedAt;
}

function withTimeout<Result>(work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timeout = setTimeout(() => reject(new Error("The database does not answer.")), TIMEOUT_MS);
    void work.then(resolve, reject).finally(() => clearTimeout(timeout));
  });
}

function fail(error: unknown): undefined {
  const full = error instanceof DOMException && error.name === "QuotaExceededError";
  useDocuments.setState({ saving: full ? "full" : "blocked" });
  publish();
}
