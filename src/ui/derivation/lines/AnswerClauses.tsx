import { lazy, Suspense } from "react";
import { useDisplay } from "../../../state/page/display";
import { useChoosing } from "../../../state/views/choosing";
import { enterInnerSearch, hideSplits, selectedStep } from "../../../state/views/derivation";
import type { DerivationOutline } from "../../../worker/services/derivation";
import { Switch } from "../../controls/Switch";
import { VirtualList } from "../../layout/list/VirtualList";
import { Pane } from "../../layout/Pane";
import { GlossaryTerm } from "../../text/GlossaryTerm";
import styles from "../Derivation.module.css";
import { DerivationEnd } from "./DerivationEnd";
import { DerivationExport } from "../DerivationExport";
import { DerivationLine } from "./DerivationLine";
import { DerivationPicker } from "../DerivationPicker";
import type { ShownDerivation } from "../use-derivation";

const Chooser = lazy(async () => ({ default: (await import("../../choose/Chooser")).Chooser }));

interface AnswerClausesProps {
  derivation: ShownDerivation;
  outline: DerivationOutline;
}

/** The answer clauses γ₀ … γₙ, a line each. Those past the transport's step are faint, or hidden in front of a class. */
export function AnswerClauses({ derivation, outline }: AnswerClausesProps) {
  const { step, selected, listing, rows, setRange, stale, moveTo } = derivation;
  const choosing = useChoosing();
  const hidesUpcoming = useDisplay(({ presenting }) => presenting) || choosing;
  const { end, length } = outline;

  function open(place: number) {
    const index = listing.stepAt(place);
    if (index < step) selectedStep.set(index + 1);
    else moveTo(place + 1);
  }

  function renderRow(place: number) {
    const index = listing.stepAt(place);
    const row = rows.get(index);
    if (!row) return undefined;
    const isLatest = index === step;
    const isStuck = index === length && (end.kind === "failure" || end.kind === "error");
    const showsNext = index < step || !hidesUpcoming;
    const isNew = isLatest && index > 0;
    const selection = isLatest && choosing ? undefined : isStuck ? "clash" : isNew ? undefined : "selected";
    const hasEnding = index === length && end.kind !== "answer" && !choosing;
    return (
      <>
        <DerivationLine
          index={index}
          row={row}
          next={showsNext ? rows.get(index + 1)?.step : undefined}
          outline={outline}
          marks={{ selected: index > step ? undefined : selection, added: isNew }}
          upcoming={index > step ? "clause" : isLatest ? "step" : undefined}
          isOpen={index === selected - 1}
          onOpen={() => open(place)}
        />
        {isLatest && choosing && (
          <div className={styles.chooser}>
            <Suspense>
              <Chooser step={step} row={row} outline={outline} />
            </Suspense>
          </div>
        )}
        {hasEnding && isLatest && (
          <div className={styles.ending}>
            <DerivationEnd
              end={end}
              abridged={outline.abridged}
              onInnerSearch={() => enterInnerSearch(step)}
            />
          </div>
        )}
      </>
    );
  }

  const isHiding = hideSplits.useValue();
  const tools = (
    <>
      {outline.base && outline.base.splits.length > 0 && (
        <Switch checked={isHiding} onChange={hideSplits.set}>
          Hide conjunction steps
        </Switch>
      )}
      <DerivationPicker outline={outline} />
      <DerivationExport outline={outline} step={step} listing={listing} />
      <span className={styles.columnNames}>
        <GlossaryTerm term="θ">Unifier θ</GlossaryTerm>
      </span>
    </>
  );
  return (
    <Pane
      title="Answer clauses"
      heading={<GlossaryTerm term="answer clause">Answer clauses</GlossaryTerm>}
      tools={tools}
      stale={stale}
      flush
    >
      <VirtualList
        label="Steps"
        count={(hidesUpcoming ? listing.placeOf(step) : listing.last) + 1}
        rowHeight={1.625}
        current={listing.placeOf(selected)}
        renderRow={renderRow}
        onRange={setRange}
      />
    </Pane>
  );
}
