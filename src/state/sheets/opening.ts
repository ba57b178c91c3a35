// Opens a sheet from a link or a file. A student's answers to it, or to an earlier version, come back with it.
import { fetchSheet } from "../../lessons/catalogue";
import { tidyName, withRemark } from "../../sharing/names";
import { isSheet } from "../../sharing/is-sheet";
import { fetchSource } from "../../sharing/source";
import type { Place } from "../../sharing/snapshot";
import { answersIn, carriedOver, withAnswers } from "../../teaching/sheets/copies";
import { readSheet } from "../../teaching/sheets/read";
import type { Sheet } from "../../teaching/sheets/sheet";
import { readDraft } from "../documents/document-store";
import { freeName, useDocuments } from "../documents/documents";
import { keepAsOwn, newEntry, saveOpenDocument, showDocument } from "../documents/saving";
import { EMBEDDED } from "../page/display";
import { notify } from "../page/notices";
import { startOf } from "./links";
import { sheetMode } from "./open-sheet";
import { editorText, optionsFor, showPane } from "./playground";
import { readStoredText, storedText, useSheetWork, type SheetWork } from "./work";

/** How a sheet came. */
export interface Arrival {
  /** The link that it came by, as an entry names it. A file has none. */
  readonly origin?: string;
  readonly fragment?: string;
  readonly place?: Partial<Place>;
}

let justFetched: string | undefined;

/** Gets a sheet ready, and gives what puts it on the page. Nothing that is kept is changed. */
export async function fetchOpening(text: string, arrival: Arrival = {}): Promise<() => void> {
  justFetched = arrival.origin;
  const file = readSheet(text);
  const { student } = file.frontMatter;
  const isHandIn = file.answers.length > 0 || student !== "";
  const sheet = isHandIn ? readSheet(withAnswers(file, [], "")) : file;
  const work: SheetWork = {
    source: sheet.source,
    answers: answersIn(file).map(([id, answer]) => [id, answer]),
    student,
  };
  if (isHandIn || EMBEDDED) return () => show(sheet, work, arrival);

  const versions = await keptVersions(sheet, arrival.origin);
  // A hand-in that was only opened and read is someone else's work.
  const worked = versions.filter(({ draft, kept }) => draft.entry.own && kept.answers.length > 0);
  const [answered] = worked;
  const same = (answered ? worked : versions.filter(({ kept }) => kept.answers.length === 0)).find(
    ({ kept }) => kept.source === sheet.source,
  );
  if (same) return () => showKept(same.draft, arrival);
  if (!answered) return () => show(sheet, work, arrival);

  const answers = carriedOver(answered.kept.answers, readSheet(answered.kept.source), sheet).map(
    ([id, answer]): [string, string] => [id, answer],
  );
  if (!answers.some(([id]) => sheet.questions.some((question) => question.id === id)))
    return () => show(sheet, work, arrival);
  return () => {
    show(sheet, { ...work, answers, student: answered.kept.student }, arrival);
    saveOpenDocument({
      own: true,
      automaticName: false,
      name: freeName(withRemark(tidyName(sheet.title), "new version")),
    });
    notify({
      topic: "opening",
      tone: "info",
      title: "This sheet has changed since you last opened it.",
      detail: `Your answers were copied to this version, so check them again. The earlier one is kept as “${answered.draft.entry.name}”.`,
    });
  };
}

/** The same for a sheet that comes with Hornbook. The template opens as a new sheet, ready to be edited. */
export async function fetchBundled(id: string): Promise<() => void> {
  const source = await fetchSheet(id);
  if (id !== "template") return fetchOpening(source);
  return () => {
    show(
      readSheet(source),
      { source, answers: [], student: "" },
      { place: { options: { "sheet.mode": "edit" } } },
    );
    keepAsOwn();
    showPane("source");
  };
}

/** If the open sheet came from an address, and the file there has changed since, offers the new version. */
export async function offerCorrection(openLink: (fragment: string) => void): Promise<void> {
  const { open } = useDocuments.getState();
  const url = /^src:(.*)/.exec(open?.origin ?? "")?.[1];
  if (url === undefined || open?.origin === justFetched || sheetMode.get() !== null) return;
  const fetched = await fetchSource(url, location.href);
  if (!fetched.ok || !isSheet(fetched.text) || useDocuments.getState().open?.id !== open?.id) return;
  if (fetched.text === useSheetWork.getState()?.source) return;
  notify({
    topic: "opening",
    tone: "info",
    title: "There is a new version of this sheet.",
    actions: [{ label: "Open it with my answers", run: () => openLink(`#src=${encodeURIComponent(url)}`) }],
  });
}

/** The kept sheets with this one's title, or from its address, latest first. */
async function keptVersions({ title }: Sheet, origin: string | undefined) {
  const isVersion = (entry: { sheet?: string | undefined; origin?: string | undefined }) =>
    entry.sheet !== undefined &&
    (entry.sheet === tidyName(title) || (origin !== undefined && entry.origin === origin));
  const drafts = await Promise.all(
    useDocuments
      .getState()
      .kept.filter(isVersion)
      .map(({ id }) => readDraft(id)),
  );
  return drafts.flatMap((draft) => {
    const kept = draft && readStoredText(draft.entry, draft.text).work;
    return draft && kept ? { draft, kept } : [];
  });
}

function showKept(
  draft: NonNullable<Awaited<ReturnType<typeof readDraft>>>,
  { fragment, place }: Arrival,
): void {
  const asked = place?.query === undefined ? {} : { ...place, position: place.position ?? {} };
  showDocument(
    { ...draft, place: { ...draft.place, ...asked, options: { ...draft.place.options, ...place?.options } } },
    fragment,
  );
  showPane("sheet");
}

function show(sheet: Sheet, work: SheetWork, { origin, fragment, place }: Arrival): void {
  const name = tidyName(sheet.title);
  const knowledgeBase = sheet.pages.find((page) => page.knowledgeBase !== "")?.knowledgeBase ?? "";
  const start = { ...startOf(sheet), ...place };
  showDocument(
    {
      entry: newEntry({
        name,
        automaticName: true,
        own: false,
        origin: origin ?? `file:${name}`,
        sheet: name,
      }),
      text: storedText(work, editorText(knowledgeBase)),
      place: { ...start, options: { ...start.options, ...optionsFor(knowledgeBase) } },
    },
    fragment,
  );
  // A file cannot be fetched again, so it is kept even before it is worked on.
  if (origin === undefined) saveOpenDocument();
  showPane("sheet");
}
