import type { Choice } from "../../logic/top-down/search/choices";

/** Names one derivation of a search. With no field set, it is the one that says most about the search. */
export interface DerivationRef {
  /** The derivation of the search's nth answer, from 0, repeated answers included. */
  readonly answer?: number;
  /** The nth derivation that fails or stops the search; in an inner search, the nth of any kind. */
  readonly attempt?: number;
  /** The derivation with these choices, which need not be finished. */
  readonly choices?: readonly Choice[];
}

/** A derivation in the inner search of the goal that γₐₜ selects. */
export interface InnerDerivationRef extends DerivationRef {
  readonly at: number;
}

/** The derivation to show: one of the query's, or one reached from there through inner searches. */
export interface DerivationTarget extends DerivationRef {
  readonly inner?: readonly InnerDerivationRef[];
  readonly openLibrary?: boolean;
}
