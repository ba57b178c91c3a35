import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { counted } from "../../logic/counted";
import { finish } from "../../logic/task";
import { markHandIn, type Report } from "../../teaching/hand-ins/class";
import { filesAmong, handInsAmong, type HandIn } from "../../teaching/hand-ins/collect";
import { marksTable } from "../../teaching/hand-ins/csv";
import { fillGradebook, readGradebook, type Gradebook } from "../../teaching/hand-ins/gradebook";
import { gradescopeResults } from "../../teaching/hand-ins/gradescope";
import type { CheckedSheet } from "../../teaching/marking/publish";
import { UsageError, type CommandLine } from "../command-line";
import type { SheetCommand } from "../command";
import { whyUnreadable } from "../files";
import { readHandInFiles } from "../hand-in-files";
import { reportJson, reportText } from "../output/marks";
import { problemText } from "../output/problems";
import { showProgress, write, type Terminal } from "../output/terminal";
import { openSheet } from "./publish";

/** `hornbook mark`. */
export const mark: SheetCommand = {
  summary: "Mark hand-ins: files, folders and zips",
  operands: "SHEET HAND-IN...",
  flags: {
    csv: { value: "FILE", help: "Write a table of students by questions" },
    gradebook: {
      value: "FILE",
      help: "Print this Canvas gradebook or Moodle worksheet with the marks filled in",
    },
    column: { value: "NAME", help: "The gradebook's column for the marks (the one with the sheet's title)" },
    gradescope: { value: "FILE", help: "Mark all the files as one student's, and write a results.json" },
  },
  example: "assignment.md submissions.zip --csv marks.csv",
  failure: { file: null, student: null, score: null, max: null, questions: [] },
  async run(call, terminal) {
    const [sheetPath, ...paths] = call.files;
    if (sheetPath === undefined || paths.length === 0)
      throw new UsageError("Name a sheet, and then the hand-ins.");
    const outputs = ["csv", "gradescope"].flatMap((flag) => call.text(flag) ?? []);
    const inputs = [sheetPath, ...call.all("gradebook")];
    const clash = outputs.find((output) =>
      [...inputs, ...paths].some((input) => resolve(input) === resolve(output)),
    );
    if (clash) throw new UsageError(`${clash} is read by this command, so it cannot also be written.`);
    const book = await gradebookOf(call);

    const { checked, diagnostics } = await openSheet(sheetPath, terminal);
    await write(
      terminal.stderr,
      diagnostics
        .filter(({ severity }) => severity === "error")
        .map(problemText)
        .join(""),
    );
    if (checked.hasErrors) {
      if (call.has("json"))
        await write(terminal.stdout, `${JSON.stringify({ ...mark.failure, diagnostics })}\n`);
      return 1;
    }
    if (checked.questions.length === 0)
      throw new UsageError(`${sheetPath} has no question. Name the sheet first, and then the hand-ins.`);
    if (checked.sheet.frontMatter.isStudentsCopy)
      await write(
        terminal.stderr,
        "warning: This is the students' copy, which has no trials. Mark with your own copy.\n",
      );

    // A pattern such as *.md may name the sheet too. Alone, it is meant as a hand-in.
    const given = await readHandInFiles(paths, [
      ...(paths.length === 1 && paths[0] === sheetPath ? [] : inputs),
      ...outputs,
    ]);
    const handIns = call.has("gradescope")
      ? [{ student: "student", files: finish(filesAmong(given)) }]
      : finish(handInsAmong(given));
    const reports = await markAll(checked, handIns, call, terminal);
    await save(call.text("csv"), () => marksTable(checked.sheet.questions, reports));
    await save(
      call.text("gradescope"),
      () => `${JSON.stringify(gradescopeResults(checked.sheet, reports[0]!), null, 2)}\n`,
    );
    if (book) await printGradebook(book, checked, reports, call, terminal);
    return 0;
  },
};

async function gradebookOf(call: CommandLine): Promise<Gradebook | undefined> {
  const path = call.text("gradebook");
  if (path === undefined && call.has("column")) throw new UsageError("--column goes with --gradebook.");
  if (path === undefined) return undefined;
  if (call.has("json")) throw new UsageError("--gradebook and --json both print, so give only one of them.");
  const bytes = await readFile(path).catch((thrown: unknown) =>
    Promise.reject(new UsageError(`${path} cannot be read: ${whyUnreadable(thrown)}.`)),
  );
  const book = readGradebook(bytes);
  if (typeof book === "string") throw new UsageError(`${path}: ${book}`);
  return book;
}

async function markAll(
  checked: CheckedSheet,
  handIns: readonly HandIn[],
  call: CommandLine,
  terminal: Terminal,
): Promise<Report[]> {
  const reports: Report[] = [];
  for (const handIn of handIns) {
    showProgress(terminal, `Marking ${reports.length + 1} of ${handIns.length}`);
    const report = finish(markHandIn(checked, handIn));
    reports.push(report);
    showProgress(terminal, "");
    if (call.has("json")) await write(terminal.stdout, reportJson(report));
    else {
      if (!call.has("gradebook")) await write(terminal.stdout, reportText(report));
      await write(terminal.stderr, report.diagnostics.map(problemText).join(""));
    }
  }
  const unread = reports.filter(({ readable }) => !readable).length;
  const summary = `Marked ${counted(reports.length - unread, "hand-in")}.${unread > 0 ? ` ${unread} could not be read.` : ""}\n`;
  if (!call.has("json")) await write(terminal.stderr, summary);
  return reports;
}

async function printGradebook(
  book: Gradebook,
  { sheet }: CheckedSheet,
  reports: readonly Report[],
  call: CommandLine,
  terminal: Terminal,
): Promise<void> {
  const named = call.text("column");
  // Canvas adds its own number to the name of an assignment.
  const wanted = book.assignments.find((column) => column.replace(/\s*\(\d+\)\s*$/, "") === named) ?? named;
  const { text, column, filled, leftOut, warnings } = fillGradebook(book, sheet, reports, wanted);
  await write(terminal.stdout, text);
  const notes = [
    ...leftOut.map(
      ({ report, reason }) =>
        `warning: ${report.student} (${report.file}) ${reason}, so no mark was filled in.`,
    ),
    ...warnings.map((warning) => `warning: ${warning}`),
    `Filled in ${counted(filled, "mark")} under “${column}”.`,
  ];
  await write(terminal.stderr, `${notes.join("\n")}\n`);
}

async function save(path: string | undefined, text: () => string): Promise<void> {
  if (path === undefined) return;
  const contents = text();
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, contents);
  } catch (thrown) {
    throw new UsageError(`${path} cannot be written: ${whyUnreadable(thrown)}.`);
  }
}
