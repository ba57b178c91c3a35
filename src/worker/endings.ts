import type { InputKind } from "../logic/builtins/signals";
import type { Diagnostic } from "../logic/diagnostic";
import type { KnowledgeBase } from "../logic/knowledge-base/knowledge-base";
import { displayOf } from "../logic/syntax/write/display";
import { placeOf, type ClausePlace } from "../logic/top-down/replay/step-formatter";
import type { Ending } from "../logic/top-down/search/endings";

/** An ending, flat. A question's `key` is its atom as a reply names it. */
export type EndingText =
  | { readonly kind: "exhausted" | "answer-limit" | "step-limit" | "depth-bound" | "halted" }
  | { readonly kind: "error"; readonly diagnostic: Diagnostic }
  | {
      readonly kind: "question";
      readonly atom: string;
      readonly key: string;
      readonly reads: InputKind | undefined;
      readonly why: readonly { readonly clause: string; readonly place: ClausePlace }[];
    };

/** An ending as it is sent to the page. */
export function endingText(knowledgeBase: KnowledgeBase, ending: Ending): EndingText {
  if (ending.kind !== "question") return ending;
  const display = displayOf(knowledgeBase);
  return {
    kind: "question",
    atom: display.query(ending.atom),
    key: displayOf(knowledgeBase, { style: "ascii" }).query(ending.atom),
    reads: ending.reads,
    why: ending.why.map((step) => ({ clause: display.clause(step), place: placeOf(step.clause) })),
  };
}
