import type { Span } from "../../../logic/diagnostic";
import { sublogicOf, type Sublogic } from "../../../logic/knowledge-base/sublogic";
import { displayOf } from "../../../logic/syntax/write/display";
import type { Job, Session } from "../../session";

/** A knowledge base's sublogic, and the clause that keeps it out of the next smaller one. */
export interface Explained {
  readonly sublogic: Sublogic;
  readonly witness: { text: string; reason: string; line: number; span: Span } | undefined;
}

/** Where the knowledge base stands among the sublogics. */
export function* explained({ knowledgeBase }: Session): Job<Explained> {
  yield;
  const { sublogic, witness } = sublogicOf(knowledgeBase);
  if (!witness) return { sublogic, witness };
  const { clause, reason } = witness;
  const text = displayOf(knowledgeBase, { maxLength: 60 }).clause(clause);
  return { sublogic, witness: { text, reason, line: clause.line, span: clause.span } };
}
