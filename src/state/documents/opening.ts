// Opens links, lessons and kept knowledge bases. A link or a lesson always opens as a new knowledge base,
// so nothing of the reader's is overwritten.

import { FIRST_EXAMPLE, FIRST_EXAMPLE_ORIGIN } from "../../lessons/first-example";
import { LIMITS } from "../../logic/limits";
import { decodeText } from "../../logic/syntax/decode";
import { checksum } from "../../sharing/checksum";
import { isSheet } from "../../sharing/is-sheet";
import { isEmbedded } from "../../sharing/fragment";
import { readLink, type Link, type LinkFault } from "../../sharing/link";
import { FIRST_NAME, tidyName } from "../../sharing/names";
import { FIRST_PLACE, type Snapshot } from "../../sharing/snapshot";
import type { Arrival } from "../sheets/opening";
import { addressedId, addressedOrigin, setAddress } from "./address";
import { EMBEDDED, showColumn } from "../page/display";
import { useDocuments } from "./documents";
import { LOAD_FAILURE } from "../page/load-failures";
import { notify, type PageNotice } from "../page/notices";
import { saveOpenDocument, lastOpenId, newEntry, showDocument, startSaving } from "./saving";
import { loadLesson } from "../lessons/course";
import { readDraft } from "./document-store";

/** Puts something that has been fetched on the page, or says why it could not be. */
type Fetched = (() => void) | Pick<PageNotice, "title" | "detail" | "actions">;

const FAULTS: Record<LinkFault, Fetched> = {
  damaged: {
    title: "This link is damaged.",
    detail: "Some of it was changed or lost on the way. Copy the whole link again, or ask for a new one.",
  },
  truncated: {
    title: "This link is incomplete or damaged.",
    detail: "Its end seems to be cut off, as mail and chat programs do to long links. Copy all of it again.",
  },
  newer: {
    title: "This link was made by a newer version of Hornbook.",
    detail: "Update this page if it offers to, or open the link on the site where it was made.",
  },
  "too-large": {
    title: "This link is too large to open.",
    detail: `It holds more than the limit of ${LIMITS.sourceBytes / 1e6} MB for a knowledge base.`,
  },
};

let requests = 0;

/** Opens what the address names, or else the reader's latest work, and follows the address from then on. */
export async function startOpening(): Promise<void> {
  if (!EMBEDDED) await startSaving();
  // Unlike hashchange, this also reports going Back between knowledge bases whose addresses are the same.
  addEventListener("popstate", () => void followAddress());
  await followAddress();
}

/** Opens a lesson as it is given. A copy that the reader has edited is kept, and offered. */
export function openLesson(id: string): Promise<void> {
  return open(() => fetchLink({ kind: "lesson", id, place: {} }, `#lesson=${encodeURIComponent(id)}`));
}

/** Opens the text of a sheet that was read from a file. */
export function openSheetFile(text: string): Promise<void> {
  return open(() => fetchSheet(text, {}));
}

/** Opens one of the problem sheets that come with Hornbook, or a new sheet from the `template`. */
export function openBundledSheet(id: string): Promise<void> {
  return open(async () => (await import("../sheets/opening")).fetchBundled(id));
}

/** Opens what a link names, as if it had been followed. */
export function openLink(fragment: string): Promise<void> {
  return open(() => fetchLink(readLink(fragment), fragment));
}

/** Hides the lesson, and keeps its knowledge base open. */
export function closeLesson(): void {
  saveOpenDocument({ lesson: undefined });
}

/** Opens one of the knowledge bases that this browser keeps. */
export function openKept(id: string): Promise<void> {
  return open(async () => (await fetchKept(id, "")) ?? { title: "That knowledge base could not be read." });
}

/** Opens the reader's latest work, or the first example if there is none. */
export function openLatest(): Promise<void> {
  return open(fetchLatest);
}

async function followAddress(): Promise<void> {
  const fragment = location.hash;
  if (isEmbedded(fragment) !== EMBEDDED) return location.reload();
  const id = addressedId();
  // A link that could not be opened leaves two steps of the history with one knowledge base.
  if (id !== undefined && id === useDocuments.getState().open?.id) return open(async () => () => undefined);
  const origin = fragment === "" ? addressedOrigin() : undefined;
  await open(
    async () =>
      (await fetchKept(id, fragment)) ??
      (origin === undefined ? fetchLink(readLink(fragment), fragment) : fetchOrigin(origin)),
  );
}

/** Fetches and shows something, unless the reader has asked for something else meanwhile. */
async function open(fetch: () => Promise<Fetched>): Promise<void> {
  const request = ++requests;
  const arrival = await fetch().catch((): Fetched => LOAD_FAILURE);
  const needsStandIn = typeof arrival !== "function" && !useDocuments.getState().open;
  const standIn = needsStandIn && !EMBEDDED ? await fetchLatest() : showBlank;
  if (request !== requests) return;
  if (typeof arrival === "function") return arrival();
  const current = useDocuments.getState().open;
  if (!current) standIn();
  else if (addressedId() !== current.id) setAddress(current.id);
  notify({ topic: "opening", tone: "error", ...arrival });
}

