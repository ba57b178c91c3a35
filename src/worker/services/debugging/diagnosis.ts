import type { KnowledgeBase } from "../../../logic/knowledge-base/knowledge-base";
import type { SearchSettings } from "../../../logic/top-down/settings";
import { conflictsOf, diagnosesOf, explain, type Explanation } from "../../../teaching/diagnosis/diagnosis";
import { endingText, type EndingText } from "../../endings";
import { keepingLatest } from "../../recent";
import { programOf } from "../../searches";
import type { Job, Session } from "../../session";

/** Minimal sets of assumables, and how the search for them ended. */
export interface AssumableSets {
  readonly found: readonly Explanation[];
  readonly ending: EndingText;
}

/** The minimal conflicts, and the minimal diagnoses that follow from them. */
export interface Diagnosis {
  readonly conflicts: AssumableSets;
  readonly diagnoses: { readonly found: readonly (readonly string[])[]; readonly complete: boolean };
}

const diagnose = keepingLatest(function* (knowledgeBase: KnowledgeBase, settings: SearchSettings) {
  const conflicts = yield* conflictsOf(programOf(knowledgeBase), settings);
  const ending = endingText(knowledgeBase, conflicts.ending);
  return { conflicts: { ...conflicts, ending }, diagnoses: yield* diagnosesOf(conflicts) };
});

/** The knowledge base's conflicts and diagnoses, if it has an integrity constraint. */
export function* diagnosis(
  { knowledgeBase, settings }: Session,
  _params: object,
): Job<Diagnosis | "unconstrained"> {
  return knowledgeBase.predicates.has("false/0") ? yield* diagnose(knowledgeBase, settings) : "unconstrained";
}

/** The query's minimal explanations. Those of `false` are the conflicts, and are not listed again. */
export function* explanations(
  { knowledgeBase, query, settings }: Session,
  _params: object,
): Job<AssumableSets | "no-query"> {
  if (!query || query.term === "false") return "no-query";
  const { found, ending } = yield* explain(programOf(knowledgeBase), query, settings);
  return { found, ending: endingText(knowledgeBase, ending) };
}
