import { FIRST_PLACE, type Place } from "./snapshot";

/** What would end a field, or a link in Markdown. An `&` before a space is the book's "and", and can stay. */
const UNSAFE = /[%<>\\|+\n\r]|&(?! )/g;

/** A plain link to a place, which a person can read and edit. With a text, it carries its own knowledge base. */
export function writePlaceLink({ query, view, settings, position, options }: Place, text?: string): string {
  const usual: Record<string, unknown> = { ...FIRST_PLACE.settings };
  const changed = Object.entries(settings).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(usual[key]),
  );
  const json = { settings: Object.fromEntries(changed), position, options };
  const fields = [
    ...(query === "" ? [] : [["q", query]]),
    ...(view === FIRST_PLACE.view && query !== "" ? [] : [["view", view]]),
    ...Object.entries(json)
      .map(([name, value]) => [name, JSON.stringify(value)])
      .filter(([, value]) => value !== "{}"),
    ...(text === undefined ? [] : [["kb", text]]),
  ];
  return `#${fields.map(([name, value]) => field(name!, value!)).join("&")}`;
}

/** The field of a plain link that holds its knowledge base. */
export function knowledgeBaseField(text: string): string {
  return field("kb", text);
}

function field(name: string, value: string): string {
  return `${name}=${value.replace(UNSAFE, encodeURIComponent)}`;
}
