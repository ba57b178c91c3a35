import * as v from "valibot";
import { DEFAULT_SETTINGS, type SearchSettings } from "../logic/top-down/settings";

/** The views, by the names that links use. */
export const VIEWS = ["derivation", "search", "model", "semantics", "unify"] as const;

/** What the reader is doing with a knowledge base: everything but its text. */
export interface Place {
  readonly query: string;
  readonly settings: SearchSettings;
  readonly view: (typeof VIEWS)[number];
  readonly position: Readonly<Record<string, unknown>>;
  readonly options: Readonly<Record<string, unknown>>;
}

/** All that a link restores. */
export interface Snapshot extends Place {
  readonly text: string;
  readonly name?: string;
  /** The id of the lesson that is shown beside the text. */
  readonly lesson?: string;
}

/** Where a knowledge base opens when nothing says otherwise. */
export const FIRST_PLACE: Place = {
  query: "",
  settings: DEFAULT_SETTINGS,
  view: "derivation",
  position: {},
  options: {},
};

/** Deeper values would overflow the stack of `JSON.stringify` and `postMessage`; no view needs them. */
const VALUE_NESTING = 32;

function isShallow(values: Record<string, unknown>): boolean {
  let level: unknown[] = [values];
  for (let depth = 0; depth < VALUE_NESTING && level.length > 0; depth++)
    level = level.flatMap((item) => (typeof item === "object" && item ? Object.values(item) : []));
  return level.length === 0;
}

const viewValues = v.fallback(v.pipe(v.record(v.string(), v.unknown()), v.check(isShallow)), {});

const settingsSchema = v.object({
  strategy: v.fallback(v.picklist(["depth-first", "breadth-first", "iterative-deepening"]), "depth-first"),
  select: v.fallback(v.picklist(["leftmost", "rightmost"]), "leftmost"),
  depth: v.fallback(v.nullable(v.pipe(v.number(), v.safeInteger(), v.minValue(0))), null),
  replies: v.fallback(v.array(v.tuple([v.string(), v.picklist(["yes", "no", "unknown"])])), []),
  input: v.fallback(v.optional(v.string()), undefined),
  seed: v.fallback(v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(0))), undefined),
});

/** Reads a place. A field that is missing, or that a later version has widened, reads as its default. */
export const placeSchema = v.object({
  query: v.fallback(v.string(), ""),
  settings: v.fallback(settingsSchema as v.GenericSchema<unknown, SearchSettings>, DEFAULT_SETTINGS),
  view: v.fallback(v.picklist(VIEWS), "derivation"),
  position: viewValues,
  options: viewValues,
});

/** Reads a snapshot, of which only the text is required. */
export const snapshotSchema = v.object({
  ...placeSchema.entries,
  text: v.string(),
  name: v.fallback(v.optional(v.string()), undefined),
  lesson: v.fallback(v.optional(v.string()), undefined),
});
