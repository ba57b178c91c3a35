import type { Lesson, Scene } from "../../lessons/lesson";
import { FIRST_PLACE, type Place } from "../../sharing/snapshot";

/** The query, settings and views' state that one of a lesson's scenes stands for. */
export function placeOf({ scenes }: Lesson, scene: Scene): Place {
  const { query = scenes.start.query, view = FIRST_PLACE.view, position = {}, options = {} } = scene;
  return { query, view, position, options, settings: { ...FIRST_PLACE.settings, ...scene.settings } };
}
