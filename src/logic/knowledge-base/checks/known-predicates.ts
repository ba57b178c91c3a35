import { descriptionIn, DESCRIPTIONS, type Vocabulary } from "../../builtins/descriptions";
import type { Span } from "../../diagnostic";
import { replacement } from "../../syntax/edits";
import { lessOrEqual } from "../../syntax/errors/common-mistakes";
import { excerpt, warning, type Problem } from "../../syntax/errors/problem";
import { spellName } from "../../syntax/write/spelling";
import { predicateOf } from "../../terms/term";

import { SpellChecker } from "./misspellings";
import { causeOf, whyUnsupported } from "./unsupported";

/** Where a goal and its predicate symbol stand. */
export interface GoalSpans {
  readonly predicate: string;
  readonly symbol: Span;
  readonly bracketed: boolean;
  /** It stands in a grammar rule, so two of its arguments are not written. */
  readonly isNonTerminal?: boolean;
}

/** The predicates that a knowledge base can be asked about. */
export class KnownPredicates {
  private readonly declared: ReadonlySet<string>;
  private readonly speller = new SpellChecker();
  private arities: Map<string, number[]> | undefined;

  constructor(private readonly definitions: Vocabulary) {
    const { askables, assumables, dynamic } = definitions;
    this.declared = new Set(
      [...askables, ...assumables].map(({ head }) => predicateOf(head)).concat([...dynamic]),
    );
  }

  /** Whether a predicate has clauses, is declared or is built in. `false` needs no clauses. */
  knows(predicate: string): boolean {
    return (
      this.definitions.predicates.has(predicate) ||
      this.declared.has(predicate) ||
      this.isBuiltIn(predicate) ||
      predicate === "false/0"
    );
  }

  isBuiltIn(predicate: string): boolean {
    return descriptionIn(this.definitions, predicate) !== undefined;
  }

  /** The same for the unknown predicates that one warning should cover. */
  causeOf(predicate: string): string {
    const why = whyUnsupported(predicate, this.definitions);
    return why ? causeOf(predicate, why) : predicate;
  }

  /** The warning for a use of a predicate that it does not know. */
  explain({ predicate, symbol, bracketed, isNonTerminal }: GoalSpans, text: string): Problem {
    const unsupported = whyUnsupported(predicate, this.definitions);
    if (unsupported) return warning("unsupported", symbol, unsupported);
    const [name, arity] = split(predicate);
    const shown = excerpt(text, symbol);
    if (predicate === "<=/2" && shown === "<=" && !bracketed)
      return { ...lessOrEqual(symbol, text), severity: "warning" };
    const advice = SYMBOLS.get(predicate);
    if (advice)
      return warning(
        "undefined-predicate",
        symbol,
        advice.message,
        advice.meant ? replacement(symbol, advice.meant) : undefined,
      );
    const { from } = DESCRIPTIONS.get(predicate) ?? {};
    if (from)
      return warning(
        "undefined-predicate",
        symbol,
        `There is no clause for ${shown}. To use the one in ${from}, add the line :- use_module(${from}).`,
      );
    const arities = this.aritiesByName();
    if (isNonTerminal && !arities.has(name)) {
      const meant = this.speller.nearest(name, arities.keys());
      const advice = meant ? `Did you mean ${spellName(meant)}?` : `If it is a word, write [${shown}].`;
      const fix = meant ? replacement(symbol, spellName(meant)) : undefined;
      return warning("undefined-predicate", symbol, `There is no grammar rule for ${shown}. ${advice}`, fix);
    }
    const others = arities.get(name);
    if (others) {
      const hidden = isNonTerminal && others.every((count) => count >= 2) ? 2 : 0;
      const expected = others
        .map((count) => count - hidden)
        .sort((one, other) => one - other)
        .slice(0, 8);
      const counts = [...expected.slice(0, -1), countOfArguments(expected.at(-1)!)].join(" or ");
      return warning(
        "wrong-arity",
        symbol,
        `${shown} has ${countOfArguments(arity - hidden)} here, but is defined with ${counts}. No clause matches it, so it cannot be proved.`,
      );
    }
    const meant = this.speller.nearest(name, arities.keys());
    const message = `There is no clause for ${shown}${arity > 0 ? ` with ${countOfArguments(arity)}` : ""}, so it cannot be proved.`;
    if (meant === undefined) return warning("undefined-predicate", symbol, message);
    return warning(
      "undefined-predicate",
      symbol,
      `${message} Did you mean ${spellName(meant)}?`,
      replacement(symbol, spellName(meant)),
    );
  }

  /** The knowledge base's own names come first, and so are preferred. */
  private aritiesByName(): Map<string, number[]> {
    if (this.arities) return this.arities;
    const arities = new Map<string, number[]>();
    const builtIns = [...DESCRIPTIONS.keys()].filter((predicate) => this.isBuiltIn(predicate));
    for (const source of [this.definitions.predicates.keys(), this.declared, builtIns])
      for (const predicate of source) {
        const [name, arity] = split(predicate);
        const known = arities.get(name);
        if (!known) arities.set(name, [arity]);
        else if (!known.includes(arity)) known.push(arity);
      }
    return (this.arities = arities);
  }
}

const ARITHMETIC = {
  message: "Arithmetic is not true or false by itself. Use is, as in X is 1 + 2, or a comparison.",
};

/** What to say when an operator that is no predicate stands as a goal. */
const SYMBOLS = new Map<string, { message: string; meant?: string }>([
  ["<=/2", { message: "There are no base-level clauses (head ⇐ body) yet, so this cannot be proved." }],
  [
    "<-/2",
    {
      message:
        "There are no rules with ← for this goal to look up, so it cannot be proved. Open their file together with this one.",
    },
  ],
  ["/\\/2", { message: "For “and”, write & or ∧ instead of /\\.", meant: "&" }],
  ["\\//2", { message: "For “or”, write ; or ∨ instead of \\/.", meant: ";" }],
  ["-/1", { message: "For “not”, write ~ or ¬ instead of -.", meant: "~" }],
  ["-/2", { message: `${ARITHMETIC.message} In a name, write _ instead of -.` }],
  ...["+/2", "*/2", "//2"].map((predicate) => [predicate, ARITHMETIC] as const),
]);

function split(predicate: string): [name: string, arity: number] {
  const slash = predicate.lastIndexOf("/");
  return [predicate.slice(0, slash), Number(predicate.slice(slash + 1))];
}

function countOfArguments(count: number): string {
  return count === 1 ? "1 argument" : `${count === 0 ? "no" : count} arguments`;
}
