// Checks a whole sheet, and makes it ready to be given out and marked.
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { Lines } from "../../logic/syntax/lines";
import type { Task } from "../../logic/task";
import { studentsCopy } from "../sheets/copies";
import { takesClauses, type Block, type Sheet, type SheetProblem } from "../sheets/sheet";
import { SheetError } from "./marker";
import { prepareQuestion, type PreparedQuestion } from "./questions";

/** A sheet that has been checked. It can be given out and marked only if no problem is an error. */
export interface CheckedSheet {
  readonly sheet: Sheet;
  readonly questions: readonly PreparedQuestion[];
  readonly problems: readonly SheetProblem[];
  readonly hasErrors: boolean;
}

/** Prepares every question, and checks that each can be answered and that each solution is right. */
export function* checkSheet(sheet: Sheet): Task<CheckedSheet> {
  const found = [...sheet.problems];
  if (!sheet.blocks.some(({ name }) => name === "kb" || name === "question"))
    found.push({
      code: "sheet",
      severity: "warning",
      line: 1,
      message:
        "Without a `kb` or a `question` block, Hornbook opens a file as a knowledge base, and not as a sheet.",
    });
  const questions: PreparedQuestion[] = [];
  for (const question of sheet.questions) {
    try {
      const prepared = yield* prepareQuestion(question, sheet.questions);
      yield* checkSolution(prepared);
      questions.push(prepared);
      found.push(...(prepared.marker?.advice ?? []));
    } catch (thrown) {
      if (!(thrown instanceof SheetError)) throw thrown;
      found.push(thrown.problem);
    }
  }
  for (const block of sheet.blocks) if (block.name === "kb") found.push(...(yield* warningsIn(block)));
  // A fault in a knowledge base is met again by each question that uses it.
  const problems = found
    .filter(
      ({ line, severity, message }, at) =>
        !found
          .slice(0, at)
          .some(
            (other) =>
              other.line === line &&
              (other.message === message || (other.severity === "error" && severity !== "error")),
          ),
    )
    .sort((one, other) => (one.line ?? 0) - (other.line ?? 0));
  return { sheet, questions, problems, hasErrors: problems.some(({ severity }) => severity === "error") };
}

/** The students' copy of a checked sheet. */
export function publish({ sheet, questions }: CheckedSheet): string {
  const expected = questions.flatMap(({ question, marker }) =>
    marker?.expected ? [[question.id, marker.expected] as const] : [],
  );
  return studentsCopy(sheet, new Map(expected));
}

function* checkSolution({ question: { solution, kind }, marker }: PreparedQuestion): Task<void> {
  // The solution of these two kinds is what defines a right answer.
  if (!marker || takesClauses(kind)) return;
  const finding = solution && (yield* marker.mark(solution.text));
  if (!finding) yield* marker.solve();
  else if (finding.share < 1) throw new SheetError(solution, `This solution is wrong. ${finding.feedback}`);
}

/** A question often asks for the predicates that have no clauses yet, so those get no warning. */
function* warningsIn({ text, line }: Block): Task<SheetProblem[]> {
  const lines = new Lines(text);
  return (yield* readKnowledgeBase(text)).diagnostics
    .filter(({ severity, code }) => severity !== "hint" && code !== "undefined-predicate")
    .slice(0, 20)
    .map(({ span, message }) => ({
      code: "sheet",
      severity: "warning",
      line: line + lines.lineAt(span.from),
      message,
    }));
}