async function fetchKept(id: string | undefined, fragment: string): Promise<(() => void) | undefined> {
  const draft = id === undefined || EMBEDDED ? undefined : await readDraft(id);
  return draft && (() => showDocument(draft, fragment));
}

async function fetchLatest(): Promise<() => void> {
  const kept = EMBEDDED
    ? undefined
    : ((await fetchKept(lastOpenId(), "")) ?? (await fetchKept(useDocuments.getState().kept[0]?.id, "")));
  return kept ?? showFirstExample;
}

/** For a step of the history whose knowledge base is not stored: its latest visit, or else its original. */
async function fetchOrigin(origin: string): Promise<Fetched> {
  const visited = useDocuments.getState().kept.find((entry) => !entry.own && entry.origin === origin);
  const kept = await fetchKept(visited?.id, "");
  if (kept) return kept;
  if (origin === FIRST_EXAMPLE_ORIGIN) return showFirstExample;
  const [, kind, name = ""] = /^(lesson|src):(.*)/.exec(origin) ?? [];
  return kind ? fetchLink(readLink(`${kind}=${encodeURIComponent(name)}`), "") : fetchLatest();
}

async function fetchLink(link: Link, fragment: string): Promise<Fetched> {
  switch (link.kind) {
    case "none":
      return fetchLatest();
    case "refused":
      return FAULTS[link.fault];
    case "snapshot": {
      const { text } = link.snapshot;
      const origin = `link:${checksum(text)}`;
      return isSheet(text)
        ? fetchSheet(text, { origin, fragment })
        : () => visit(link.snapshot, origin, fragment);
    }
    case "lesson": {
      const lesson = await loadLesson(link.id);
      if (!lesson)
        return { title: `There is no lesson “${tidyName(link.id)}”.`, detail: "Lessons lists them all." };
      const { text, title: name, id, start } = lesson;
      // The lesson's step belongs to the lesson's query.
      const position = link.place.query === undefined ? start.position : undefined;
      const snapshot = { ...start, position, ...link.place, text, name, lesson: id };
      // A link to a lesson, and to no place in it, is a link to its text.
      const toText = fragment !== "" && Object.keys(link.place).length === 0;
      return () => {
        visit(snapshot, `lesson:${link.id}`, fragment);
        if (toText) showColumn("editor");
      };
    }
    case "source": {
      notify({ topic: "opening", tone: "info", title: "Fetching the file that this link names…" });
      const { fetchSource, parseUrl } = await import("../../sharing/source");
      const fetched = await fetchSource(link.url, location.href);
      if (fetched.ok && isSheet(fetched.text))
        return fetchSheet(fetched.text, { origin: `src:${fetched.url}`, fragment, place: link.place });
      if (fetched.ok) return () => visit({ ...fetched, ...link.place }, `src:${fetched.url}`, fragment);
      const again = { label: "Try again", run: () => void open(() => fetchLink(link, fragment)) };
      const origin = `src:${parseUrl(link.url, location.href)?.href}`;
      const sheet = useDocuments
        .getState()
        .kept.find((kept) => kept.sheet !== undefined && kept.origin === origin);
      const showKept = await fetchKept(sheet?.id, fragment);
      if (!showKept)
        return { title: "The linked file could not be opened.", detail: fetched.message, actions: [again] };
      // A student can go on with a sheet while offline.
      return () => {
        showKept();
        notify({
          topic: "opening",
          tone: "info",
          title: "This is your saved copy of the sheet.",
          detail: fetched.message,
          actions: [again],
        });
      };
    }
  }
}

async function fetchSheet(text: string, arrival: Arrival): Promise<Fetched> {
  return (await import("../sheets/opening")).fetchOpening(text, arrival);
}

function visit(snapshot: Partial<Snapshot> & { text: string }, origin: string, fragment: string): void {
  const { text, name = "From a link", lesson, query = "", position = {}, options = {} } = snapshot;
  const { settings = FIRST_PLACE.settings, view = FIRST_PLACE.view } = snapshot;
  // The name of a file or of a shared link is its author's choice, and is worth keeping.
  const automaticName = snapshot.name === undefined || !/^(?:link|src):/.test(origin);
  const entry = newEntry({ name: tidyName(name), automaticName, own: false, origin, lesson });
  const decoded = decodeText(text);
  showDocument(
    { entry, text: decoded.ok ? decoded.text : text, place: { query, settings, view, position, options } },
    fragment,
  );
  const edited = useDocuments.getState().kept.find((kept) => kept.own && kept.origin === origin);
  if (!edited) return;
  notify({
    topic: "opening",
    tone: "info",
    title: `This is the original. Your edits are kept as “${edited.name}”.`,
    actions: [{ label: "Open my version", run: () => void openKept(edited.id) }],
  });
}

function showFirstExample(): void {
  visit(FIRST_EXAMPLE, FIRST_EXAMPLE_ORIGIN, "");
}

function showBlank(): void {
  showDocument({
    entry: newEntry({ name: FIRST_NAME, automaticName: true, own: true }),
    text: "",
    place: FIRST_PLACE,
  });
}
