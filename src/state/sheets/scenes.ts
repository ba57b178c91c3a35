// Where the reader is within a lesson or a sheet, and how a link or a counterexample sets the views.
import * as v from "valibot";
import { FIRST_PLACE, type Place } from "../../sharing/snapshot";
import type { Counterexample } from "../../teaching/marking/marker";
import { cuesOf, type Cue } from "../../teaching/sheets/cues";
import type { Element } from "../../teaching/sheets/markdown";
import type { Page, Sheet } from "../../teaching/sheets/sheet";
import { markGiven, withUndo } from "../documents/undo";
import { linkedValue, useLinkState } from "../link-state";
import { showColumn } from "../page/display";
import { notify } from "../page/notices";
import { setQuery, setSettings, useProblem } from "../problem";
import { closeHouse } from "../views/house";
import { isScene, sceneOf } from "./links";
import { showPane, showKnowledgeBase } from "./playground";
import { useSheetWork } from "./work";

const page = linkedValue("options", "lesson.page", v.pipe(v.number(), v.integer(), v.minValue(0)), 0);

/** The name of the link that the reader last followed from this page. */
export const lastScene = linkedValue("options", "lesson.scene", v.nullable(v.string()), null);

/** Whether a presenter is showing the page itself, as a slide. */
export const showsSlide = linkedValue("options", "lesson.slide", v.boolean(), false);

/** The options that put something in front of the views, or beside them. */
const COVERING = ["debug.diagnosis", "house.open", "house.large"];

/** The number of the open page, which exists whatever a link says. */
export function usePageNumber({ pages }: Sheet): number {
  return Math.min(page.useValue(), pages.length - 1);
}

/** Opens a page, and leaves the views as they are. */
export function turnTo(number: number): void {
  page.set(number);
  lastScene.set(null);
}

/** How a link is known: by the name of its definition, or else by its target. */
export function nameOf({ name, target = "" }: Element): string {
  return name ?? target.slice(-200);
}

/** The links of a page that set the views, each once. */
export function scenesOn({ content }: Page): Cue[] {
  const cues = cuesOf(content).filter(({ link }) => isScene(link.target!));
  const seen = new Set<string>();
  return cues.filter(({ link }) => seen.size < seen.add(nameOf(link)).size);
}

/** Sets the views as a link has them. A lesson keeps the text in its editor, which is the student's work. */
export function followLink(sheet: Sheet, knowledgeBase: string, link: Element): void {
  const scene = sceneOf(sheet, link.target!);
  if (!scene)
    return notify({
      topic: "opening",
      tone: "error",
      title: "This link is damaged.",
      detail: "Tell the author of the sheet.",
    });
  if (useSheetWork.getState()) showKnowledgeBase(knowledgeBase, scene.text);
  // What an earlier link of the lesson has left in the views is not the student's, and needs no undo.
  else for (const target of sheet.links.values()) markGiven(sceneOf(sheet, target)!);
  showPlace(scene);
  lastScene.set(nameOf(link));
}

/** The place at which the views show a counterexample. */
export function placeOf({ query, view, settings, position = {}, options = {} }: Counterexample): Place {
  return {
    query: query ?? useProblem.getState().query,
    view,
    settings: { ...FIRST_PLACE.settings, ...settings },
    position,
    options,
  };
}

/** Sets the query and the views, and brings them into sight. What the reader has entered in other views stays. */
export function showPlace(place: Place): void {
  const { query, settings, view, position, options } = place;
  markGiven(place);
  withUndo(() => {
    setQuery(query);
    if (JSON.stringify(settings) !== JSON.stringify(useProblem.getState().settings)) setSettings(settings);
    const isKept = (key: string) => !key.startsWith(`${view}.`) && !COVERING.includes(key);
    const others = Object.entries(useLinkState.getState().options).filter(([key]) => isKept(key));
    useLinkState.setState({ view, position, options: { ...Object.fromEntries(others), ...options } });
  });
  showsSlide.set(false);
  showColumn("views");
  showPane("playground");
}

/** Moves a presentation on or back: each page is a slide, and then each of its links. Says whether it could move. */
export function advance(sheet: Sheet, direction: -1 | 1): boolean {
  const stops = sheet.pages.flatMap((each, number) =>
    [undefined, ...scenesOn(each)].map((cue) => ({ number, link: cue?.link })),
  );
  const [number, scene] = [Math.min(page.get(), sheet.pages.length - 1), lastScene.get()];
  const at = stops.findIndex(
    (stop) => stop.number === number && (stop.link ? nameOf(stop.link) : null) === scene,
  );
  const hasBegun = at >= 0 && (scene !== null || showsSlide.get());
  const stop = hasBegun ? stops[at + direction] : { number, link: undefined };
  if (!stop) return false;
  turnTo(stop.number);
  if (stop.link) followLink(sheet, sheet.pages[stop.number]!.knowledgeBase, stop.link);
  else {
    closeHouse();
    showsSlide.set(true);
  }
  return true;
}
