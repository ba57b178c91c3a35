import { parse, safeParse } from "valibot";
import { LIMITS } from "../logic/limits";
import { checksum } from "./checksum";
import { readFields } from "./fragment";
import { pack, unpack, type UnpackFault } from "./packing";
import { FIRST_PLACE, placeSchema, snapshotSchema, VIEWS, type Place, type Snapshot } from "./snapshot";

/** Why a link cannot be opened. */
export type LinkFault = UnpackFault | "newer";

/** What the fragment of an address asks for. */
export type Link =
  | { readonly kind: "none" }
  | { readonly kind: "snapshot"; readonly snapshot: Snapshot }
  | { readonly kind: "lesson"; readonly id: string; readonly place: Partial<Place> }
  | { readonly kind: "source"; readonly url: string; readonly place: Partial<Place> }
  | { readonly kind: "refused"; readonly fault: LinkFault };

/** Characters in the whole address of a link. Firefox refuses more. */
export const LONGEST_ADDRESS = 1_000_000;

/** JSON doubles line ends and quotes, and the views' state needs room too. */
const JSON_BYTES = 2 * LIMITS.sourceBytes + 1_000_000;

/** Deflate has no checksum, so without one a changed character could open as a different program. */
const CHECK = /^\{"check":"([^"]*)",/;

/** The fragment, from its `#`, of a link that restores a snapshot. Whatever is left out takes its default. */
export function writeLink({ text, ...rest }: Partial<Snapshot> & { readonly text: string }): string {
  const defaults: Record<string, unknown> = { ...FIRST_PLACE };
  const unusual = Object.entries(rest).filter(
    ([field, value]) => JSON.stringify(value) !== JSON.stringify(defaults[field]),
  );
  const fields = JSON.stringify({ text, ...Object.fromEntries(unusual) }).slice(1);
  return `#v1=${pack(`{"check":"${checksum(fields)}",${fields}`)}`;
}

/** Reads any fragment, with or without its `#`. Never throws. */
export function readLink(fragment: string): Link {
  const fields = readFields(fragment);
  if (!fields) return refused("damaged");
  const [packed, text, id, url] = ["v1", "kb", "lesson", "src"].map((name) => fields.get(name));
  if (packed !== undefined) return readPacked(packed);
  if ([...fields.keys()].some((name) => /^v[1-9]\d*$/.test(name))) return refused("newer");
  const place = readPlace(fields);
  if (!place) return refused("damaged");
  if (id !== undefined) return { kind: "lesson", id, place };
  if (url !== undefined) return { kind: "source", url, place };
  if (text === undefined && Object.keys(place).length === 0) return { kind: "none" };
  return withinLimit({ ...FIRST_PLACE, ...place, text: text ?? "" });
}

/** Whether a text is small enough to be a knowledge base, and so to be opened from a link. */
export function fitsInLink(text: string): boolean {
  return new TextEncoder().encode(text).length <= LIMITS.sourceBytes;
}

function readPlace(fields: ReadonlyMap<string, string>): Partial<Place> | undefined {
  const query = fields.get("q");
  const view = VIEWS.find((name) => name === fields.get("view"));
  const place = { ...(query !== undefined && { query }), ...(view && { view }) };
  try {
    const given = (["settings", "position", "options"] as const).filter((name) => fields.has(name));
    const read = given.map((name) => [name, parse(placeSchema.entries[name], JSON.parse(fields.get(name)!))]);
    return { ...place, ...(Object.fromEntries(read) as Partial<Place>) };
  } catch {
    return undefined;
  }
}

function readPacked(packed: string): Link {
  // Mail and chat programs take the punctuation after a link for a part of it.
  const unpacked = unpack(packed.replace(/[=.,;:!?)\]>]{1,4}$/, ""), JSON_BYTES);
  if ("damage" in unpacked) return refused(unpacked.damage);
  const check = CHECK.exec(unpacked.text);
  if (check && check[1] !== checksum(unpacked.text.slice(check[0].length))) return refused("damaged");
  try {
    const parsed = safeParse(snapshotSchema, JSON.parse(unpacked.text));
    return parsed.success ? withinLimit(parsed.output) : refused("damaged");
  } catch {
    return refused("damaged");
  }
}

function withinLimit(snapshot: Snapshot): Link {
  return fitsInLink(snapshot.text) ? { kind: "snapshot", snapshot } : refused("too-large");
}

function refused(fault: LinkFault): Link {
  return { kind: "refused", fault };
}
