// Text that was written for another system, or saved in an encoding that Hornbook does not read.
import type { Diagnostic, Span } from "../../diagnostic";
import { eastAsianEncodingOf, GARBLED } from "../../syntax/decode";
import { excerpt, warning, type Problem } from "../../syntax/errors/problem";
import type { Lines } from "../../syntax/lines";

const CLINGO_COMMAND = /^#(?:const|show|include|external|program|defined|minimi[sz]e|maximi[sz]e)\b.*\.\s*$/;

/** A line such as `#const n = 3.` is skipped as a title, which its writer would not expect. */
export function clingoCommands(text: string, comments: readonly Span[]): Problem[] {
  const first = comments.find(
    ({ from, to }) => text[from] === "#" && CLINGO_COMMAND.test(text.slice(from, to)),
  );
  if (!first) return [];
  const message = `${excerpt(text, first)} is for Clingo. Hornbook is no answer-set solver, and skips the lines that start with #.`;
  return [warning("unsupported", first, message)];
}

/** Diagnostics in which the errors on garbled lines name the encoding as their cause. If none does, a warning is added. */
export function namingEncoding(
  diagnostics: Diagnostic[],
  text: string,
  comments: readonly Span[],
  lines: Lines,
): Diagnostic[] {
  const encoding = eastAsianEncodingOf(text);
  if (!encoding) return diagnostics;
  const message = `These odd characters probably come from a file in the encoding ${encoding}. Save it as UTF-8, and open it again.`;
  const garbled = garbledSpans(text, comments);
  const garbledLines = new Set(garbled.map(({ from }) => lines.lineAt(from)));
  const named = diagnostics.map((diagnostic): Diagnostic => {
    const { code, severity, source, span } = diagnostic;
    const isCaused = severity === "error" && garbledLines.has(lines.lineAt(span.from));
    return isCaused ? { code, severity, source, span, message } : diagnostic;
  });
  if (garbled.length === 0 || named.some((diagnostic) => diagnostic.message === message)) return named;
  const added: Diagnostic = { ...warning("syntax", garbled[0]!, message), source: "knowledge-base" };
  return [...named, added].sort((one, other) => one.span.from - other.span.from);
}

/** The runs of garbled characters that are outside comments. */
function garbledSpans(text: string, comments: readonly Span[]): Span[] {
  let next = 0;
  return [...text.matchAll(GARBLED)].flatMap(({ index: from, 0: run }) => {
    while (next < comments.length && comments[next]!.to <= from) next++;
    return (comments[next]?.from ?? Infinity) <= from ? [] : { from, to: from + run.length };
  });
}
