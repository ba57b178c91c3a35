import { KEYWORDS, Tokenizer } from "../logic/syntax/lex/tokenizer";

const NAME_LENGTH = 100;
/** How much of a text is read for its predicates, at every keystroke. */
const READ_LENGTH = 5000;
const NAMED_PREDICATES = 3;

/** The name of a knowledge base that has no clause yet. */
export const FIRST_NAME = "My knowledge base";

/** A name as it is kept: one short line, without the control characters that could disguise it. */
export function tidyName(name: string): string {
  const line = name.slice(0, 10 * NAME_LENGTH).replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, " ");
  return Array.from(line.trim()).slice(0, NAME_LENGTH).join("") || FIRST_NAME;
}

/** The name itself if it is free, or else with the first number that makes it so. */
export function unusedName(name: string, taken: readonly string[]): string {
  let candidate = name;
  for (let number = 2; taken.includes(candidate); number++) candidate = `${name} ${number}`;
  return candidate;
}

/** A name with a remark in brackets, which replaces an earlier one of the same kind. */
export function withRemark(
  name: string,
  remark: "edited" | "copy" | "other version" | "new version",
): string {
  return `${name.replace(/ \((?:edited|copy|other version|new version)\)(?: \d+)?$/, "")} (${remark})`;
}

/**
 * A name for the reader's own text, from its first predicates: "parent, grandparent". While it still has most of the
 * predicates of the lesson that it began as, it is named after that lesson. A text without a clause gives no name.
 */
export function automaticName(text: string, lesson?: { title: string; text: string }): string | undefined {
  const predicates = predicatesOf(text);
  const given = predicatesOf(lesson?.text ?? "");
  const kept = given.filter((name) => predicates.includes(name));
  if (lesson && 2 * kept.length > given.length) return `My work: ${lesson.title}`;
  return predicates.length > 0 ? tidyName(predicates.slice(0, NAMED_PREDICATES).join(", ")) : undefined;
}

/** The names that start the finished clauses at the top of a text. */
function predicatesOf(text: string): string[] {
  const names = new Set<string>();
  let first: string | undefined;
  for (const tokens = new Tokenizer(text.slice(0, READ_LENGTH)); tokens.next() !== "eof";) {
    if (tokens.kind === "stop") {
      if (first && !KEYWORDS.has(first)) names.add(first);
      first = undefined;
    } else if (tokens.kind !== "comment") first ??= tokens.kind === "name" ? tokens.value : "";
  }
  return [...names];
}

/** A name without the characters that a file's name cannot have. */
export function safeName(name: string): string {
  return name.replace(/[\\/:*?"<>|]+/g, "-").replace(/^[.\s]+|[.\s]+$/g, "");
}

/** The name of a file to save a knowledge base in. It keeps the extension of the file that was opened. */
export function fileNameOf(name: string): string {
  const safe = safeName(name) || "knowledge base";
  const [, stem, extension, remark] = /^(.+)(\.(?:pl|pro|ail|cil|txt))( .*)?$/i.exec(safe) ?? [];
  return stem ? `${stem}${remark ?? ""}${extension}` : `${safe}.pl`;
}
