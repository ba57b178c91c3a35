import { displayOf } from "../../logic/syntax/write/display";
import type { Diagnostic } from "../../logic/diagnostic";
import { outlineOf, type TextOutline } from "../../teaching/editing/outline";
import { sublogicOf, type Sublogic } from "../../logic/knowledge-base/sublogic";
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { skippedClausesOf, type SkippedClauses } from "../../teaching/editing/skipped";
import { oncePer, type Job, type Session } from "../session";

/** What the status line says. */
export interface Summary {
  readonly sublogic: Sublogic;
  readonly clauses: number;
  readonly problems: Readonly<Record<Diagnostic["severity"], number>>;
}

const outlineFor = oncePer(outlineOf);
const skippedFor = oncePer((knowledgeBase: KnowledgeBase) => ({ skipped: skippedClausesOf(knowledgeBase) }));

const summaryFor = oncePer((knowledgeBase: KnowledgeBase): Summary => {
  const problems = { error: 0, warning: 0, hint: 0 };
  for (const { severity } of knowledgeBase.diagnostics) problems[severity]++;
  return { sublogic: sublogicOf(knowledgeBase).sublogic, clauses: knowledgeBase.clauses.length, problems };
});

/** What the editor draws over the text. */
export function* outline({ knowledgeBase }: Session): Job<TextOutline> {
  yield;
  return outlineFor(knowledgeBase);
}

/** The sublogic, and the numbers of clauses and problems. */
export function* summary({ knowledgeBase }: Session): Job<Summary> {
  yield;
  return summaryFor(knowledgeBase);
}

/** The clauses that errors keep out of every result. */
export function* skipped({ knowledgeBase }: Session): Job<SkippedClauses | undefined> {
  yield;
  return skippedFor(knowledgeBase).skipped;
}

/** The problems of the query, errors first. */
export function* queryProblems({ queryDiagnostics }: Session): Job<Diagnostic[]> {
  yield;
  return queryDiagnostics.toSorted(
    (one, other) => Number(other.severity === "error") - Number(one.severity === "error"),
  );
}

/** The clause that the grammar rule at some offset of the text becomes, if there is such a rule. */
export function* translationAt({ knowledgeBase }: Session, offset: number): Job<string | undefined> {
  yield;
  const rule = knowledgeBase.clauses.find(({ span }) => span.from <= offset && offset <= span.to);
  return rule?.grammarRule ? `${displayOf(knowledgeBase).clause(rule)}.` : undefined;
}
