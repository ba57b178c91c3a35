import type { Clause, KnowledgeBase } from "../knowledge-base/knowledge-base";
import { readTerms } from "../knowledge-base/query";
import { conjunctsOf } from "../terms/body";
import { isAtom, isCompound } from "../terms/term";

/** A clause of the knowledge base, or one that was typed. An atom is a clause without a body. */
export type EvaluatedSentence = Pick<Clause, "head" | "body">;

/** Reads one atom or one clause, in any notation, with or without its full stop. A blank is undefined. */
export function readSentence(
  text: string,
  knowledgeBase: KnowledgeBase,
): EvaluatedSentence | { problem: string } | undefined {
  const { terms, diagnostics } = readTerms([text], knowledgeBase);
  const error = diagnostics[0]?.find(({ severity }) => severity === "error");
  const [term] = terms;
  if (error) return { problem: error.message };
  if (term === undefined) return undefined;
  const isRule = isCompound(term, "<-", 2) || isCompound(term, ":-", 2);
  const head = isRule ? term.args[0] : term;
  if (conjunctsOf(head).length > 1)
    return { problem: "Type one atom or one clause. A conjunction is true when each of its atoms is." };
  if (!isAtom(head) || head === "true")
    return { problem: "An atom starts with a predicate symbol in lower case, as in `noisy(phone)`." };
  return { head, body: isRule ? conjunctsOf(term.args[1]!) : [] };
}
