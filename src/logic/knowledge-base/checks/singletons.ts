// The book's own clauses are full of variables that occur once, so only those that look like a typo are reported.
import type { Span } from "../../diagnostic";
import { replacement } from "../../syntax/edits";
import { nodesIn, spanOf, type SyntaxNode } from "../../syntax/parse/syntax-node";
import { warning, type Problem } from "../../syntax/errors/problem";
import { argumentsOf, isAtom, predicateOf, Variable } from "../../terms/term";
import type { Clause } from "../knowledge-base";
import { areSiblings, editDistance } from "./misspellings";

/** Words that name a variable's role, never an individual. */
const ROLES =
  /^(?:Any|Every|Some|What|Who|Other|Ignore|Dont)|(?:Acc|Ans|Answer|Agent|Arg|Atom|Body|Bound|Component|Count|Depth|Elem|Element|Elt|End|Env|Exp|Expr|First|From|Goal|Head|Init|Item|Key|Last|Left|Limit|List|Name|Next|Node|Num|Number|Obj|Object|Path|Person|Place|Pos|Proof|Rest|Result|Right|Room|Set|Start|State|Tail|Term|Thing|Time|Tree|Type|Val|Value|Var|Word)s?$/;
/** The constants of a recursion's base case, whose other arguments are often ignored. */
const EMPTY: ReadonlySet<unknown> = new Set(["true", "[]", "nil", 0]);
const PROPER_NAME = /^\p{Lu}\p{Ll}{2}(?:[\p{L}_]*\p{Ll})?$/u;
/** Past this many variables a clause is generated, and comparing each pair would be slow. */
const MOST_VARIABLES = 60;
const MOST_SUSPECTS = 500;

/** A variable that occurs once, as an argument, and is spelt like a proper name. */
interface Suspect {
  readonly name: string;
  readonly span: Span;
  readonly predicate: string;
  readonly position: number;
  /** Whether it stands in a fact in which no variable does any work. */
  readonly inPlainFact: boolean;
}

/** Finds misspelt variables, and constants that were given a capital letter. */
export class Singletons {
  private readonly suspects: Suspect[] = [];
  /** The names that occur more than once in some clause, and so are meant as variables. */
  private readonly working = new Set<string>();

  /** Returns the typos that show within one clause, and remembers what only the whole text can decide. */
  check(clause: SyntaxNode, variables: readonly Variable[], atoms: readonly SyntaxNode[]): Problem[] {
    if (variables.length > MOST_VARIABLES || !variables.some(({ name }) => name.length >= 3)) return [];
    const counts = variables.map(() => 0);
    const places: Span[] = [];
    for (const { term, symbol } of nodesIn(clause))
      if (term instanceof Variable && ++counts[term.index]! === 1) places[term.index] = symbol;
    const isSingle = ({ name, index }: Variable) => counts[index] === 1 && !name.startsWith("_");
    for (const { name, index } of variables) if (counts[index]! > 1) this.working.add(name);
    const isBaseCase = atoms[0]!.parts.some(({ term }) => EMPTY.has(term));
    const isPlainFact = atoms.length === 1 && !isBaseCase && counts.every((count) => count === 1);
    const problems: Problem[] = [];
    for (const variable of variables.filter(isSingle)) {
      const { name, index } = variable;
      // Of two that each occur once, the later is taken for the typo.
      const meant = variables.find(
        (other) => (other.index < index || !isSingle(other)) && isMisspelling(name, other.name),
      );
      const span = places[index]!;
      if (meant)
        problems.push(
          warning(
            "singleton",
            span,
            `${name} occurs only once in this clause. Did you mean ${meant.name}?`,
            replacement(span, meant.name),
          ),
        );
      else if (PROPER_NAME.test(name) && !ROLES.test(name)) this.suspect(variable, span, atoms, isPlainFact);
    }
    return problems;
  }

  /** The variables that were probably meant as constants. */
  capitalisedConstants(predicates: ReadonlyMap<string, readonly Clause[]>): Problem[] {
    const columns = new Map<string, ReadonlySet<unknown>>();
    return this.suspects.flatMap(({ name, span, predicate, position, inPlainFact }) => {
      const key = `${predicate} ${position}`;
      if (!columns.has(key))
        columns.set(key, new Set(predicates.get(predicate)?.map(({ head }) => argumentsOf(head)[position])));
      const constant = name[0]!.toLowerCase() + name.slice(1);
      if (this.working.has(name) || !(inPlainFact || columns.get(key)!.has(constant))) return [];
      const message = `${name} starts with a capital letter, so it is a variable and matches anything. For one individual, write ${constant} or '${name}'.`;
      return warning("singleton", span, message, replacement(span, constant));
    });
  }

  private suspect(variable: Variable, span: Span, atoms: readonly SyntaxNode[], inPlainFact: boolean): void {
    for (const { term } of atoms) {
      const position = isAtom(term) ? argumentsOf(term).indexOf(variable) : -1;
      if (isAtom(term) && position >= 0 && this.suspects.length < MOST_SUSPECTS)
        this.suspects.push({
          name: variable.name,
          span: spanOf(span),
          predicate: predicateOf(term),
          position,
          inPlainFact,
        });
    }
  }
}

/** Names that differ on purpose, as Row and Rows, NewX and NewY or Pos1 and Pos2 do, are no misspellings. */
function isMisspelling(name: string, other: string): boolean {
  if (name === other || name.length < 3 || other.length < 3 || other.startsWith("_")) return false;
  if (name.toLowerCase() === other.toLowerCase()) return true;
  if (editDistance(name, other, 1) > 1 || areSiblings(name, other)) return false;
  const small = (word: string) => word.replace(/[^\p{Ll}]/gu, "");
  const isPlural = name === `${other}s` || other === `${name}s`;
  const isShortWord =
    name.length === 3 && other.length === 3 && small(name) !== small(other).split("").reverse().join("");
  return small(name) !== small(other) && name[0] === other[0] && !isPlural && !isShortWord;
}
