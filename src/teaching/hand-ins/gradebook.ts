// Fills in the file that Canvas or Moodle exports, so that it can be imported again.
import { dsvFormat } from "d3-dsv";
import { counted } from "../../logic/counted";
import { decodeFile } from "../../logic/syntax/decode";
import { sumOf, type Sheet } from "../sheets/sheet";
import type { Report } from "./class";
import { BYTE_ORDER_MARK, writeRows } from "./csv";

/** A Canvas gradebook or a Moodle worksheet. */
export interface Gradebook {
  readonly system: "Canvas" | "Moodle";
  readonly rows: readonly (readonly string[])[];
  /** The number of the row that names the columns. */
  readonly header: number;
  readonly delimiter: string;
  readonly hasByteOrderMark: boolean;
  /** The columns that can take the marks. */
  readonly assignments: readonly string[];
}

/** A gradebook with marks in it, and what could not be put in. */
export interface FilledGradebook {
  readonly text: string;
  readonly column: string;
  readonly filled: number;
  /** The hand-ins that gave no mark, each with the reason. */
  readonly leftOut: readonly { readonly report: Report; readonly reason: string }[];
  readonly warnings: readonly string[];
}

const NOT_A_GRADEBOOK =
  "This is not a Canvas gradebook, with the columns Student and ID, or a Moodle worksheet, with Identifier and Grade.";
/** The other columns by which a file's name may know a student. */
const ALIASES = [
  "student",
  "full name",
  "id",
  "id number",
  "sis user id",
  "sis login id",
  "email address",
  "username",
];

/** A name without its case and spacing, in any script. */
const plain = (text: string) => text.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
const wordsIn = (text: string) => plain(text).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
const columnOf = (row: readonly string[], name: string) =>
  row.findIndex((cell) => plain(cell) === plain(name));

/** Reads a gradebook, whatever its encoding and delimiter, or says why it is none. */
export function readGradebook(bytes: Uint8Array): Gradebook | string {
  const decoded = decodeFile(bytes);
  if (!decoded.ok) return `${NOT_A_GRADEBOOK} Export it as CSV.`;
  for (const delimiter of [",", ";", "\t", "|"]) {
    const rows = dsvFormat(delimiter).parseRows(decoded.text.replace(/^sep=.\n/i, ""));
    const rowWith = (...names: string[]) =>
      rows.slice(0, 20).findIndex((row) => names.every((name) => columnOf(row, name) >= 0));
    const [moodle, canvas] = [rowWith("Identifier", "Grade"), rowWith("Student", "ID")];
    const common = { rows, delimiter, hasByteOrderMark: bytes[0] === 0xef || bytes[0]! >= 0xfe };
    if (moodle >= 0)
      return {
        ...common,
        system: "Moodle",
        header: moodle,
        assignments: [rows[moodle]![columnOf(rows[moodle]!, "Grade")]!],
      };
    if (canvas >= 0)
      return { ...common, system: "Canvas", header: canvas, assignments: rows[canvas]!.filter(isAssignment) };
  }
  return NOT_A_GRADEBOOK;
}

/** Canvas ends the name of an assignment with its number. A column that someone has added by hand may lack it. */
function isAssignment(name: string, at: number, header: readonly string[]): boolean {
  if (header.some((other) => /\(\d+\)\s*$/.test(other))) return /\(\d+\)\s*$/.test(name);
  return (
    at > 1 &&
    !/^(?:|id|student|section|sis .*|integration id|root account|notes|.*(?:current|final) (?:score|grade|points))$/.test(
      plain(name),
    )
  );
}

/** The column for a sheet's marks: the one with its name, or the only one if that is empty. Otherwise a new one. */
export function columnFor({ assignments, rows, header, system }: Gradebook, title: string): string {
  const wanted = wordsIn(title);
  const nameOf = (column: string) => wordsIn(column.replace(/\(\d+\)\s*$/, ""));
  const same = assignments.filter((column) => nameOf(column).join() === wanted.join());
  const alike = assignments.filter((column) =>
    nameOf(column).every((word, at) => word === (wanted[at] ?? word)),
  );
  const isEmpty = (column: string) =>
    rows
      .slice(header + 1)
      .every((row) => !isStudent(row, rows[header]!) || !row[rows[header]!.indexOf(column)]?.trim());
  const only =
    assignments.length === 1 && (system === "Moodle" || isEmpty(assignments[0]!)) ? assignments : [];
  return [same, alike, only].find(({ length }) => length === 1)?.[0] ?? title;
}

