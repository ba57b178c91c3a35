// Fetches the bundled lessons. Each is a sheet, so the Markdown reader is fetched with the first.
import { fetchSheet, LESSONS } from "../../lessons/catalogue";
import type { Place } from "../../sharing/snapshot";
import type { Sheet } from "../../teaching/sheets/sheet";

/** A lesson of the course. Its last page is its task. */
export interface Lesson {
  readonly id: string;
  readonly title: string;
  readonly sheet: Sheet;
  /** Its knowledge base, and where it opens. */
  readonly text: string;
  readonly start: Place;
}

const loaded = new Map<string, Lesson>();

/** Fetches the lesson with this id, or gives undefined if there is none. */
export async function loadLesson(id: string): Promise<Lesson | undefined> {
  if (loaded.has(id) || !LESSONS.some((lesson) => lesson.id === id)) return loaded.get(id);
  const [source, { readSheet }, { startOf }] = await Promise.all([
    fetchSheet(id),
    import("../../teaching/sheets/read"),
    import("../sheets/links"),
  ]);
  const read = readSheet(source);
  // The knowledge base stands above the first heading. It is shown in the editor, and not as a page.
  const sheet = { ...read, pages: read.pages.filter(({ heading }) => heading !== "") };
  loaded.set(id, {
    id,
    title: sheet.title,
    sheet,
    text: `${sheet.pages[0]!.knowledgeBase}\n`,
    start: startOf(sheet),
  });
  return loaded.get(id);
}

/** A lesson that has been fetched already, so that it can be shown together with its knowledge base. */
export function loadedLesson(id: string): Lesson | undefined {
  return loaded.get(id);
}
