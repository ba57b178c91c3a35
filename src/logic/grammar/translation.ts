// A grammar body becomes goals on two more arguments: the words before it, and the words that are left after it.
import { typeError } from "../builtins/errors";
import { RunError } from "../diagnostic";
import { LIMITS } from "../limits";
import { CONS, itemsOf, listOf, NIL } from "../terms/list";
import { Compound, isAtom, isCompound, nameOf, Text, Variable, type Term } from "../terms/term";

/** How to take a body apart and put goals together. A part is a term while running, and a syntax node on loading. */
export interface Parts<Part> {
  /** The dereferenced term of a part. */
  termOf(part: Part): Term;
  argumentsOf(part: Part): readonly Part[];
  /** A term, or a compound of parts, that stands for something written at `source`. */
  leaf(term: Term, source: Part): Part;
  compound(name: string, args: Part[], source: Part): Part;
  newVariable(): Variable;
}

/** The words that a terminal such as `[the, cat]` or `"abc"` stands for. Other terms are not terminals. */
export function wordsOf(term: Term): Term[] | undefined {
  if (term instanceof Text) return Array.from(term.value, (character) => character.codePointAt(0)!);
  if (term !== NIL && !isCompound(term, CONS, 2)) return undefined;
  const { items, tail } = itemsOf(term);
  if (tail === NIL) return items;
  throw typeError("list", term, "The words in a grammar rule must be a list that ends, such as [the, cat].");
}

/** Translates grammar bodies. One that cannot be translated throws a RunError. */
export class Translation<Part> {
  private depth = 0;

  constructor(private readonly parts: Parts<Part>) {}

  /** The items of a sequence such as `a, b, c`. */
  sequenceOf(body: Part): Part[] {
    const items: Part[] = [];
    const pending = [body];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const term = this.parts.termOf(next);
      if (isCompound(term, ",", 2) || isCompound(term, "&", 2))
        pending.push(...this.parts.argumentsOf(next).toReversed());
      else items.push(next);
    }
    return items;
  }

  /** The goals that take some items from the words `from`, and leave the words `to`. */
  goalsOf(items: readonly Part[], from: Term, to: Term): Part[] {
    if (++this.depth > LIMITS.nesting / 2)
      throw new RunError("limit", "This grammar body is nested too deeply.");
    const goals: Part[] = [];
    let here = from;
    for (const [i, item] of items.entries()) {
      const isLast = i === items.length - 1;
      const test = this.testOf(item, here);
      if (test !== undefined) goals.push(test);
      if (test !== undefined && !isLast) continue;
      const next = isLast ? to : this.parts.newVariable();
      // The words are handed on only after a cut or a test, which must not depend on what is to be left.
      goals.push(test === undefined ? this.takingWords(item, here, next) : this.equal(next, here, item));
      here = next;
    }
    this.depth--;
    return goals;
  }

  /** The same as one goal. */
  goalOf(body: Part, from: Term, to: Term): Part {
    const goals = this.goalsOf(this.sequenceOf(body), from, to);
    return goals.reduceRight((rest, goal) => this.parts.compound(",", [goal, rest], body));
  }

  /** A nonterminal with its two more arguments. */
  extended(nonterminal: Part, from: Term, to: Term): Part {
    const { parts } = this;
    const term = parts.termOf(nonterminal);
    if (!isAtom(term))
      throw typeError(
        "callable",
        term,
        "A number cannot stand in a grammar rule by itself. Put it in a list of words, as in [1].",
      );
    const added = [parts.leaf(from, nonterminal), parts.leaf(to, nonterminal)];
    return parts.compound(nameOf(term), [...parts.argumentsOf(nonterminal), ...added], nonterminal);
  }

  equal(left: Term, right: Term, source: Part): Part {
    return this.parts.compound("=", [this.parts.leaf(left, source), this.parts.leaf(right, source)], source);
  }

  /** The goal of an item that takes no words: a cut, a goal in braces or a negation. */
  private testOf(item: Part, here: Term): Part | undefined {
    const { parts } = this;
    const term = parts.termOf(item);
    if (term === "!") return item;
    if (term === "{}") return parts.leaf("true", item);
    if (isCompound(term, "{}", 1)) return parts.argumentsOf(item)[0];
    if (!isCompound(term, "\\+", 1)) return undefined;
    return parts.compound("\\+", [this.goalOf(parts.argumentsOf(item)[0]!, here, parts.newVariable())], item);
  }

  private takingWords(item: Part, from: Term, to: Term): Part {
    const { parts } = this;
    const term = parts.termOf(item);
    if (term instanceof Variable)
      return parts.compound("phrase", [item, parts.leaf(from, item), parts.leaf(to, item)], item);
    const words = wordsOf(term);
    if (words) return this.equal(from, listOf(words, to), item);
    if (!(term instanceof Compound) || term.args.length !== 2) return this.extended(item, from, to);
    const [left, right] = parts.argumentsOf(item) as [Part, Part];
    if (term.name === ":") return this.goalOf(right, from, to);
    if (term.name === ";")
      return parts.compound(";", [this.goalOf(left, from, to), this.goalOf(right, from, to)], item);
    if (term.name !== "->" && term.name !== "*->") return this.extended(item, from, to);
    const between = parts.newVariable();
    return parts.compound(
      term.name,
      [this.goalOf(left, from, between), this.goalOf(right, between, to)],
      item,
    );
  }
}
