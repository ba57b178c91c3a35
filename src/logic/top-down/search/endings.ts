import type { InputKind } from "../../builtins/signals";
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
  | {
      readonly kind: "question";
      readonly atom: Term;
      readonly why: readonly WhyStep[];
      /** What the atom wants to read, if it is not an askable but a goal that has run out of input. */
      readonly reads?: InputKind;
    }
  | { readonly kind: "halted" }
  | { readonly kind: "error"; readonly diagnostic: Diagnostic };

/** The one way in which a search ended. Only `exhausted` means "no", or "no more". */
export type Ending =
  { readonly kind: "exhausted" | "answer-limit" | "step-limit" | "depth-bound" } | Interruption;

/** Whether something ended the whole search, and not only one derivation. */
export function isInterruption(end: { readonly kind: string } | undefined): end is Interruption {
  return end?.kind === "question" || end?.kind === "halted" || end?.kind === "error";
}

/** Carries an interruption out of the resolution step. */
export class Stop extends Error {
  constructor(
    readonly interruption: Interruption,
    /** With a ball, the error ends the search only if no `catch` catches it. */
    readonly ball?: Term,
  ) {
    super(interruption.kind === "error" ? interruption.diagnostic.message : interruption.kind);
  }
}

/** The interruption that was thrown. Anything else is a fault of ours, and is thrown on. */
export function interruptionOf(thrown: unknown): Interruption {
  if (thrown instanceof Stop) return thrown.interruption;
  throw thrown;
}
