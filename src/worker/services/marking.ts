// Any answer may use the library.
import "../../logic/builtins/library/install";
import type { Task } from "../../logic/task";
import { SheetError } from "../../teaching/marking/marker";
import { markAnswer, prepareQuestion, type Mark } from "../../teaching/marking/questions";
import { answerFrom, type ViewWork } from "../../teaching/marking/view-work";
import type { Question, SheetProblem } from "../../teaching/sheets/sheet";
import type { Job, Session } from "../session";

/** Marks an answer, or what was made in the views; or says what is wrong with the question. */
export function* check(
  session: Session,
  { question, work }: { question: Question; work: ViewWork },
): Job<Mark | SheetProblem> {
  return yield* orProblem(function* () {
    return yield* markAnswer(yield* prepareQuestion(question), yield* answerFrom(work, session));
  });
}

/** A right answer that Hornbook works out itself. */
export function* solution(
  _session: Session,
  question: Question,
): Job<{ text: string | undefined } | SheetProblem> {
  return yield* orProblem(function* () {
    const { marker } = yield* prepareQuestion(question);
    return { text: marker && (yield* marker.solve()) };
  });
}

/** What was made in the views, as the text of an answer. */
export function* answer(session: Session, work: ViewWork): Job<string> {
  return yield* answerFrom(work, session);
}

function* orProblem<Result>(task: () => Task<Result>): Task<Result | SheetProblem> {
  try {
    return yield* task();
  } catch (thrown) {
    if (thrown instanceof SheetError) return thrown.problem;
    throw thrown;
  }
}
