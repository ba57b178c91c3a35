import type { KnowledgeBase } from "../knowledge-base/knowledge-base";
import type { Journal } from "../journal/journal";
import type { Bindings } from "../terms/bindings";
import type { Term, Variable } from "../terms/term";

/** All that a built-in may touch. */
export interface Context {
  readonly bindings: Bindings;
  readonly knowledgeBase: KnowledgeBase;
  /** What the run has changed. Only a search in Prolog's order that may change something has one. */
  readonly journal?: Journal | undefined;
  /** The start of an open list, to which `b_setval` adds its assignments. */
  readonly assigned?: Variable;
  /** All that has been written. */
  output: string;
  /** Adds to the search's output. Throws a `limit` error once there is too much. */
  write(text: string): void;
}

/** A context for built-ins that have no effects. */
export function contextFor(knowledgeBase: KnowledgeBase, bindings: Bindings): Context {
  return { bindings, knowledgeBase, output: "", write: () => {} };
}

/**
 * A predicate written in TypeScript. Its arguments are not yet dereferenced, and a misuse throws a RunError.
 * It keeps no state outside the journal, so any step can be replayed from its alternative's number alone.
 */
export type Builtin = Test | Choices | SubSearchBuiltin | Rewrite;

/** Succeeds at most once. */
export interface Test {
  readonly kind: "test";
  run(args: readonly Term[], context: Context): boolean;
}

/** Has numbered alternatives, each of which may succeed or fail. */
export interface Choices {
  readonly kind: "choices";
  /** How many alternatives there are, perhaps Infinity. Called before each attempt, so it must be cheap. */
  count(args: readonly Term[], context: Context): number;
  attempt(args: readonly Term[], alternative: number, context: Context): boolean;
  /** The first alternative from this number on that is worth trying, or -1. Undefined leaves it to `count`. */
  next?(args: readonly Term[], from: number, context: Context): number | undefined;
}

/** The first alternative of a built-in, from this number on, or -1. */
export function nextChoice(builtin: Choices, args: readonly Term[], from: number, context: Context): number {
  return builtin.next?.(args, from, context) ?? (from < builtin.count(args, context) ? from : -1);
}

/** Is replaced by a goal that it works out, as `phrase` is. A cut in that goal stays inside it. */
export interface Rewrite {
  readonly kind: "rewrite";
  rewrite(args: readonly Term[], context: Context): Term;
}

/** Depends on the answers of an inner search, as `findall` and `\+` do. */
export interface SubSearchBuiltin {
  readonly kind: "sub-search";
  plan(args: readonly Term[], context: Context): InnerSearch;
}

/** A search that the engine runs, and undoes, on a built-in's behalf. */
export interface InnerSearch {
  readonly goal: Term;
  /** What to copy from each answer. */
  readonly template: Term;
  /** Whether the first answer settles the matter. */
  readonly firstOnly: boolean;
  /** Turns the copies, each with variables of its own, into the built-in's alternatives. Binds nothing lasting. */
  conclude(copies: Term[]): Conclusion;
  /** Called instead if a ball is thrown out of the search. */
  abandon?(): void;
}

/** Alternative n unifies the target with candidate n. Without candidates the built-in fails. */
export interface Conclusion {
  readonly target: Term;
  readonly candidates: readonly Term[];
}
