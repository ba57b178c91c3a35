import { lazy, Suspense } from "react";
import { useChoosing } from "../../state/views/choosing";
import { enterInnerSearch } from "../../state/views/derivation";
import { Pane } from "../layout/Pane";
import { VirtualList } from "../layout/list/VirtualList";
import type { DerivationOutline } from "../../worker/services/derivation";
import styles from "./Derivation.module.css";
import { DerivationEnd } from "./DerivationEnd";
import { DerivationExport } from "./DerivationExport";
import { DerivationPicker } from "./DerivationPicker";
import { DerivationRow } from "./DerivationRow";
import { StepCard } from "./StepCard";
import type { ShownDerivation } from "./use-derivation";

const Chooser = lazy(async () => ({ default: (await import("../choose/Chooser")).Chooser }));

/** The answer clauses γ₀ … γₖ up to the transport's step, and the details of one step. */
export function AnswerClauses({
  derivation,
  outline,
}: {
  derivation: ShownDerivation;
  outline: DerivationOutline;
}) {
  const { step, selected, listing, rows, setRange, stale } = derivation;
  const choosing = useChoosing();
  // While choosing, the choices take the place of the latest step's details.
  const detailed = choosing && selected === step ? undefined : rows.get(selected)?.step;
  const card = detailed && <StepCard index={selected} step={detailed} />;
  const renderRow = (place: number) => {
    const index = listing.stepAt(place);
    const row = rows.get(index);
    if (!row) return undefined;
    const picked = index === selected && index !== step;
    return (
      <>
        <DerivationRow
          index={index}
          hidden={place > 0 ? index - listing.stepAt(place - 1) - 1 : 0}
          row={row}
          outline={outline}
          latest={index === step}
          selected={picked}
          choosing={choosing}
        />
        {index === selected && card && <div className={styles.details}>{card}</div>}
        {index === step && choosing && (
          <div className={styles.details}>
            <Suspense>
              <Chooser step={step} row={row} outline={outline} />
            </Suspense>
          </div>
        )}
        {index === step && step === outline.length && !choosing && (
          <div className={styles.details}>
            <DerivationEnd
              end={outline.end}
              abridged={outline.abridged}
              onInnerSearch={() => enterInnerSearch(step)}
            />
          </div>
        )}
      </>
    );
  };
  const tools = (
    <>
      <DerivationPicker outline={outline} />
      <DerivationExport outline={outline} step={step} listing={listing} />
    </>
  );
  return (
    <Pane title="Answer clauses" tools={tools} stale={stale} flush>
      <VirtualList
        label="Steps"
        count={listing.placeOf(step) + 1}
        rowHeight={3.4}
        current={listing.placeOf(selected)}
        renderRow={renderRow}
        onRange={setRange}
      />
    </Pane>
  );
}
