// Reads clauses as they are written on paper.
import { withoutLabels } from "./labels";

/** The end of a line that could end a clause, where the next line is not indented and could start one. */
const CLAUSE_END = /^([^%\n]*[\p{L}\p{N})\]])(?=[ \t]*(?:%.*)?\n(?:[ \t]*(?:%.*)?\n)*\p{Ll})/gmu;

/** Clauses without their labels, and with the full stops that were left out between lines. */
export function tidiedClauses(answer: string): string {
  return withoutLabels(answer).replace(CLAUSE_END, "$1.");
}
