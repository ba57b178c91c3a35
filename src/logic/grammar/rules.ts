import { RunError } from "../diagnostic";
import { error, type Problem } from "../syntax/errors/problem";
import { compoundNode, SyntaxNode } from "../syntax/parse/syntax-node";
import { listOf } from "../terms/list";
import { isAtom, isCompound, Variable, type Term } from "../terms/term";
import { Translation, wordsOf } from "./translation";

/** The clause that a grammar rule becomes. Each goal keeps the place of the item that it comes from. */
export interface TranslatedRule {
  readonly node: SyntaxNode;
  readonly variables: readonly Variable[];
}

/** Translates `Head --> Body`, or `Head, Pushback --> Body`. */
export function translateRule(rule: SyntaxNode, written: readonly Variable[]): TranslatedRule | Problem {
  const variables = [...written];
  const isFree = (stem: string) => !written.some(({ name }) => name.replace(/\d+$/, "") === stem);
  const stem = ["S", "L", "W", "Ws", "Words"].find(isFree) ?? "Words_";
  const named = (suffix: string | number) =>
    variables[variables.push(new Variable(stem + suffix, variables.length)) - 1]!;
  let made = 0;
  const newVariable = () => named(made++);
  const translation = new Translation<SyntaxNode>({
    termOf: ({ term }) => term,
    argumentsOf: ({ parts }) => parts,
    leaf: (term, { from, to, symbol }) => new SyntaxNode(term, from, to, symbol),
    compound: (name, parts, { from, to, symbol }) => compoundNode(name, parts, from, to, symbol),
    newVariable,
  });

  const [left, body] = rule.parts as [SyntaxNode, SyntaxNode];
  const [head, pushback] = isCompound(left.term, ",", 2) ? left.parts : [left];
  try {
    if (!isAtom(head!.term) || wordsOf(head!.term))
      return error(
        "bad-head",
        head!,
        "A grammar rule starts with a name in lower case, as in: noun --> [cat].",
      );
    const pushed = pushback && wordsOf(pushback.term);
    if (pushback && !pushed)
      return error(
        "bad-head",
        pushback,
        "Only a list of words can follow the name at the start of a grammar rule.",
      );

    const items = translation.sequenceOf(body);
    const last = named("");
    const end = pushback ? newVariable() : last;
    // Words at the start of the body go into the head, as textbooks write them: noun([cat|S], S).
    const first = wordsOf(items[0]!.term);
    if (first) items.shift();
    const start: Term = items.length === 0 ? end : newVariable();
    const goals = translation.goalsOf(items, start, end);
    if (pushback) goals.push(translation.equal(last, listOf(pushed!, end), pushback));

    const atom = translation.extended(head!, listOf(first ?? [], start), last);
    if (goals.length === 0) return { node: atom, variables };
    const conjunction = goals.reduceRight((rest, goal) =>
      compoundNode(",", [goal, rest], goal.from, rest.to, goal.symbol),
    );
    return { node: compoundNode(":-", [atom, conjunction], rule.from, rule.to, rule.symbol), variables };
  } catch (thrown) {
    if (thrown instanceof RunError) return error("syntax", body, thrown.message);
    throw thrown;
  }
}
