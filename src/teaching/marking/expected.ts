// The `expected` block of the students' copy, with which Check works where the solution is not there.
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../logic/task";
import { fenced } from "../sheets/blocks";
import type { Block } from "../sheets/sheet";
import { SheetError } from "./marker";
import { queryOf } from "./problem";
import { answerKey, readAnswers, writeAnswer, type QueryAnswer } from "./typed/query-answers";

/** What a student's clauses must do on one knowledge base. */
export interface Expectation {
  /** For each query, its answers by their keys. */
  readonly answers: ReadonlyMap<string, ReadonlyMap<string, QueryAnswer>>;
  /** The given predicates that the solution adds to. */
  readonly adds: readonly string[];
  /** The steps that each query may take. */
  readonly maxSteps: number;
}

/** A student's query may take this many steps, or fifty times the solution's if that is more. */
const LEAST_STEPS = 50_000;
const FACTOR = 50;
const MOST_STEPS = 10_000_000;

/** The steps that a student's query may take, where the solution's took so many. */
export function stepsAllowed(solutionSteps: number): number {
  return Math.min(MOST_STEPS, Math.max(LEAST_STEPS, FACTOR * solutionSteps));
}

/** The block: each query, and under it its answers, one on each line. */
export function writeExpected(
  block: Block,
  { answers, adds, maxSteps }: Expectation,
  language: KnowledgeBase,
): string {
  const lines = [...answers].flatMap(([text, found]) => {
    const { query } = queryOf(block, { text, line: 0 }, language);
    const written = [...found.values()].map((answer) => writeAnswer(answer, query, language, "ascii"));
    return [`?${text}.`, ...(written.length > 0 ? written : ["no"])];
  });
  const options = [
    adds.length > 0 && `adds="${adds.join(" ")}"`,
    maxSteps > LEAST_STEPS && `steps=${maxSteps}`,
  ];
  return fenced(["expected", ...options].filter(Boolean).join(" "), lines.join("\n"));
}

/** Reads the block back. */
export function* readExpected(block: Block, language: KnowledgeBase): Task<Expectation> {
  const answers = new Map<string, Map<string, QueryAnswer>>();
  let asked: ReturnType<typeof queryOf> | undefined;
  for (const [at, line] of block.text.split("\n").entries()) {
    if (line.startsWith("?"))
      answers.set((asked = queryOf(block, { text: line, line: at + 1 }, language)).text, new Map());
    else if (asked)
      for (const typed of yield* readAnswers(line, asked.query, language)) {
        if ("problem" in typed) throw new SheetError(block, typed.problem, at + 1);
        answers.get(asked.text)!.set(answerKey(typed.answer), typed.answer);
      }
  }
  const { adds = "", steps } = block.options;
  return { answers, adds: adds.split(" "), maxSteps: stepsAllowed((Number(steps) || 0) / FACTOR) };
}
