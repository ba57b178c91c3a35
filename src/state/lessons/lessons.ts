// Where the reader is within a lesson, and how they move through it.
import * as v from "valibot";
import { neighbourOf } from "../../lessons/catalogue";
import type { Lesson } from "../../lessons/lesson";
import type { Page } from "../../lessons/prose";
import type { Place } from "../../sharing/snapshot";
import { useDocuments } from "../documents/documents";
import { openLesson } from "../documents/opening";
import { markGiven, withUndo } from "../documents/undo";
import { linkedValue, useLinkState } from "../link-state";
import { showColumn } from "../page/display";
import { persistentStore } from "../page/persistent-store";
import { setQuery, setSettings, useProblem } from "../problem";
import { highlight } from "../views/highlights";
import { closeHouse } from "../views/house";
import { placeOf } from "./scenes";

const page = linkedValue("options", "lesson.page", v.pipe(v.number(), v.integer(), v.minValue(0)), 0);

/** The name of the scene that the reader last went to from this page. */
export const lastScene = linkedValue("options", "lesson.scene", v.nullable(v.string()), null);

/** Whether a presenter is showing the page itself, as a slide. */
export const showsSlide = linkedValue("options", "lesson.slide", v.boolean(), false);

/** The options that put something in front of the views, or beside them. */
const COVERING = ["debug.diagnosis", "house.open", "house.large"];

/** The ids of the lessons whose tasks the reader has solved. */
export const useSolved = persistentStore<readonly string[]>("solved", v.array(v.string()), []);

/** Remembers that a lesson's task is solved. */
export function markSolved(id: string): void {
  if (!useSolved.getState().includes(id)) useSolved.setState((solved) => [...solved, id], true);
}

/** The number of the open page, which exists whatever a link says. */
export function usePageNumber(pages: readonly Page[]): number {
  return Math.min(page.useValue(), pages.length - 1);
}

/** Opens a page, and leaves the views as they are. */
export function turnTo(number: number): void {
  page.set(number);
  lastScene.set(null);
}

/** Opens a lesson at its first page, with its text in sight. */
export async function readLesson(id: string): Promise<void> {
  await openLesson(id);
  if (useDocuments.getState().open?.lesson !== id) return;
  // A view that is hidden from under the pointer never hears that the pointer has left.
  highlight();
}

/** Sets the query and the views as a scene has them. What the reader has entered in other views stays. */
export function showScene(lesson: Lesson, name: string): void {
  for (const scene of Object.values(lesson.scenes)) markGiven(placeOf(lesson, scene));
  withUndo(() => {
    goToPlace(placeOf(lesson, lesson.scenes[name]!));
    lastScene.set(name);
  });
  showsSlide.set(false);
  showColumn("views");
}

function goToPlace({ query, settings, view, position, options }: Place): void {
  setQuery(query);
  if (JSON.stringify(settings) !== JSON.stringify(useProblem.getState().settings)) setSettings(settings);
  const isKept = (key: string) => !key.startsWith(`${view}.`) && !COVERING.includes(key);
  const others = Object.entries(useLinkState.getState().options).filter(([key]) => isKept(key));
  useLinkState.setState({ view, position, options: { ...Object.fromEntries(others), ...options } });
}

/** Moves a presentation on or back. It shows each page as a slide, then each of its scenes, and then the next lesson. */
export function advance(lesson: Lesson, pages: readonly Page[], direction: -1 | 1): void {
  const stops = pages.flatMap(({ cues }, number) =>
    [null, ...cues.map(({ scene }) => scene)].map((scene) => ({ number, scene })),
  );
  const [number, scene] = [Math.min(page.get(), pages.length - 1), lastScene.get()];
  const at = stops.findIndex((stop) => stop.number === number && stop.scene === scene);
  const hasBegun = at >= 0 && (scene !== null || showsSlide.get());
  const stop = hasBegun ? stops[at + direction] : { number, scene: null };
  if (!stop) return direction === 1 ? presentNext(lesson) : undefined;
  turnTo(stop.number);
  if (stop.scene !== null) return showScene(lesson, stop.scene);
  closeHouse();
  showsSlide.set(true);
}

function presentNext({ id }: Lesson): void {
  const next = neighbourOf(id, 1);
  if (!next) return;
  void openLesson(next.id).then(() => showsSlide.set(useDocuments.getState().open?.lesson === next.id));
}
