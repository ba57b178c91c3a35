/* oxlint-disable jsx-a11y/prefer-tag-over-role -- A virtual table is made of divs, where th and td may not stand. */
import { useState } from "react";
import { filter, onlyMarked, openAtom } from "../../state/views/model";
import { Button } from "../controls/Button";
import { EmptyState } from "../layout/EmptyState";
import { Pane } from "../layout/Pane";
import { VirtualList } from "../layout/list/VirtualList";
import { AtomCells, HeadingCells } from "./Cells";
import styles from "./Tables.module.css";
import { TableTools } from "./TableTools";
import type { ModelState } from "./use-model";

/** The atoms of C at the transport's step, in a table for each predicate. `proved` is the one whose proof is open. */
export function AtomTables({ model, proved }: { model: ModelState; proved: number | undefined }) {
  const { sight, page, stale } = model;
  const byHand = sight.source.choices !== null;
  // The arrow keys' place is forgotten at the next step, so that the table goes back to following the transport.
  const [cursor, setCursor] = useState<{ step: number; index: number }>();
  const followed = sight.step !== null || model.choosing ? page?.firstNew : undefined;
  const current = cursor && cursor.step === page?.step.step ? cursor.index : followed;
  const lineAt = (index: number) => page?.lines[index - page.start];

  function moveTo(index: number) {
    const isHeading = "count" in (lineAt(index) ?? {});
    const target = !isHeading ? index : index > 0 && index < (current ?? 0) ? index - 1 : index + 1;
    const line = lineAt(target);
    if (page) setCursor({ step: page.step.step, index: target });
    if (line && "key" in line) openAtom.set(line.key);
  }

  function renderRow(index: number) {
    const line = lineAt(index);
    if (!line || !page) return undefined;
    if ("count" in line) return <HeadingCells {...line} />;
    return (
      <AtomCells
        row={line}
        when={byHand ? line.number + 1 : line.round}
        isNew={line.number >= page.step.from}
        isOpen={line.number === proved}
        onOpen={() => moveTo(index)}
        onExpand={() => model.expand(line.number)}
      />
    );
  }

  const header = (
    <div role="none" className={styles.header}>
      <span role="columnheader">Atom</span>
      <span role="columnheader">Added by</span>
      <span role="columnheader">{byHand ? "Step" : "Round"}</span>
    </div>
  );
  const narrowed = page && page.atomCount < page.step.to;
  return (
    <Pane
      title="Derived atoms"
      flush
      stale={stale}
      tools={<TableTools model={model} />}
      footer={
        narrowed &&
        `${page.atomCount.toLocaleString("en")} of ${page.step.to.toLocaleString("en")} atoms are shown.`
      }
    >
      {page && page.length > 0 && (
        <VirtualList
          kind="table"
          label="Atoms by predicate"
          className={styles.tables}
          count={page.length}
          rowHeight={2.5}
          header={header}
          current={current}
          onCurrent={moveTo}
          onRange={model.showRange}
          renderRow={renderRow}
        />
      )}
      {page?.length === 0 && <NoAtoms model={model} />}
    </Pane>
  );
}

function NoAtoms({ model: { page, outline, choosing } }: { model: ModelState }) {
  const showAll = () => {
    filter.set("");
    onlyMarked.set(false);
  };
  if (page?.step.to)
    return (
      <EmptyState title="No atom matches" actions={<Button onClick={showAll}>Clear the filter</Button>} />
    );
  if (choosing)
    return <EmptyState title="No atoms yet">Choose a fact: its empty body holds already.</EmptyState>;
  if (outline?.size) return <EmptyState title="No atoms yet">Press Step to add the facts.</EmptyState>;
  return (
    <EmptyState title="No atoms">Bottom up starts from facts. Add one to the knowledge base.</EmptyState>
  );
}
