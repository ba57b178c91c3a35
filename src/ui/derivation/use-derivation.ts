import { useMemo, useState } from "react";
import type { DerivationRow } from "../../teaching/derivation/rows";
import {
  derivationService,
  hideSplits,
  selectedStep,
  shownStep,
  useDerivationRequest,
} from "../../state/views/derivation";
import { useEngine } from "../../state/engine";
import type { DerivationOutline } from "../../worker/services/derivation";
import { listingOf, type Listing } from "./listing";

/** The derivation that is shown, as far as it has arrived. */
export interface ShownDerivation {
  readonly outline: DerivationOutline | undefined;
  /** The transport's step, and the step whose details are shown. */
  readonly step: number;
  readonly selected: number;
  readonly listing: Listing;
  /** The rows in sight, and those around the two steps. */
  readonly rows: ReadonlyMap<number, DerivationRow>;
  readonly setRange: (start: number, end: number) => void;
  readonly stale: boolean;
  readonly loading: boolean;
}

const BLOCK = 32;

/** Fetches the shown derivation's outline, and the rows of it that are needed. */
export function useDerivation(): ShownDerivation {
  const sought = useDerivationRequest();
  const outline = useEngine(derivationService, "outline", sought);
  const length = outline.data?.length ?? 0;
  const step = Math.min(shownStep.useValue() ?? length, length);
  const selected = Math.min(selectedStep.useValue() ?? step, step);
  const hidden = hideSplits.useValue() ? outline.data?.base?.splits : undefined;
  const listing = listingOf(length, hidden ?? [], [step, selected]);
  const place = listing.placeOf(step);
  const [[start, end], setRange] = useState([0, BLOCK]);
  // Whole blocks are fetched, so that most steps need no new rows.
  const block = place - (place % BLOCK);
  const wanted = new Set([
    selected,
    ...span(start, end).map(listing.stepAt),
    ...span(Math.max(0, block - BLOCK), block + BLOCK + 1).map(listing.stepAt),
  ]);
  const indexes = [...wanted].sort((a, b) => a - b);
  const fetched = useEngine(derivationService, "rows", { ...sought, indexes });
  const rows = useMemo(() => new Map(fetched.data), [fetched.data]);
  return {
    outline: outline.data,
    step,
    selected,
    listing,
    rows,
    setRange: (from, to) => setRange([from, to]),
    stale: outline.stale,
    loading: outline.running,
  };
}

function span(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, i) => start + i);
}
