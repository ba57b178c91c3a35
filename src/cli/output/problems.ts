import type { Diagnostic } from "../../logic/diagnostic";
import type { Piece, Status } from "../command";
import type { SheetProblem } from "../../teaching/sheets/sheet";
import type { Excerpt } from "./excerpt";

/** A diagnostic, placed in a file. One about the printout itself has no place. */
export interface PlacedProblem extends Pick<Diagnostic, "severity" | "message"> {
  readonly code: Diagnostic["code"] | SheetProblem["code"];
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly excerpt?: Excerpt;
}

/** A problem as a compiler would print it, so that editors can jump to it. */
export function problemText({ code, severity, file, line, column, message, excerpt }: PlacedProblem): string {
  const place = [file, line].filter((part) => part !== undefined).join(":");
  if (!excerpt) return `${place && `${place}: `}${severity}: ${message} [${code}]\n`;
  const gutter = " ".repeat(String(line).length);
  return `${file}:${line}:${column}: ${severity}: ${message} [${code}]\n  ${line} | ${excerpt[0]}\n  ${gutter} | ${excerpt[1]}\n`;
}

/** Prints problems on standard error. */
export function* asides(problems: readonly PlacedProblem[]): Generator<Piece> {
  for (const problem of problems) yield { aside: problemText(problem) };
}

/** The last field of every JSON object, and the end of its line. */
export function* closingJson(problems: readonly PlacedProblem[]): Generator<string> {
  yield '"diagnostics":[';
  for (const [at, problem] of problems.entries())
    yield (at > 0 ? "," : "") + JSON.stringify({ ...problem, excerpt: undefined });
  yield "]}\n";
}

/** Some fields of a JSON object, each followed by a comma. */
export function jsonFields(fields: object): string {
  return `${JSON.stringify(fields).slice(1, -1)},`;
}

/** The exit status of a run that met these problems. */
export function statusOf(problems: readonly PlacedProblem[]): Status {
  return problems.some(({ severity }) => severity === "error") ? 1 : 0;
}
