import type { Diagnostic } from "../../diagnostic";
import type { Clause } from "../../knowledge-base/knowledge-base";
import type { Term } from "../../terms/term";

/** One link in the answer to "why?": the instance of a clause whose body needed the link before it. */
export interface WhyStep {
  readonly clause: Clause;
  readonly head: Term;
  readonly body: readonly Term[];
}

/** Why a search cannot go past some goal. */
export type Interruption =
  | { readonly kind: "question"; readonly atom: Term; readonly why: readonly WhyStep[] }
  | { readonly kind: "error"; readonly diagnostic: Diagnostic };

/** The one way in which a search ended. Only `exhausted` means "no", or "no more". */
export type Ending =
  { readonly kind: "exhausted" | "answer-limit" | "step-limit" | "depth-bound" } | Interruption;

/** Carries an interruption out of the resolution step. */
export class Stop extends Error {
  constructor(readonly interruption: Interruption) {
    super(interruption.kind === "error" ? interruption.diagnostic.message : "A question needs a reply.");
  }
}

/** The interruption that was thrown. Anything else is a fault of ours, and is thrown on. */
export function interruptionOf(thrown: unknown): Interruption {
  if (thrown instanceof Stop) return thrown.interruption;
  throw thrown;
}
