// What every kind of question provides.
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../logic/task";
import type { SearchSettings } from "../../logic/top-down/settings";
import type { Block, Question, SheetProblem } from "../sheets/sheet";

/** What to put in the playground so that it shows why an answer is wrong. The keys are those that links use. */
export interface Counterexample {
  /** The knowledge base, where it is not the question's own. */
  readonly text?: string;
  /** Whether that text has a trial’s clauses in it. */
  readonly isTrial?: boolean;
  readonly query?: string;
  readonly view: "derivation" | "search" | "model" | "semantics" | "unify";
  readonly settings?: Partial<SearchSettings>;
  readonly position?: Readonly<Record<string, unknown>>;
  readonly options?: Readonly<Record<string, unknown>>;
}

/** How right an answer is. */
export interface Finding {
  /** The share of the points that it earns, from 0 to 1. */
  readonly share: number;
  /** What is wrong with it, with terms between backticks. */
  readonly feedback: string;
  readonly counterexample?: Counterexample | undefined;
  /** A text that it shares with the answers that say the same in another way. */
  readonly form?: string;
}

/** One question, ready to mark any number of answers. */
export interface Marker {
  /** A plain file of clauses is a `wholeFile`: it answers the sheet's other questions too. */
  mark(answer: string, isWholeFile?: boolean): Task<Finding>;
  /** A right answer that Hornbook works out itself. Throws a `SheetError` if it finds that there is none. */
  solve(): Task<string | undefined>;
  /** The `expected` block for the students' copy, if the question needs one. */
  readonly expected?: string | undefined;
  /** What its author should know. */
  readonly advice?: readonly SheetProblem[];
}

/** Makes a question ready. Throws a `SheetError` if it cannot be marked. */
export type Prepare = (
  question: Question,
  knowledgeBase: KnowledgeBase,
  others: readonly Question[],
) => Task<Marker>;

/** A fault in a question, which its author must mend. */
export class SheetError extends Error {
  readonly problem: SheetProblem;

  /** `line` counts from the block's opening fence. */
  constructor(block: Block, message: string, line = 0) {
    super(message);
    const code = block.name === "solution" ? "solution" : "sheet";
    this.problem = { code, severity: "error", line: block.line + line, message };
  }
}

export const RIGHT: Finding = { share: 1, feedback: "Right." };

/** An answer that earns nothing. */
export function wrong(feedback: string, counterexample?: Counterexample): Finding {
  return { share: 0, feedback, counterexample };
}

/** Where the Derivation view explains why a query has no proof. */
export function whyNot(query: string): Counterexample {
  return { query, view: "derivation", position: { "debug.tool": "why-not" } };
}

/** Words in a list: "a, b and c". */
export function listed(words: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(words);
}
