import * as v from "valibot";
import { placeSchema, type Place } from "./snapshot";

const revisionSchema = v.object({ writer: v.string(), count: v.number() });

/** Names one state of a text: the tab that wrote it, and how many edits that tab had then made. */
export type Revision = v.InferOutput<typeof revisionSchema>;

/** Reads an entry. One of a later version does not pass, so it is neither listed nor changed. */
export const entrySchema = v.object({
  version: v.literal(1),
  id: v.string(),
  name: v.string(),
  /** True while the name is Hornbook's choice, and so follows the text. */
  automaticName: v.optional(v.boolean()),
  /** False for a link or a lesson that the reader has not worked on. */
  own: v.boolean(),
  /** The link or lesson that the text began as. */
  origin: v.optional(v.string()),
  lesson: v.optional(v.string()),
  /** For a sheet, its title. Its text is then JSON, with the Markdown and the answers. */
  sheet: v.optional(v.string()),
  revision: revisionSchema,
  savedAt: v.number(),
});

/** What the list of knowledge bases knows of each. */
export type Entry = v.InferOutput<typeof entrySchema>;

/** A knowledge base as it is kept. */
export interface Stored {
  readonly entry: Entry;
  readonly text: string;
  readonly place: Place;
}

/** A knowledge base on its way into storage, with the revision that its edits started from. */
export interface Draft extends Stored {
  readonly base: Revision;
}

export const storedSchema = v.object({ entry: entrySchema, text: v.string(), place: placeSchema });
export const draftSchema = v.object({ ...storedSchema.entries, base: revisionSchema });

/** Whether two revisions name the same text. */
export function sameRevision(first: Revision, second: Revision): boolean {
  return first.writer === second.writer && first.count === second.count;
}

/**
 * How a draft stands to the revision in storage: `ahead` has edits on top of it, `level` has the same text,
 * `behind` has nothing new, and `diverged` was edited while another tab edited it too.
 */
export function compareDraft(
  { entry: { revision }, base }: Draft,
  stored: Revision | undefined,
): "ahead" | "level" | "behind" | "diverged" {
  if (!stored) return "ahead";
  if (sameRevision(stored, revision)) return "level";
  if (stored.writer === revision.writer) return stored.count < revision.count ? "ahead" : "behind";
  if (sameRevision(stored, base)) return "ahead";
  return sameRevision(revision, base) ? "behind" : "diverged";
}

/** An id that no other tab will make. Plain http has no `crypto.randomUUID`. */
export function freshId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("");
}
