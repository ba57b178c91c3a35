// Judges what a student enters in the Semantics and Unify tabs.
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { readTerms } from "../../logic/knowledge-base/query";
import { truthInInterpretation } from "../../logic/semantics/clause-truth";
import { Valuation, type Interpretation } from "../../logic/semantics/interpretation";
import { readSentence } from "../../logic/semantics/sentences";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { firstDifference } from "../../logic/unification/difference";
import { apply } from "../../logic/unification/substitution";
import { readSubstitution } from "../unification/typed-substitution";
import type { Feedback } from "./feedback";

/** The interpretation of a propositional language in which just these atoms are true. */
export function interpretationOfRow(trueAtoms: readonly string[]): Interpretation {
  return { domain: [""], phi: [], pi: trueAtoms.map((atom) => [`${atom}/0`, [[]]]) };
}

/** The first of some sentences that has the wrong truth value in an interpretation. */
export function* judgeInterpretation(
  language: KnowledgeBase,
  truths: Readonly<Record<string, boolean>>,
  interpretation: Interpretation | null,
): Task<Feedback> {
  if (!interpretation) return "You have not changed the interpretation yet. Follow the task’s link to begin.";
  const valuation = new Valuation(interpretation, displayOf(language).term);
  for (const [text, wanted] of Object.entries(truths)) {
    const sentence = readSentence(text, language);
    if (!sentence || "problem" in sentence) throw new Error(`The task's sentence ${text} cannot be read.`);
    const { truth, note, lookUp } = yield* truthInInterpretation(sentence, valuation, language);
    if (truth === String(wanted)) continue;
    const reason = note ?? (text.includes("(") && lookUp ? `There, ${lookUp}.` : "");
    return `\`${text}\` should be ${wanted}, but is ${truth} in your interpretation. ${reason}`.trimEnd();
  }
  return undefined;
}

/** What is wrong with a typed substitution, which must turn each of some terms into one instance. */
export function judgeSubstitution(
  language: KnowledgeBase,
  wanted: { readonly terms: readonly string[]; readonly instance: string },
  typed: string,
): Feedback {
  if (typed.trim() === "") return "Type a substitution under “Try a substitution”, in the Unify tab.";
  const { terms, variables } = readTerms([wanted.instance, ...wanted.terms], language);
  const read = readSubstitution(typed, language, variables);
  if ("problem" in read) return read.problem;
  const { term: write } = displayOf(language);
  const [instance, ...originals] = terms;
  for (const original of originals) {
    const result = apply(original!, read.substitution);
    if (firstDifference(result, instance!))
      return `Your substitution turns \`${write(original!)}\` into \`${write(result)}\`, not \`${wanted.instance}\`.`;
  }
  return undefined;
}
