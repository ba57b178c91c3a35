/** The goals that an engine handles itself, because they steer the search. */
export type Control = "and" | "or" | "if" | "cut" | "catch" | "call" | "negation" | "inequality";

/** What a built-in does besides binding variables. Each makes its meaning depend on the order of the search. */
export type Effect = "commit" | "output" | "exception" | "state";

/** What an argument must be before a built-in can run: ground, a whole list, not a variable, or anything. */
export type Need = "ground" | "list" | "bound" | "_";

/** The ways in which a built-in can be ready to run. With none, it runs where it stands. */
export type Modes = readonly (readonly Need[])[];

/** All that the reader, the writer and the two engines know about a built-in without running it. */
export interface Description {
  /** Where its meaning is: in the engines, in TypeScript, or in the clauses of `library/`. */
  readonly definition: Control | "native" | "library";
  /**
   * The arguments that it runs as goals, by position, each with the number of arguments that it adds first.
   * `foldl(P, …)` calls `P` with three more arguments, so it has `{ 0: 3 }`.
   */
  readonly goals?: Readonly<Record<number, number>>;
  /** It looks at all the answers of those goals, so bottom up they must be complete first. */
  readonly collects?: true;
  /** Bottom up, it waits until its arguments fit one of these. */
  readonly modes?: Modes;
  /** It binds nothing, or only to terms that are there already, so it cannot make a model infinite. */
  readonly buildsNothing?: true;
  readonly effect?: Effect;
  /** Its name is an everyday word, so in a text with a `<-` rule it is an ordinary atom. */
  readonly everyday?: true;
  /** It exists only in a text that imports this library. */
  readonly from?: string;
}
