import { displayOf } from "../../syntax/write/display";
import { finish } from "../../task";
import type { KnowledgeBase } from "../knowledge-base";
import { readKnowledgeBase } from "../read";

/** The knowledge base of a text. */
export function load(text: string): KnowledgeBase {
  return finish(readKnowledgeBase(text));
}

/** The clauses that a text loads, in ASCII and on one line. */
export function clausesOf(text: string): string {
  const knowledgeBase = load(text);
  const { clause } = displayOf(knowledgeBase, { style: "ascii" });
  return knowledgeBase.clauses.map((each) => `${clause(each)}.`).join(" ");
}

/** The messages of a text's errors and warnings. */
export function complaintsAbout(text: string): string[] {
  return load(text).diagnostics.flatMap(({ severity, message }) => (severity === "hint" ? [] : message));
}