function idOf(row: readonly string[], header: readonly string[]): string | undefined {
  const identifier = columnOf(header, "Identifier");
  return /\d+/.exec(plain(row[identifier >= 0 ? identifier : columnOf(header, "ID")] ?? ""))?.[0];
}

function isStudent(row: readonly string[], header: readonly string[]): boolean {
  return idOf(row, header) !== undefined;
}

/** Puts each student's score in a column. A student with no mark keeps the cell as it was. */
export function fillGradebook(
  book: Gradebook,
  sheet: Pick<Sheet, "title" | "questions">,
  reports: readonly Report[],
  column = columnFor(book, sheet.title),
): FilledGradebook {
  const rows = book.rows.map((row) => [...row]);
  const header = rows[book.header]!;
  const max = sumOf(sheet.questions.map(({ points }) => points));
  const number = (value: number) =>
    book.delimiter === ";" ? String(value).replace(".", ",") : String(value);
  const put = (row: string[], at: number, cell: string) => {
    while (row.length <= at) row.push("");
    row[at] = cell;
  };
  const warnings: string[] = [];
  const possible = rows.find(([first = ""]) => plain(first) === "points possible");
  if (!header.includes(column)) {
    warnings.push(`No column is clearly this sheet's, so the marks are in a new one, “${column}”.`);
    for (const row of rows.slice(book.header + 1))
      put(row, header.length, row === possible ? number(max) : "");
    header.push(column);
  }
  const at = header.indexOf(column);
  const students = rows.slice(book.header + 1).filter((row) => isStudent(row, header));
  const stated = (possible ? possible[at] : students[0]?.[columnOf(header, "Maximum Grade")])?.trim();
  if (stated && Number(plain(stated).replace(",", ".")) !== max)
    warnings.push(
      `The sheet is out of ${max}, but ${book.system} has this assignment out of ${stated}. The marks are not scaled.`,
    );
  const prose = sumOf(sheet.questions.filter(({ kind }) => kind === "text").map(({ points }) => points));
  if (prose > 0)
    warnings.push(
      `The marks leave out ${counted(prose, "point")} for answers in prose, which a person must read.`,
    );

  const leftOut: FilledGradebook["leftOut"][number][] = [];
  const rowsFor = studentFinder(students, header);
  const found = new Map(reports.map((report) => [report, report.readable ? rowsFor(report) : []]));
  const claims = new Map<string[], number>();
  for (const [row, ...others] of found.values())
    if (row && others.length === 0) claims.set(row, (claims.get(row) ?? 0) + 1);
  for (const [report, [row, ...others]] of found) {
    const leave = (reason: string) => leftOut.push({ report, reason });
    if (!report.readable) leave("could not be read");
    else if (!row) leave("matches nobody in the gradebook");
    else if (others.length > 0) leave("matches several students in the gradebook");
    else if (claims.get(row)! > 1) leave("matches the same student as another hand-in");
    else put(row, at, number(report.score));
  }
  const text = (book.hasByteOrderMark ? BYTE_ORDER_MARK : "") + writeRows(rows, book.delimiter);
  return { text, column, filled: reports.length - leftOut.length, leftOut, warnings };
}

/** Finds a hand-in's rows: by its number if it has one, and otherwise by a name, a login or an address. */
function studentFinder(
  students: readonly string[][],
  header: readonly string[],
): (report: Report) => string[][] {
  const keysOf = (name: string) =>
    [wordsIn(name).toSorted().join(" "), wordsIn(name).join("")].filter(Boolean);
  const rowsOf = new Map<string, Set<string[]>>();
  for (const row of students) {
    const names = ALIASES.map((alias) => row[columnOf(header, alias)] ?? "").flatMap((name) => [
      name,
      name.replace(/@.*/, ""),
    ]);
    for (const key of [`#${idOf(row, header)}`, ...names.flatMap(keysOf)])
      rowsOf.set(key, (rowsOf.get(key) ?? new Set<string[]>()).add(row));
  }
  return ({ id, student, file }) => {
    const stem = file.replace(/^.*\/|\.\w+$/g, "");
    const keys = id === undefined ? [student, stem].flatMap(keysOf) : [`#${id}`];
    return [...new Set(keys.flatMap((key) => [...(rowsOf.get(key) ?? [])]))];
  };
}
