import type { Mark } from "../marking/questions";
import type { Report } from "./class";

/** A wrong answer, and how many students gave it in some form. */
export interface CommonMistake {
  readonly mark: Mark;
  readonly count: number;
}

/** The commonest answers to a question that did not earn full marks, commonest first. */
export function commonMistakes(reports: readonly Report[], id: string, most: number): CommonMistake[] {
  const mistakes = new Map<string, CommonMistake>();
  for (const { questions } of reports) {
    const mark = questions.find((question) => question.id === id);
    if (mark?.verdict !== "wrong" && mark?.verdict !== "partial") continue;
    const form = mark.form ?? mark.answer;
    const known = mistakes.get(form);
    mistakes.set(form, { mark: known?.mark ?? mark, count: (known?.count ?? 0) + 1 });
  }
  return [...mistakes.values()].sort((one, other) => other.count - one.count).slice(0, most);
}
