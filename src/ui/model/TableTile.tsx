/* oxlint-disable jsx-a11y/prefer-tag-over-role -- A table that scrolls is made of divs, and so all of them are. */
import { useState, type CSSProperties, type KeyboardEvent } from "react";
import { useEngine } from "../../state/engine";
import { chooseAtom, modelService } from "../../state/views/model";
import type { ModelTable, TableRow } from "../../teaching/model/tables";
import { announce } from "../browser/announcer";
import { classes } from "../browser/classes";
import { VirtualList } from "../layout/list/VirtualList";
import { AtomCells } from "./AtomCells";
import styles from "./Tables.module.css";
import type { Tile } from "./tiling";
import type { ModelState } from "./use-model";

interface TableTileProps {
  model: ModelState;
  table: ModelTable;
  tile: Tile;
  /** In characters. */
  width: number;
}

/** One predicate's table, or a part of it. The up and down arrows choose its rows. */
export function TableTile({ model, table, tile, width }: TableTileProps) {
  const { predicate, name, widths, size } = table;
  const { tablesRequest, step, selection, hidesUpcoming } = model;
  const [range, setRange] = useState({ start: 0, end: 32 });
  const fetched = useEngine(
    modelService,
    "rows",
    table.rows ? null : { ...tablesRequest, table: tile.table, ...range },
  );
  const rowAt = (index: number) => table.rows?.[index] ?? fetched.data?.rows[index - fetched.data.start];

  const { before = 0, after = 0 } = step?.counts[tile.table] ?? {};
  const last = (hidesUpcoming ? Math.min(after, tile.end) : tile.end) - 1;
  const [chosen, setChosen] = useState<number>();
  const isStillChosen =
    chosen !== undefined && (rowAt(chosen)?.number ?? step?.subject?.number) === step?.subject?.number;
  const followed = selection.step !== null && before < after ? before : undefined;

  function choose(index: number) {
    const row = rowAt(index);
    setChosen(index);
    if (!row) return;
    chooseAtom(row.key);
    announce(row.text);
  }

  function moveByArrow(event: KeyboardEvent) {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move === undefined) return;
    event.preventDefault();
    choose(chosen === undefined ? tile.start : Math.max(tile.start, Math.min(last, chosen + move)));
  }

  const cells = (row: TableRow | undefined, index: number) =>
    row && <AtomCells row={row} model={model} onChoose={() => choose(index)} />;
  const label = predicate ?? "Atoms without arguments";
  const heading = (
    <div role="columnheader" aria-colspan={widths.length + 1} className={styles.heading}>
      {name === undefined ? <span>No arguments</span> : <code translate="no">{name}</code>}{" "}
      <span>{tile.start > 0 ? "(more)" : `(${after.toLocaleString("en")})`}</span>
    </div>
  );
  const style = {
    "--width": `${width}ch`,
    "--arguments": widths.map((each) => `minmax(0, ${each + 1}fr)`).join(" "),
    "--rows": tile.end - tile.start,
  } as CSSProperties;

  if (tile.scrolls)
    return (
      <div className={classes(styles.tile, styles.scrolling)} style={style}>
        <VirtualList
          kind="table"
          label={label}
          count={Math.min(size, last + 1)}
          rowHeight={1.5}
          header={heading}
          current={isStillChosen ? chosen : followed}
          onCurrent={choose}
          onRange={(start, end) => setRange({ start, end })}
          renderRow={(index) => cells(rowAt(index), index)}
        />
      </div>
    );

  const keyboard = { tabIndex: 0, onKeyDown: moveByArrow };
  return (
    <div role="table" aria-label={label} className={styles.tile} style={style} {...keyboard}>
      <div role="row">{heading}</div>
      {table.rows?.slice(tile.start, last + 1).map((row, nth) => (
        <div key={row.number} role="row">
          {cells(row, tile.start + nth)}
        </div>
      ))}
    </div>
  );
}
