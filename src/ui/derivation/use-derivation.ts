import { useMemo, useState } from "react";
import { useEngine } from "../../state/engine";
import { useDisplay } from "../../state/page/display";
import {
  derivationService,
  goToStep,
  hideSplits,
  selectedStep,
  useDerivationRequest,
  useShownStep,
} from "../../state/views/derivation";
import type { DerivationRow } from "../../teaching/derivation/rows";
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
  /** Moves the transport to a place in the listing. */
  readonly moveTo: (place: number) => void;
  readonly stale: boolean;
  readonly loading: boolean;
}

const BLOCK = 32;

/** Fetches the shown derivation's outline, and the rows of it that are needed. */
export function useDerivation(): ShownDerivation {
  const request = useDerivationRequest();
  const outline = useEngine(derivationService, "outline", request);
  const length = outline.data?.length ?? 0;
  const step = Math.min(useShownStep() ?? length, length);
  const selected = Math.min(selectedStep.useValue() ?? step, step);
  const splits = hideSplits.useValue() ? outline.data?.base?.splits : undefined;
  // A step is shown on the line of the answer clause that it is taken from.
  const hidden = splits?.map((split) => split - 1) ?? [];
  const picked = selected < step ? [selected - 1] : [];
  const listing = listingOf(length, hidden, [0, step, ...picked]);
  const place = listing.placeOf(step);
  const [[start, end], setRange] = useState([0, BLOCK]);
  // Whole blocks are fetched, so that most steps need no new rows.
  const block = place - (place % BLOCK);
  const places = [...span(start, end), ...span(Math.max(0, block - BLOCK), block + BLOCK + 1)];
  const lines = [...picked, ...places.map(listing.stepAt)];
  const indexes = [...new Set(lines.flatMap((index) => [index, index + 1]))].sort((a, b) => a - b);
  const presenting = useDisplay((display) => display.presenting);
  const fetched = useEngine(derivationService, "rows", { ...request, indexes });
  const rows = useMemo(() => new Map(fetched.data), [fetched.data]);
  return {
    outline: outline.data,
    step,
    selected: selected < step || place === 0 ? selected : listing.stepAt(place - 1) + 1,
    listing,
    rows,
    setRange: (from, to) => setRange([from, to]),
    moveTo: (to) =>
      goToStep(to >= listing.last && !presenting ? null : listing.stepAt(Math.min(to, listing.last))),
    stale: outline.stale,
    loading: outline.running,
  };
}

function span(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, i) => start + i);
}
