import type { Term } from "./terms/term";

/** A range of text, in UTF-16 offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A replacement of one range of text. */
export interface Edit extends Span {
  readonly insert: string;
}

/** A change that mends a problem. Its edits all refer to the unchanged text. */
export interface QuickFix {
  readonly label: string;
  readonly edits: readonly Edit[];
}

/** The problems that can only arise while a knowledge base runs. */
export type RunErrorCode =
  | "instantiation"
  | "type"
  | "zero-divisor"
  | "permission"
  | "uncaught"
  | "floundered"
  | "unsupported"
  | "limit";

export type DiagnosticCode =
  | "missing-full-stop"
  | "unclosed"
  | "syntax"
  | "bad-head"
  | "undefined-predicate"
  | "wrong-arity"
  | "singleton"
  | "less-or-equal"
  | "rule-as-query"
  | "bottom-up"
  | "directive"
  | "redefines-built-in"
  | RunErrorCode;

/** A problem, in a sentence that a beginner can act on. */
export interface Diagnostic {
  readonly code: DiagnosticCode;
  readonly severity: "error" | "warning" | "hint";
  /** The text that the span and the fix refer to. */
  readonly source: "knowledge-base" | "query";
  readonly span: Span;
  readonly message: string;
  readonly fix?: QuickFix;
}

/** Thrown while running a goal. The engine adds the goal and its line, and ends the search with a diagnostic. */
export class RunError extends Error {
  constructor(
    readonly code: RunErrorCode,
    message: string,
    /** What `catch` can catch. A limit, or something that is not offered, has no ball and always ends the search. */
    readonly ball?: Term,
  ) {
    super(message);
  }
}
