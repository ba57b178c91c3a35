/**
 * A constant is a string. An integer is a number while it is a safe integer and a bigint only beyond that,
 * so equal constants and equal integers are `===`.
 */
export type Term = string | number | bigint | Float | Text | Variable | Compound;

/** A term that can stand as an atom in the course's sense: `p` or `p(t₁, …, tₙ)`. */
export type Atom = string | Compound;

/** A variable. Those of a knowledge base are never bound: a search binds renamed copies of them. */
export class Variable {
  value: Term | undefined = undefined;

  constructor(
    readonly name: string,
    /** In a clause or query as read, its position among their variables. In a search, its order of creation. */
    readonly index: number,
    /** Which renaming made it: 2 for Z₂, and 0 for a variable as the user wrote it. */
    readonly subscript: number = 0,
    /**
     * True only if it has never been put inside a compound, or been another variable's value. It then occurs in no
     * other term, and the occurs check need not look. False promises nothing.
     */
    public unshared: boolean = false,
  ) {}
}

/** A function or predicate symbol with one or more arguments. */
export class Compound {
  /** The last walk that came by. Subterms may be shared, and a walk that marks them stays linear. */
  visitor: object | undefined = undefined;

  constructor(
    readonly name: string,
    readonly args: readonly Term[],
    /** True only if there is no variable inside, bound or not. False promises nothing. */
    readonly closed: boolean = args.every(isClosed),
  ) {}
}

/** A floating-point number, boxed so that 3.0 differs from 3. */
export class Float {
  constructor(readonly value: number) {}
}

/** Double-quoted text. */
export class Text {
  constructor(readonly value: string) {}
}

/** Whether a term is known to hold no variable, so that renaming and the occurs check can skip it. */
export function isClosed(term: Term): boolean {
  return term instanceof Compound ? term.closed : !(term instanceof Variable);
}

/** Notes that a term may be put inside another from now on, and gives it back. */
export function enclose(term: Term): Term {
  const value = dereference(term);
  if (value instanceof Variable) value.unshared = false;
  return term;
}

/** Follows bindings, to a term that is not a bound variable. */
export function dereference(term: Term): Term {
  while (term instanceof Variable && term.value !== undefined) term = term.value;
  return term;
}

/** Whether a dereferenced term can stand as an atom. */
export function isAtom(term: Term): term is Atom {
  return typeof term === "string" || term instanceof Compound;
}

/** Narrower than Compound, so that a term that fails `isCompound` may still be some other compound. */
type Matched = Compound & { readonly args: readonly [Term, ...Term[]] };

/** Whether a dereferenced term is a compound with this name and number of arguments. */
export function isCompound(term: Term, name: string, arity: number): term is Matched {
  return term instanceof Compound && term.name === name && term.args.length === arity;
}

/** The atom with this name and these arguments, of which there may be none. */
export function atomOf(name: string, args: readonly Term[]): Atom {
  return args.length === 0 ? name : new Compound(name, args);
}

/** An atom's predicate symbol. */
export function nameOf(atom: Atom): string {
  return typeof atom === "string" ? atom : atom.name;
}

const NO_ARGUMENTS: readonly Term[] = [];

/** An atom's arguments. */
export function argumentsOf(atom: Atom): readonly Term[] {
  return typeof atom === "string" ? NO_ARGUMENTS : atom.args;
}

/** An atom's predicate, as `name/arity`. */
export function predicateOf(atom: Atom): string {
  return `${nameOf(atom)}/${argumentsOf(atom).length}`;
}

/** Whether two dereferenced terms, not both compound, are the same. */
export function sameLeaf(left: Term, right: Term): boolean {
  if (left === right) return true;
  if (typeof left !== "object") return false;
  if (left instanceof Float) return right instanceof Float && Object.is(left.value, right.value);
  return left instanceof Text && right instanceof Text && left.value === right.value;
}

/** Two terms with different keys cannot unify. A variable has none. */
export type Key = string | number | bigint | undefined;

/** What an index files a term under. */
export function keyOf(argument: Term): Key {
  const term = dereference(argument);
  if (typeof term !== "object") return term;
  return term instanceof Compound ? term.name : term instanceof Variable ? undefined : term.value;
}
