// What the links in a sheet stand for.
import { readLink } from "../../sharing/link";
import { FIRST_PLACE, type Place } from "../../sharing/snapshot";
import type { Sheet } from "../../teaching/sheets/sheet";

/** A place to which a sheet sends its reader. A pasted Share link brings its own knowledge base. */
export interface Scene extends Place {
  readonly text?: string | undefined;
}

/** Where a sheet opens: at the link that it defines as `[start]`, if it has one. */
export function startOf(sheet: Sheet): Place {
  const { query, settings, view, position, options } = read(sheet.links.get("start") ?? "") ?? FIRST_PLACE;
  return { query, settings, view, position, options };
}

/** The scene that a link's target stands for, if it sets the views. Without a query it has that of the start. */
export function sceneOf(sheet: Sheet, target: string): Scene | undefined {
  const scene = read(target);
  return scene && { ...scene, query: scene.query || startOf(sheet).query };
}

/** Whether a link's target is meant to set the views, even if it is damaged. */
export function isScene(target: string): boolean {
  return /^#(?:v\d+|kb|q|view|settings|position|options)=|^https?:[^#]*#(?:v\d+|kb)=/.test(target);
}

function read(target: string): Scene | undefined {
  const link = isScene(target) ? readLink(target.slice(target.indexOf("#"))) : undefined;
  return link?.kind === "snapshot" ? { ...link.snapshot, text: link.snapshot.text || undefined } : undefined;
}
