// A sheet as it is read: a lesson, a problem set or an exam. docs/sheets.md describes the file.
import type { Content } from "./markdown";

/** The kinds of question. */
export const KINDS = [
  "clauses",
  "edit",
  "answers",
  "consequences",
  "bottom-up",
  "derivation",
  "failing-derivation",
  "model",
  "non-model",
  "interpretation",
  "mgu",
  "substitution",
  "conflicts",
  "diagnoses",
  "text",
] as const;

export type Kind = (typeof KINDS)[number];

/** Whether the answer to a kind of question is clauses. */
export function takesClauses(kind: Kind): boolean {
  return kind === "clauses" || kind === "edit";
}

/** What a sheet can hide: the views, and the answers to the query. */
export const HIDEABLE = ["derivation", "search", "model", "semantics", "unify", "answers"] as const;

/** A fenced block that Hornbook gives a meaning. */
export interface Block {
  readonly name: string;
  /** The `key=value` pairs after its name. */
  readonly options: Readonly<Partial<Record<string, string>>>;
  readonly text: string;
  /** The lines of its opening and its closing fence, from 1. */
  readonly line: number;
  readonly lastLine: number;
}

/** A question, with the blocks that follow it. */
export interface Question {
  readonly id: string;
  readonly kind: Kind;
  readonly points: number;
  /** The heading of its page. */
  readonly heading: string;
  readonly knowledgeBase: Block | undefined;
  readonly problem: Block;
  readonly trials: readonly Block[];
  readonly starter?: Block;
  readonly hint?: Block;
  readonly solution?: Block;
  /** The text of the knowledge base that the solution of an `edit` question stands in for. */
  readonly replace?: Block;
  /** Prose that is shown with the solution. */
  readonly explanation?: Block;
  /** In the students' copy, the answers that the solution gives. */
  readonly expected?: Block;
}

/** What stands under one `##` heading. The part before the first has an empty heading. */
export interface Page {
  readonly heading: string;
  readonly line: number;
  readonly content: readonly Content[];
  /** The knowledge base that its links are about. */
  readonly knowledgeBase: string;
}

/** Something wrong with a sheet or a hand-in. Terms stand between backticks. */
export interface SheetProblem {
  /** `fence` is a block that is misspelt, indented, not closed or given a wrong option. */
  readonly code: "sheet" | "fence" | "solution" | "hand-in";
  readonly severity: "error" | "warning" | "hint";
  readonly line?: number;
  readonly message: string;
}

/** The settings between two `---` lines at the top of a sheet. */
export interface FrontMatter {
  readonly hide: readonly (typeof HIDEABLE)[number][];
  readonly feedback: boolean;
  /** The students' copy never shows a solution, not even one that Hornbook can work out. */
  readonly isStudentsCopy: boolean;
  /** In a hand-in, the name that the student gave. */
  readonly student: string;
  /** How many lines it takes, with its `---` lines. */
  readonly lines: number;
}

/** All that a sheet's file says. */
export interface Sheet {
  readonly source: string;
  readonly title: string;
  readonly frontMatter: FrontMatter;
  readonly pages: readonly Page[];
  readonly questions: readonly Question[];
  readonly blocks: readonly Block[];
  /** The `answer` blocks, each with the id of the question that it is for. */
  readonly answers: readonly { readonly id: string; readonly block: Block }[];
  /** The targets of the link definitions, `[name]: target`, by name in lower case. */
  readonly links: ReadonlyMap<string, string>;
  readonly problems: readonly SheetProblem[];
}

/** The most characters in a sheet or a hand-in. */
export const MAX_SHEET_LENGTH = 1_000_000;

/** The characters of a title or an id that count. */
export const MAX_NAME_LENGTH = 200;

/** A form of an id in which the slips of someone who types it by hand do not matter. */
export function looseId(id: string): string {
  return id
    .slice(0, MAX_NAME_LENGTH)
    .normalize("NFC")
    .toLowerCase()
    .replace(/^-+|-+$/g, "");
}

/** The sum of some marks, without the noise of floating point. */
export function sumOf(marks: readonly number[]): number {
  return Math.round(100 * marks.reduce((sum, mark) => sum + mark, 0)) / 100;
}

/** What the answer box holds at first. */
export function starterOf({ starter, kind, knowledgeBase }: Question): string {
  return (starter ?? (kind === "edit" ? knowledgeBase : undefined))?.text ?? "";
}

/** The id that a question has by default: its heading in lower case, with `-` for what is not a letter or a digit. */
export function idOfHeading(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, "-");
}
