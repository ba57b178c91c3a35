// `mgu` and `substitution`: give a substitution.
import type { KnowledgeBase } from "../../../logic/knowledge-base/knowledge-base";
import { displayOf } from "../../../logic/syntax/write/display";
import { listOf } from "../../../logic/terms/list";
import { Compound, Variable, type Term } from "../../../logic/terms/term";
import { variablesOf } from "../../../logic/terms/variables";
import { mostGeneralUnifier, unifyStepwise } from "../../../logic/unification/algorithm";
import { firstDifference, sameSymbol } from "../../../logic/unification/difference";
import { apply, type Substitution } from "../../../logic/unification/substitution";
import type { Block } from "../../sheets/sheet";
import { readSubstitution } from "../../unification/typed-substitution";
import { readTypedTerms } from "../../unification/typed-terms";
import { judge, whyNotMostGeneral } from "../../unification/verdict";
import { RIGHT, SheetError, wrong, type Counterexample, type Prepare } from "../marker";
import { GIVING_UP, saysNone, withoutLabels } from "../typed/labels";
import { itemsIn } from "../typed/pieces";

/** Ways to say that two terms have no unifier, perhaps with a reason after them. */
const NO_UNIFIER =
  /^[\s{("]*(?!\w*\s*[/=])(?:none|no\b|fail|false|impossible|occurs|clash|(?:they|the terms|it|there)\b.*\b(?:not?|\w+n['’]t|cannot)\b|(?:not|cannot|can['’]t|do(?:es)?(?: not|n['’]t))\b|⊥)/i;

/** The substitution that binds nothing, in words. It is a unifier, unlike "none". */
const EMPTY = /^(?:the )?(?:empty|identity)(?: set| substitution)?\.?$/i;

function saysNoUnifier(answer: string): boolean {
  const plain = withoutLabels(answer).trim();
  return !EMPTY.test(plain) && !GIVING_UP.test(plain) && (saysNone(plain) || NO_UNIFIER.test(plain));
}

export const mgu: Prepare = function* ({ problem }, language) {
  const { texts, terms, variables } = termsOf(problem, language);
  if (terms.length !== 2)
    throw new SheetError(problem, "An `mgu` question holds two terms, each on its own line.");
  const [first, second] = terms as [Term, Term];
  const unification = yield* unifyStepwise(first, second);
  const show = (term: Term) => `\`${displayOf(language).term(term)}\``;
  return {
    *mark(answer) {
      yield;
      if (saysNoUnifier(answer))
        return unification.unified ? { ...wrong("These two terms do have a unifier."), form: "none" } : RIGHT;
      const typed = tidied(answer, language);
      const read = readSubstitution(typed, language, variables);
      if ("problem" in read) return wrong(read.problem);
      const verdict = judge(unification, read.substitution);
      if (verdict.kind === "most-general") return RIGHT;
      const [left, right] = [first, second].map((term) => show(apply(term, read.substitution)));
      const feedback =
        verdict.kind === "unifier"
          ? `That is a unifier, but not a most general one: ${whyNotMostGeneral(verdict.excess, show)}.`
          : `That is not a unifier: it turns the terms into ${left} and ${right}, which differ.`;
      const form = [...read.substitution]
        .map((pair) => pair.map(show).join())
        .sort()
        .join();
      return { ...wrong(feedback, trying(texts[0]!, texts[1]!, typed)), form };
    },
    *solve() {
      yield;
      const unifier = mostGeneralUnifier(first, second);
      return unifier ? written(unifier, language) : "none";
    },
  };
};

export const substitution: Prepare = function* ({ problem }, language) {
  const { texts, terms, variables } = termsOf(problem, language);
  if (terms.length < 2)
    throw new SheetError(
      problem,
      "A `substitution` question holds some terms, and then the instance to turn them into, each on its own line.",
    );
  const [originals, instance] = [terms.slice(0, -1), terms.at(-1)!];
  const { term: write } = displayOf(language);
  yield;
  return {
    *mark(answer) {
      yield;
      const typed = tidied(answer, language);
      const read = readSubstitution(typed, language, variables);
      if ("problem" in read) return wrong(read.problem);
      const at = originals.findIndex((term) => firstDifference(apply(term, read.substitution), instance));
      if (at < 0) return RIGHT;
      const result = write(apply(originals[at]!, read.substitution));
      const feedback = `Your substitution turns \`${write(originals[at]!)}\` into \`${result}\`, not \`${write(instance)}\`.`;
      return wrong(feedback, trying(texts[at]!, texts.at(-1)!, typed));
    },
    *solve() {
      yield;
      const match = matching(originals, instance);
      if (!match)
        throw new SheetError(
          problem,
          `No substitution gives \`${write(instance)}\`, so no answer could be right.`,
        );
      return written(match, language);
    },
  };
};

/** The substitution that turns each of some terms into an instance, if there is one. */
function matching(originals: readonly Term[], instance: Term): Substitution | undefined {
  const match = new Map<Variable, Term>();
  const pending = originals.map((term): [Term, Term] => [term, instance]);
  for (const [term, value] of pending) {
    if (term instanceof Variable) match.set(term, value);
    else if (term instanceof Compound && value instanceof Compound && sameSymbol(term, value))
      for (const [at, argument] of term.args.entries()) pending.push([argument, value.args[at]!]);
  }
  const works = originals.every((term) => !firstDifference(apply(term, match), instance));
  return works ? new Map([...match].filter(([variable, value]) => variable !== value)) : undefined;
}

function termsOf(
  block: Block,
  language: KnowledgeBase,
): { texts: string[]; terms: Term[]; variables: Variable[] } {
  const lines = block.text.split("\n");
  const read = readTypedTerms(lines, language);
  const at = read.findIndex(({ problem }) => problem !== undefined);
  if (at >= 0) throw new SheetError(block, `This term cannot be read. ${read[at]!.problem}`, at + 1);
  const terms = read.flatMap(({ term }) => (term === undefined ? [] : [term]));
  const texts = lines.filter((_, line) => read[line]!.term !== undefined).map((line) => line.trim());
  return { texts, terms, variables: variablesOf(listOf(terms)) };
}

/** A substitution in the book's form, from one with `X = a` or `X ↦ a`, square brackets, or a pair on each line. */
function tidied(answer: string, { operators }: KnowledgeBase): string {
  const plain = withoutLabels(answer)
    .trim()
    .replace(EMPTY, "")
    .replace(/<-|←/g, "=")
    .replace(/^\[(.*)\]\.?$/s, "$1");
  const pairs = itemsIn(plain, operators).map((pair) =>
    pair.replace(/^([\p{Lu}_][\p{L}\p{N}_]*)\s*(?::=|->|[=↦→])\s*/u, "$1/"),
  );
  return `{${pairs.join(", ")}}`;
}

function written(bindings: Substitution, language: KnowledgeBase): string {
  const { argument } = displayOf(language, { maxLength: 10_000 });
  return `{${[...bindings].map((pair) => pair.map(argument).join("/")).join(", ")}}`;
}

function trying(first: string, second: string, typed: string): Counterexample {
  return {
    view: "unify",
    options: { "unify.first": first, "unify.second": second, "unify.substitution": typed },
  };
}
