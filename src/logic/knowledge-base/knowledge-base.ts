import type { Diagnostic, Span } from "../diagnostic";
import type { Operators } from "../syntax/operators";
import type { DoubleQuotes } from "../syntax/parse/parser";
import type { Atom, Term, Variable } from "../terms/term";

/** How a knowledge base is written. It decides how clauses are displayed, and what `\=` means. */
export type Notation = "book" | "prolog";

/** What a clause and a query have in common: goals, and the variables to rename. */
export interface Sentence {
  /** The conjuncts of the body. A fact has none. */
  readonly body: readonly Term[];
  /** Where each conjunct stands in its text. */
  readonly bodySpans: readonly Span[];
  /** Every variable, each `_` too, in order of first occurrence: `variables[i].index === i`. */
  readonly variables: readonly Variable[];
  readonly span: Span;
}

/** A clause `head ← body`. Its span includes the full stop. */
export interface Clause extends Sentence {
  /** Its position in the knowledge base's clauses. */
  readonly id: number;
  readonly head: Atom;
  /** The line on which it starts, from 1. A clause that a query has asserted has line 0. */
  readonly line: number;
  /** It is what a grammar rule became. */
  readonly grammarRule?: true;
}

/** A query `?body`. Its spans refer to the query's own text. */
export interface Query extends Sentence {
  /** The whole query as one term. */
  readonly term: Term;
}

/** A query that stands in the knowledge base's text, or in one of its comments. */
export interface WrittenQuery {
  /** The body alone, as it would be typed into the query box. */
  readonly text: string;
  readonly span: Span;
  readonly line: number;
  readonly inComment: boolean;
}

/** Everything that a text says. Clauses with an error are left out, and listed in `skipped`. */
export interface KnowledgeBase {
  readonly text: string;
  readonly notation: Notation;
  /** Whether it has a `<-` rule. Then a predicate that only Prolog has is an ordinary atom. */
  readonly hasBookRules: boolean;
  readonly doubleQuotes: DoubleQuotes | undefined;
  /** The operators in force at the end of the text: those with which queries are read and terms written. */
  readonly operators: Operators;
  readonly clauses: readonly Clause[];
  /** The clauses of each `name/arity`, in order. */
  readonly predicates: ReadonlyMap<string, readonly Clause[]>;
  /** Each declared atom as a clause without a body, whose id is its position in this list. */
  readonly askables: readonly Clause[];
  readonly assumables: readonly Clause[];
  /** The predicates that may be changed: those declared `dynamic`, and those without clauses that the text asserts. */
  readonly dynamic: ReadonlySet<string>;
  /** The predicates declared with `table`, and which answers Prolog would keep: all, or by a mode such as `min` the best. */
  readonly tabled: ReadonlyMap<string, "all" | "best">;
  /** The global variables that its directives have set. */
  readonly globals: ReadonlyMap<string, Term>;
  /** What it asks to load: a library as `library(lists)`, and a file by its name. */
  readonly imports: ReadonlySet<string>;
  readonly queries: readonly WrittenQuery[];
  readonly skipped: readonly Span[];
  /** All that reading and checking found, in order of position. */
  readonly diagnostics: readonly Diagnostic[];
}
