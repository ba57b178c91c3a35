import { Compound, isClosed, Variable, type Term } from "../../terms/term";
import type { Meter } from "../../work-meter";
import type { TermTable } from "./term-table";
import type { Tuple } from "./tuples";

/** How many symbols of a tuple are indexed. A term with shared subterms can have exponentially many. */
const DEPTH = 48;

/** A node of a trie over the symbols of tuples, read from the left. A ground subterm counts as one symbol. */
class Node {
  readonly tuples: Tuple[] = [];
  variable: Node | undefined;
  ground: Map<Term, Node> | undefined;
  functionSymbols: Map<Term, Node> | undefined;
}

/** The terms that are still to be read. */
type Unread = { readonly term: Term; readonly rest: Unread } | undefined;

/** The tuples of one predicate that have variables, arranged to find those of which a tuple is an instance. */
export class GeneralTuples {
  private readonly root = new Node();

  constructor(private readonly terms: TermTable) {}

  add(tuple: Tuple): void {
    let node = this.root;
    let unread = before(this.termsOf(tuple), undefined);
    for (let depth = 0; unread && depth < DEPTH; depth++) {
      const { term, rest }: NonNullable<Unread> = unread;
      unread = rest;
      if (term instanceof Variable) node = node.variable ??= new Node();
      else if (term instanceof Compound && !term.closed) {
        node = childOf((node.functionSymbols ??= new Map()), symbolOf(term));
        unread = before(term.args, rest);
      } else node = childOf((node.ground ??= new Map()), term);
    }
    node.tuples.push(tuple.slice());
  }

  /** The tuples that subsume this one: those of which it is an instance. */
  subsuming(tuple: Tuple, meter: Meter): Tuple[] {
    const specific = this.termsOf(tuple);
    const found: Tuple[] = [];
    const pending: [Node | undefined, Unread][] = [[this.root, before(specific, undefined)]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, unread] = next;
      if (!node) continue;
      meter.effort += 10;
      for (const general of node.tuples)
        if (subsumes(this.termsOf(general), specific, meter)) found.push(general);
      if (!unread) continue;
      const { term, rest } = unread;
      pending.push([node.variable, rest], [node.ground?.get(term), rest]);
      if (term instanceof Compound && node.functionSymbols)
        pending.push([node.functionSymbols.get(symbolOf(term)), before(term.args, rest)]);
    }
    return found;
  }

  private termsOf(tuple: Tuple): Term[] {
    const terms: Term[] = [];
    for (const number of tuple) terms.push(this.terms.term(number));
    return terms;
  }
}

function symbolOf({ name, args }: Compound): string {
  return `${name}/${args.length}`;
}

function before(terms: readonly Term[], unread: Unread): Unread {
  return terms.reduceRight<Unread>((rest, term) => ({ term, rest }), unread);
}

function childOf(children: Map<Term, Node>, symbol: Term): Node {
  if (!children.has(symbol)) children.set(symbol, new Node());
  return children.get(symbol)!;
}

/** Whether some substitution turns the general terms into the specific ones. All are interned. */
function subsumes(general: readonly Term[], specific: readonly Term[], meter: Meter): boolean {
  const images = new Map<Term, Term>();
  const [patterns, targets] = [general.slice(), specific.slice()];
  while (patterns.length > 0) {
    meter.effort += 5;
    const [pattern, target] = [patterns.pop()!, targets.pop()!];
    const image = isClosed(pattern) ? pattern : images.get(pattern);
    if (image !== undefined) {
      if (image !== target) return false;
      continue;
    }
    images.set(pattern, target);
    if (!(pattern instanceof Compound)) continue;
    if (!(target instanceof Compound) || target.name !== pattern.name) return false;
    if (target.args.length !== pattern.args.length) return false;
    for (const part of pattern.args) patterns.push(part);
    for (const part of target.args) targets.push(part);
  }
  return true;
}
