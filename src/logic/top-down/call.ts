import type { Builtin } from "../builtins/builtin";
import type { Span } from "../diagnostic";
import type { Clause } from "../knowledge-base/knowledge-base";
import { argumentsOf, isAtom, type Term } from "../terms/term";
import { fixedPatterns, patternsOf, type Pattern } from "./speed/pattern";
import type { GoalCode } from "./compiler/compiled-search";
import type { Compilable, Predicate } from "./predicate";

/** The goals that the resolution step itself knows. */
export type ControlGoal =
  | "or" // A ∨ B
  | "if" // C -> T, with or without an else; once(C)
  | "commit" // Unwritten: it follows a condition, and drops the condition's other answers and the else.
  | "cut"
  | "catch"
  | "exit" // Unwritten: it follows the goal of a catch, which is running for as long as this is in the body.
  | "call" // call(G, …), a variable as a goal, V^G, Module:G
  | "negation" // ¬G
  | "inequality"; // X ≠ Y

/** What answers a goal. */
export type Procedure = Predicate | Builtin | { readonly kind: ControlGoal };

/** Where a goal was written: in a clause, or without one in the query. */
export interface Origin {
  readonly span: Span;
  readonly clause?: Clause;
}

/** Where a clause stands, or else the query, in words. */
export function whereIs(clause: Clause | undefined): string {
  return !clause ? "in the query" : clause.line > 0 ? `on line ${clause.line}` : "in an asserted clause";
}

/** A goal as it is written, not yet renamed, with its procedure looked up. */
export class Call implements Compilable<GoalCode> {
  readonly args: readonly Pattern[];
  readonly first: Pattern | undefined;
  /** The procedure again, if it is clauses and nothing else, as for most goals. */
  readonly predicate: Predicate | undefined;
  /** Whether the goal may have to wait for bindings before it can be selected. */
  readonly mayWait: boolean;
  /** Whether the goal depends on an inner search. */
  readonly searchesInside: boolean;
  /** Whether it is a mark of the engine's own, which pictures do not show. */
  readonly hidden: boolean;
  /** A written connective's parts, once they have been looked up. */
  branches: readonly (readonly Call[])[] | undefined = undefined;
  uses = 0;
  code: GoalCode | undefined = undefined;

  constructor(
    readonly atom: Term,
    readonly procedure: Procedure,
    /** Undefined inside the library. */
    readonly origin: Origin | undefined,
    /** The goal was put together while running, so its variables are the search's own and need no renaming. */
    readonly builtAtRunTime: boolean,
  ) {
    // A variable G as a goal is call(G), and has itself as its argument.
    const args = isAtom(atom) ? argumentsOf(atom) : [atom];
    this.args = builtAtRunTime ? fixedPatterns(args) : patternsOf(args);
    this.first = this.args[0];
    this.predicate =
      procedure.kind === "clauses" && !procedure.declared && !procedure.dynamic ? procedure : undefined;
    this.hidden = procedure.kind === "commit" || procedure.kind === "exit";
    this.searchesInside = procedure.kind === "negation" || procedure.kind === "sub-search";
    this.mayWait =
      procedure.kind === "negation" ||
      procedure.kind === "inequality" ||
      (procedure.kind === "clauses" && procedure.askables.length > 0);
  }
}
