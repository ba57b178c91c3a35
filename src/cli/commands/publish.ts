import { finish } from "../../logic/task";
import { checkSheet, publish as studentsCopy, type CheckedSheet } from "../../teaching/marking/publish";
import { readSheet } from "../../teaching/sheets/read";
import { UsageError } from "../command-line";
import type { SheetCommand } from "../command";
import { readFiles } from "../files";
import { problemText, type PlacedProblem } from "../output/problems";
import { write, type Terminal } from "../output/terminal";

/** `hornbook publish`. */
export const publish: SheetCommand = {
  summary: "Check a sheet, and print the students' copy",
  operands: "SHEET",
  flags: {},
  example: "assignment.md > assignment-students.md",
  failure: { text: "" },
  async run(call, terminal) {
    if (call.files.length !== 1) throw new UsageError("Name one sheet, or - for standard input.");
    const { checked, diagnostics } = await openSheet(call.files[0]!, terminal);
    // A faulty sheet may have a solution where it is not recognised, so none of it is printed.
    const text = checked.hasErrors ? "" : studentsCopy(checked);
    if (!call.has("json")) await write(terminal.stderr, diagnostics.map(problemText).join(""));
    await write(terminal.stdout, call.has("json") ? `${JSON.stringify({ text, diagnostics })}\n` : text);
    return checked.hasErrors ? 1 : 0;
  },
};

/** Reads and checks a sheet's file. */
export async function openSheet(
  path: string,
  terminal: Terminal,
): Promise<{ checked: CheckedSheet; diagnostics: PlacedProblem[] }> {
  const { name: file, text } = (await readFiles([path], terminal))[0]!;
  const checked = finish(checkSheet(readSheet(text)));
  return { checked, diagnostics: checked.problems.map((problem) => ({ ...problem, file, column: 1 })) };
}
