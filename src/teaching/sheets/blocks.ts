// Tells the fenced blocks that mean something from ordinary code.
import { editDistance } from "../../logic/knowledge-base/checks/misspellings";
import type { Fence } from "./markdown";
import type { Block } from "./sheet";

/** The name of each block, and the options that it takes. */
const OPTIONS = new Map<string, readonly string[]>([
  ["kb", []],
  ["question", ["kind", "points", "id", "yes", "no"]],
  ["starter", []],
  ["hint", []],
  ["solution", []],
  ["replace", []],
  ["explanation", []],
  ["trial", ["without", "yes", "no"]],
  ["expected", ["adds", "steps"]],
  ["answer", ["id"]],
]);

/** The blocks that the students' copy leaves out. */
export const SECRET_BLOCKS = ["solution", "replace", "explanation", "trial"];

const OPTION = /([\w-]+)\s*=\s*(?:["“”]([^"“”]*)["“”]|'([^']*)'|(\S*))|\S+/g;
const OPENING = /^[\s>]*(`{3,}|~{3,})\s*([a-z]+)/i;

/** The block that a fence stands for, or undefined for ordinary code. A slip that could show a solution is reported. */
export function blockOf(fence: Fence, report: (line: number, message: string) => void): Block | undefined {
  const { text, line, lastLine } = fence;
  const [, written = "", rest = ""] = /^(\S*)(.*)/s.exec(fence.info)!;
  const name = written.toLowerCase();
  checkClosed(fence, report);
  const known = OPTIONS.get(name);
  if (!known) {
    const meant = nearest(
      name.replace(/\W/g, ""),
      [...OPTIONS.keys()].filter(({ length }) => length > 4),
    );
    if (meant) report(line, `There is no block called \`${written}\`. Did you mean \`${meant}\`?`);
    return undefined;
  }
  const options: Record<string, string> = {};
  for (const [word, key, ...values] of rest.matchAll(OPTION)) {
    const option = key?.toLowerCase() ?? (options.kind === undefined ? "kind" : "");
    if (known.includes(option)) options[option] = values.find((value) => value !== undefined) ?? word;
    // An editor may want a language after the name, as in `kb prolog`.
    else if (key || known.length > 0)
      report(line, `A \`${name}\` block does not take \`${word}\`.${listOptions(known)}`);
  }
  return { name, options, text, line, lastLine };
}

/** The name that a word is a slip for, if there is one. */
export function nearest(word: string, names: readonly string[]): string | undefined {
  const most = word.length < 7 ? 1 : 2;
  return names.find((name) => editDistance(word, name, most) <= most);
}

/** A fenced block. Its fence is longer than any run of backticks in its text. */
export function fenced(info: string, text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${info}\n${text === "" ? "" : `${text}\n`}${fence}`;
}

function listOptions(known: readonly string[]): string {
  const listed = known.filter((option) => option !== "kind").map((option) => `\`${option}=\``);
  return listed.length > 0 ? ` It takes ${listed.join(", ")}.` : "";
}

/** A block that was not closed, or one that is indented, swallows the next. */
function checkClosed({ marker, text, line }: Fence, report: (line: number, message: string) => void): void {
  for (const [at, inner] of text.split("\n").entries()) {
    const [, opening = "", name = ""] = OPENING.exec(inner) ?? [];
    if (!OPTIONS.has(name.toLowerCase()) || !opening.startsWith(marker)) continue;
    if (marker === "")
      return report(
        line + at,
        "This block is indented, so it would be shown as code. Remove the spaces before it.",
      );
    return report(
      line,
      `This block is not closed before the \`${name}\` block on line ${line + 1 + at}. End it with a line of three backticks.`,
    );
  }
}
