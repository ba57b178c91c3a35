import { Compound, isClosed, Variable, type Term } from "../../terms/term";
import { variablesOf } from "../../terms/variables";

/** A variable of a head, where it is first met. */
export const NEW = 0;
/** A variable that has been met, so that it has a value. */
export const MET = 1;
/** A term that needs no renaming: it has no variables, or they are the search's own. */
export const FIXED = 2;
export const COMPOUND = 3;
/** A compound so far down that it is renamed whole, without the host's stack. */
export const DEEP = 4;

const SHALLOW = 100;

/**
 * An argument in a clause, sorted out once so that each use of the clause need not ask again what kind of term it is.
 * A pattern and the `Values` of one frame together stand for the renamed term, which is built only if it must be.
 */
export class Pattern {
  /** A variable's or a compound's name. */
  readonly name: string;
  /** A variable's number in its clause, or a compound's number of arguments. */
  readonly number: number;
  /** The argument after this one. */
  next: Pattern | undefined = undefined;

  constructor(
    readonly kind: typeof NEW | typeof MET | typeof FIXED | typeof COMPOUND | typeof DEEP,
    readonly term: Term,
    /** A compound's first argument. */
    readonly first?: Pattern,
  ) {
    this.name = term instanceof Variable || term instanceof Compound ? term.name : "";
    this.number = term instanceof Variable ? term.index : term instanceof Compound ? term.args.length : 0;
  }
}

/** The linked patterns of some arguments. A variable is NEW where it is taken out of `unmet`. */
export function patternsOf(terms: readonly Term[], unmet?: Set<Variable>, depth = 0): Pattern[] {
  return link(
    terms.map((term) => {
      if (term instanceof Variable) return new Pattern(unmet?.delete(term) ? NEW : MET, term);
      if (!(term instanceof Compound) || isClosed(term)) return new Pattern(FIXED, term);
      if (depth < SHALLOW) return new Pattern(COMPOUND, term, patternsOf(term.args, unmet, depth + 1)[0]);
      for (const variable of variablesOf(term)) unmet?.delete(variable);
      return new Pattern(DEEP, term);
    }),
  );
}

/** The linked patterns of arguments that are not to be renamed. */
export function fixedPatterns(terms: readonly Term[]): Pattern[] {
  return link(terms.map((term) => new Pattern(FIXED, term)));
}

function link(patterns: Pattern[]): Pattern[] {
  for (let i = 1; i < patterns.length; i++) patterns[i - 1]!.next = patterns[i];
  return patterns;
}
