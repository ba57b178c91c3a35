import { Compound, dereference, Float, isClosed, Variable, type Term } from "../../terms/term";
import type { Meter } from "../../work-meter";
import { Column } from "./column";
import { Tuples, type Tuple } from "./tuples";

const VARIABLE_NAMES = ["X", "Y", "Z", "U", "V", "W"];
/** What a compound costs besides its arguments, in cells: its object, its array and its places in the maps. */
const COMPOUND_CELLS = 4;

/**
 * Gives each distinct term a number and keeps one copy of it, so that equal terms are the same object and a
 * term that doubles each round grows by one entry. Variables are numbered in order of first occurrence within
 * a tuple, so tuples that differ only in the names of their variables are equal.
 */
export class TermTable {
  /** A measure of the memory held. */
  cells = 0;
  private readonly terms: Term[] = [];
  private readonly numbers = new Map<Term, number>();
  /** Floats, text and large integers, which `Map` cannot compare well, by a spelling. */
  private readonly spelt = new Map<string, number>();
  private readonly variables: number[] = [];
  private readonly compounds = new Map<string, { args: Tuples; numbers: Column }>();

  /** How many terms there are. Their numbers are below this. */
  get size(): number {
    return this.terms.length;
  }

  /** The one copy of a term. Its variables are shared by every stored term, and must never be bound. */
  term(number: number): Term {
    return this.terms[number]!;
  }

  areGround(tuple: Tuple): boolean {
    if (this.variables.length === 0) return true;
    return tuple.every((number) => isClosed(this.term(number)));
  }

  /** The number of a ground term. */
  numberOf(term: Term, meter: Meter): number {
    return this.numbers.get(term) ?? this.tupleOf([term], meter)[0]!;
  }

  /** The numbers of some terms as they now stand, following bindings. */
  tupleOf(terms: readonly Term[], meter: Meter): Tuple {
    const tuple = new Int32Array(terms.length);
    let walk: Walk | undefined;
    for (let i = 0; i < terms.length; i++) {
      const term = dereference(terms[i]!);
      tuple[i] = this.numbers.get(term) ?? this.intern(term, (walk ??= { seen: new Map(), variables: 0 }));
    }
    meter.effort += terms.length + (walk?.seen.size ?? 0) * COMPOUND_CELLS;
    return tuple;
  }

  private intern(term: Term, walk: Walk): number {
    const open: { compound: Compound; args: number[] }[] = [];
    for (let next = term; ;) {
      const part = dereference(next);
      let number = this.numbers.get(part) ?? walk.seen.get(part);
      if (number === undefined) {
        if (part instanceof Compound) {
          open.push({ compound: part, args: [] });
          next = part.args[0]!;
          continue;
        }
        number = part instanceof Variable ? this.variable(walk.variables++) : this.constant(part);
        walk.seen.set(part, number);
      }
      let parent = open.at(-1);
      while (parent && parent.args.push(number) === parent.compound.args.length) {
        number = this.compound(parent.compound.name, parent.args);
        walk.seen.set(parent.compound, number);
        open.pop();
        parent = open.at(-1);
      }
      if (!parent) return number;
      next = parent.compound.args[parent.args.length]!;
    }
  }

  private variable(index: number): number {
    const { length } = VARIABLE_NAMES;
    const name = VARIABLE_NAMES[index % length]!;
    return (this.variables[index] ??= this.store(new Variable(name, index, Math.floor(index / length)), 1));
  }

  private constant(term: Exclude<Term, Compound | Variable>): number {
    if (typeof term === "string" || typeof term === "number") return this.store(term, 1);
    const spelling =
      typeof term === "bigint"
        ? `integer ${term.toString(32)}`
        : term instanceof Float
          ? `float ${Object.is(term.value, -0) ? "-0" : term.value}`
          : `text ${term.value}`;
    if (!this.spelt.has(spelling)) this.spelt.set(spelling, this.store(term, 2 + (spelling.length >> 4)));
    return this.spelt.get(spelling)!;
  }

  private compound(name: string, args: readonly number[]): number {
    const symbol = `${name}/${args.length}`;
    let known = this.compounds.get(symbol);
    if (!known)
      this.compounds.set(symbol, (known = { args: new Tuples(args.length), numbers: new Column() }));
    const row = known.args.add(new Int32Array(args));
    if (row === known.numbers.length) {
      const parts = args.map((number) => this.term(number));
      known.numbers.push(this.store(new Compound(name, parts), COMPOUND_CELLS + args.length));
    }
    return known.numbers.get(row);
  }

  private store(term: Term, cells: number): number {
    // A term with variables is not found by identity: in another tuple its variables may have other numbers.
    if (isClosed(term) && typeof term !== "bigint") this.numbers.set(term, this.terms.length);
    this.cells += cells;
    return this.terms.push(term) - 1;
  }
}

/** What has been met within one tuple. Remembering compounds keeps a walk over shared subterms linear. */
interface Walk {
  readonly seen: Map<Term, number>;
  variables: number;
}
