import * as v from "valibot";
import { persistentStore } from "./persistent-store";

const ZOOM = { least: 0.6, most: 2, step: 0.1 };

/** The editor's share of the page's width, in percent. */
export const EDITOR_WIDTH = { least: 15, usual: 30.5, most: 70 };

function within({ least, most }: { least: number; most: number }) {
  return v.pipe(v.number(), v.toMinValue(least), v.toMaxValue(most));
}

const schema = v.object({
  theme: v.fallback(v.picklist(["system", "light", "dark"]), "system"),
  /** Scales the type while presenting. */
  zoom: v.fallback(within(ZOOM), 1),
  editorWidth: v.fallback(within(EDITOR_WIDTH), EDITOR_WIDTH.usual),
});

/** How the reader likes the page. */
export const usePreferences = persistentStore("preferences", schema, v.parse(schema, {}));

/** Makes the presented type larger or smaller by some steps. */
export function scaleType(steps: number): void {
  const wanted = Number((usePreferences.getState().zoom + steps * ZOOM.step).toFixed(1));
  usePreferences.setState({ zoom: v.parse(within(ZOOM), wanted) });
}

/** Moves the rule between the editor and the views, as far as it may go. */
export function setEditorWidth(percent: number): void {
  usePreferences.setState({ editorWidth: v.parse(within(EDITOR_WIDTH), percent) });
}
