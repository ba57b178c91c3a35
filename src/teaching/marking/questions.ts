// Marks an answer to a question of any kind.
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { Tokenizer } from "../../logic/syntax/lex/tokenizer";
import type { Task } from "../../logic/task";
import { starterOf, sumOf, type Kind, type Question } from "../sheets/sheet";
import { answers } from "./kinds/answers";
import { bottomUp, consequences } from "./kinds/bottom-up";
import { clauses } from "./kinds/clauses";
import { derivation, failingDerivation } from "./kinds/derivations";
import { conflicts, diagnoses } from "./kinds/diagnosis";
import { interpretation } from "./kinds/interpretations";
import { mgu, substitution } from "./kinds/unifiers";
import { wrong, type Counterexample, type Finding, type Marker, type Prepare } from "./marker";
import { requireReadable } from "./problem";

const MARKERS: Record<Exclude<Kind, "text">, Prepare> = {
  clauses,
  edit: clauses,
  answers,
  consequences,
  "bottom-up": bottomUp,
  derivation,
  "failing-derivation": failingDerivation,
  model: interpretation,
  "non-model": interpretation,
  interpretation,
  mgu,
  substitution,
  conflicts,
  diagnoses,
};

/** The most characters in one answer. */
const MAX_ANSWER_LENGTH = 100_000;

/** A question that is ready to be marked. One that a person must read has no marker. */
export interface PreparedQuestion {
  readonly question: Question;
  readonly marker: Marker | undefined;
  /** What was found in the answers so far. Many students give the same one, and a loop is slow to find. */
  readonly findings: Map<string, Finding>;
}

/** What an answer earns, and why. */
export interface Mark {
  readonly id: string;
  readonly verdict: "right" | "partial" | "wrong" | "blank" | "unmarked";
  readonly score: number;
  readonly max: number;
  readonly feedback: string;
  readonly answer: string;
  readonly counterexample?: Counterexample | undefined;
  /** A text that it shares with the answers that say the same in another way. */
  readonly form?: string;
}

/** Works out what a question's answers are compared with. Throws a `SheetError` if the question has a fault. */
export function* prepareQuestion(question: Question, all: readonly Question[] = []): Task<PreparedQuestion> {
  if (question.kind === "text") return { question, marker: undefined, findings: new Map() };
  const knowledgeBase = yield* readKnowledgeBase(question.knowledgeBase?.text ?? "");
  // An `edit` question may be about mending an error.
  if (question.kind !== "edit") requireReadable(question.knowledgeBase, knowledgeBase);
  const others = all.filter((other) => other !== question);
  return {
    question,
    marker: yield* MARKERS[question.kind](question, knowledgeBase, others),
    findings: new Map(),
  };
}

/** Marks one answer. A plain file of clauses is a `wholeFile`. */
export function* markAnswer(
  { question, marker, findings }: PreparedQuestion,
  answer: string,
  isWholeFile = false,
): Task<Mark> {
  const { id, points: max } = question;
  const unscored = { id, score: 0, max, answer };
  const isTooLong = answer.length > MAX_ANSWER_LENGTH;
  const form = isTooLong ? answer : marker ? formOf(answer) : answer.trim();

  const isUntouched = answer.trim() === starterOf(question).trim();
  const blank: Mark = { ...unscored, verdict: "blank", feedback: "No answer was given." };
  if (form === "" || (isUntouched && !marker)) return blank;
  if (!marker) return { ...unscored, verdict: "unmarked", feedback: "A person will read this answer." };

  const key = `${isWholeFile} ${answer}`;
  const { share, ...finding } = isTooLong
    ? wrong(
        `This answer is longer than ${MAX_ANSWER_LENGTH.toLocaleString("en")} characters, which is too long to mark.`,
      )
    : (findings.get(key) ?? findings.set(key, yield* marker.mark(answer, isWholeFile)).get(key)!);
  if (isUntouched && share < 1)
    return {
      ...blank,
      feedback: `Nothing has been changed yet. ${finding.feedback}`,
      counterexample: finding.counterexample,
    };
  const verdict = share === 1 ? "right" : share > 0 ? "partial" : "wrong";
  return { ...unscored, verdict, score: sumOf([share * max]), form, ...finding };
}

/** An answer without its layout, comments, full stops, notation and names of variables. */
function formOf(answer: string): string {
  const [words, variables] = [[] as string[], new Map<string, number>()];
  for (const tokens = new Tokenizer(answer); tokens.next() !== "eof";) {
    const { kind, value, from, to } = tokens;
    if (kind === "variable" && !variables.has(value)) variables.set(value, variables.size);
    if (kind === "variable" && value !== "_") words.push(`V${variables.get(value)}`);
    else if (kind !== "comment" && kind !== "stop")
      words.push(value === ":-" ? "<-" : value === "&" ? "," : value || answer.slice(from, to));
  }
  return words.join(" ");
}
