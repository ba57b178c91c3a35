import { askEngine } from "../../state/engine";
import { derivationService, useDerivationRequest } from "../../state/views/derivation";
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
  const request = useDerivationRequest();
  const supply = async () => {
    const count = listing.placeOf(step) + 1;
    const indexes = Array.from({ length: Math.min(count, MOST_ROWS) }, (_, place) => listing.stepAt(place));
    const before = indexes.slice(0, -1).map((index) => index + 1);
    const notes = [
      count > MOST_ROWS && `The first ${MOST_ROWS} of ${count} answer clauses.`,
      count <= step && "Steps that only take a conjunction apart are left out.",
    ];
    const rows = await askEngine(derivationService, "rows", {
      ...request,
      indexes: [...new Set([...indexes, ...before])],
      detail: { maxLength: 2_000, maxGoals: 200 },
    });
    if (!rows) throw new Error("The knowledge base changed meanwhile. Export again.");
    const rowAt = new Map(rows);
    const reasons = before.map((index) => reasonLine(rowAt.get(index)!.step!));
    return {
      steps: indexes.map((index, place) => ({
        name: gamma(index),
        clause: clauseLine(rowAt.get(index)!, outline),
        reason: reasons[place - 1],
      })),
      note: notes.filter(Boolean).join(" ") || undefined,
    };
  };
  return <ExportMenu kind="derivation" name="derivation" supply={supply} />;
}
