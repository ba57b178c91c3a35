// Marks hand-ins.
import type { Task } from "../../logic/task";
import type { CheckedSheet } from "../marking/publish";
import { markAnswer, type Mark } from "../marking/questions";
import { takesClauses, sumOf } from "../sheets/sheet";
import { workIn, type HandInProblem } from "./answers";
import type { HandIn, Sender } from "./collect";

/** One student's marks. */
export interface Report extends Sender {
  readonly file: string;
  /** If false, nothing was marked, and the score of 0 is no mark. */
  readonly readable: boolean;
  readonly score: number;
  readonly max: number;
  readonly questions: readonly Mark[];
  readonly diagnostics: readonly HandInProblem[];
}

const NAME_LENGTH = 100;

/** Marks one student's files. Whatever they hold costs only that student's marks. */
export function* markHandIn({ sheet, questions }: CheckedSheet, { files, ...sender }: HandIn): Task<Report> {
  const work = yield* workIn(files, sheet);
  const file = files[0]?.path ?? "";
  const diagnostics = [...work.problems];
  const marks: Mark[] = [];
  for (const prepared of questions) {
    const { id, kind, points } = prepared.question;
    const isWholeFile = !work.answers.has(id) && takesClauses(kind);
    const answer = (isWholeFile ? work.clauses : work.answers.get(id)) ?? "";
    const unmarked = (feedback: string): Mark => ({
      id,
      verdict: "unmarked",
      score: 0,
      max: points,
      feedback,
      answer,
    });
    try {
      marks.push(
        work.readable
          ? yield* markAnswer(prepared, answer, isWholeFile)
          : unmarked("The hand-in could not be read."),
      );
    } catch (fault) {
      const message = `Hornbook failed on the answer to \`${id}\`, so mark it yourself. The fault was: ${String(fault)}`;
      diagnostics.push({ code: "hand-in", severity: "error", file, message });
      marks.push(unmarked(message));
    }
  }
  // Canvas and Moodle know who sent a file, so their word counts for more than the student's.
  const student = (sender.id === undefined && work.name.slice(0, NAME_LENGTH)) || sender.student;
  const [score, max] = [sumOf(marks.map((mark) => mark.score)), sumOf(marks.map((mark) => mark.max))];
  return { file, ...sender, student, readable: work.readable, score, max, questions: marks, diagnostics };
}
