// Reads the answers out of a student's files. Nothing else in them is believed.
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { decodeFile } from "../../logic/syntax/decode";
import { joinFiles } from "../../logic/syntax/join-files";
import type { Task } from "../../logic/task";
import { answersIn } from "../sheets/copies";
import { readSheet } from "../sheets/read";
import { takesClauses, MAX_SHEET_LENGTH, type Sheet, type SheetProblem } from "../sheets/sheet";
import type { HandInFile } from "./collect";

/** A problem with one of a student's files. */
export interface HandInProblem extends SheetProblem {
  readonly file?: string;
}

/** What a student's files hold. */
export interface Work {
  /** False if not one file could be read. */
  readonly readable: boolean;
  readonly answers: ReadonlyMap<string, string>;
  /** The plain files of clauses, joined. They answer each `clauses` question that has no other answer. */
  readonly clauses: string | undefined;
  /** The name that the student gave. */
  readonly name: string;
  readonly problems: readonly HandInProblem[];
}

/** Reads a student's files. Where two answer the same question, the later counts. */
export function* workIn(files: readonly HandInFile[], sheet: Sheet): Task<Work> {
  const [answers, plain] = [new Map<string, string>(), [] as string[]];
  const [problems, unread]: [HandInProblem[], HandInProblem[]] = [[], []];
  let name = "";
  for (const file of files) {
    const problem = (message: string, line?: number) =>
      ({ code: "hand-in", severity: "warning", file: file.path, ...(line && { line }), message }) as const;
    const read = yield* readFile(file, sheet);
    if (typeof read === "string") unread.push(problem(read));
    else if ("clauses" in read) plain.push(read.clauses);
    else {
      name ||= read.frontMatter.student;
      for (const [message, line] of slipsIn(read, sheet)) problems.push(problem(message, line));
      for (const [id, answer] of answersIn(read, sheet.questions)) {
        if ((answers.get(id) ?? answer) !== answer)
          problems.push(problem(`An earlier file answers \`${id}\` too. This one is marked.`));
        answers.set(id, answer);
      }
    }
  }
  const readable = unread.length < files.length;
  const severity = readable ? "warning" : "error";
  const clauses = plain.length > 0 ? joinFiles(plain).text : undefined;
  return {
    readable,
    answers,
    clauses,
    name,
    problems: [...unread.map((problem) => ({ ...problem, severity }) as const), ...problems],
  };
}

/** A file as a copy of the sheet, or as plain clauses; or why it is neither. */
function* readFile(file: HandInFile, sheet: Sheet): Task<Sheet | { clauses: string } | string> {
  const bytes = yield* file.read();
  if (typeof bytes === "string") return bytes;
  const decoded = decodeFile(bytes);
  if (!decoded.ok)
    return `${decoded.message.split(". ")[0]!.replace(/\.$/, "")}. Ask for the file that Hand in saves.`;
  const { text } = decoded;
  if (text.trim() === "") return "It is empty.";
  if (text.length > MAX_SHEET_LENGTH)
    return `It is longer than ${MAX_SHEET_LENGTH.toLocaleString("en")} characters, the limit for a hand-in.`;
  const copy = readSheet(text);
  yield;
  if (copy.answers.length + copy.questions.length > 0) {
    const ids = answersIn(copy, sheet.questions).map(([id]) => id);
    const isForAnother = ids.length > 0 && !sheet.questions.some(({ id }) => ids.includes(id));
    return isForAnother
      ? "None of its answers is for a question of this sheet. It may be for another sheet."
      : copy;
  }
  if (!sheet.questions.some(({ kind }) => takesClauses(kind))) return "It has no `answer` block.";
  // A file with a program's extension is marked even if every clause has an error, so that the error is reported.
  const isProgram = /\.(?:pl|pro|prolog|ail|cil)$/i.test(file.path) || (yield* looksLikeClauses(text));
  return isProgram ? { clauses: text } : "It has no `answer` block, and is not a file of clauses.";
}

function* looksLikeClauses(text: string): Task<boolean> {
  const { clauses, skipped } = yield* readKnowledgeBase(text);
  return clauses.length > skipped.length;
}

/** What the instructor should know about a hand-in, so that no answer in it goes unseen. */
function slipsIn(copy: Sheet, sheet: Sheet): [message: string, line?: number][] {
  const slips: [string, number?][] =
    copy.answers.length === 0 ? [["It has no `answer` block, so every question is blank."]] : [];
  const seen = new Set<string>();
  for (const answer of copy.answers.slice(0, 500)) {
    const [id] = answersIn({ ...copy, answers: [answer] }, sheet.questions)[0] ?? [];
    const { line } = answer.block;
    if (id === undefined) continue;
    if (!sheet.questions.some((question) => question.id === id))
      slips.push([
        id === ""
          ? "This answer follows no question and has no `id=`, so it was not marked."
          : `The sheet has no question \`${id}\`, so this answer was not marked.`,
        line,
      ]);
    else if (seen.has(id)) slips.push([`\`${id}\` is answered twice. This answer is marked.`, line]);
    seen.add(id);
  }
  const broken = copy.problems.filter(({ code }) => code === "fence");
  return [...slips, ...broken.map(({ message, line }): [string, number?] => [message, line!])].slice(0, 20);
}
