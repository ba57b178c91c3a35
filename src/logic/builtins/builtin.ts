import type { KnowledgeBase } from "../knowledge-base/knowledge-base";
import type { Bindings } from "../terms/bindings";
import type { Term } from "../terms/term";

/** All that a built-in may touch. */
export interface Context {
  readonly bindings: Bindings;
  readonly knowledgeBase: KnowledgeBase;
  /** Adds to the search's output. Throws a `limit` error once there is too much. */
  write(text: string): void;
}

/** A context for built-ins that have no effects. */
export function contextFor(knowledgeBase: KnowledgeBase, bindings: Bindings): Context {
  return { bindings, knowledgeBase, write: () => {} };
}

/**
 * A predicate written in TypeScript. Its arguments are not yet dereferenced, and a misuse throws a RunError.
 * It keeps no state between calls, so any step can be replayed from its alternative's number alone.
 */
export type Builtin = Test | Choices | SubSearchBuiltin;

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
}

/** Alternative n unifies the target with candidate n. Without candidates the built-in fails. */
export interface Conclusion {
  readonly target: Term;
  readonly candidates: readonly Term[];
}
