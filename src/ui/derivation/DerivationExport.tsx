import { derivationService, useDerivationRequest } from "../../state/views/derivation";
import { askEngine } from "../../state/engine";
import type { DerivationOutline } from "../../worker/services/derivation";
import { ExportMenu } from "../figures/ExportMenu";
import { gamma } from "../text/gamma";
import type { Listing } from "./listing";
import { clauseLine, reasonLine } from "./wording";

const MOST_ROWS = 2_000;

/** Exports the listed answer clauses up to a step. */
export function DerivationExport({
  outline,
  step,
  listing,
}: {
  outline: DerivationOutline;
  step: number;
  listing: Listing;
}) {
  const sought = useDerivationRequest();
  const supply = async () => {
    const count = listing.placeOf(step) + 1;
    const indexes = Array.from({ length: Math.min(count, MOST_ROWS) }, (_, place) => listing.stepAt(place));
    const notes = [
      count > MOST_ROWS && `The first ${MOST_ROWS} of ${count} answer clauses.`,
      count <= step && "Steps that only take a conjunction apart are left out.",
    ];
    const rows = await askEngine(derivationService, "rows", {
      ...sought,
      indexes,
      detail: { maxLength: 2_000, maxGoals: 200 },
    });
    if (!rows) throw new Error("The knowledge base changed meanwhile. Export again.");
    return {
      steps: rows.map(([index, row]) => ({
        name: gamma(index),
        clause: clauseLine(row, outline),
        reason: row.step && reasonLine(row.step),
      })),
      note: notes.filter(Boolean).join(" ") || undefined,
    };
  };
  return <ExportMenu kind="derivation" name="derivation" supply={supply} />;
}
