import type { CSSProperties } from "react";
import { counted } from "../../logic/counted";
import { filter, onlyMarked } from "../../state/views/model";
import type { ModelTable } from "../../teaching/model/tables";
import { useSize } from "../browser/use-size";
import { Button } from "../controls/Button";
import { EmptyState } from "../layout/EmptyState";
import { Pane } from "../layout/Pane";
import { ModelProgress } from "./ModelProgress";
import styles from "./Tables.module.css";
import { TableTile } from "./TableTile";
import { TableTools } from "./TableTools";
import { tile } from "./tiling";
import type { ModelState } from "./use-model";

/** Lengths in rem, as `Tables.module.css` has them. A character of the code font is half a rem wide. */
const LENGTHS = { row: 1.5, character: 0.5, margins: 2, betweenTables: 1, sentences: 3.75 };
/** Characters: between two columns, and in a table besides its arguments. */
const [BETWEEN_COLUMNS, BESIDE_ARGUMENTS] = [2, 6];

/** The width of a table in characters. It is at least that of its heading. */
function widthOf({ name, size, widths }: ModelTable): number {
  const columns = widths.reduce((sum, width) => sum + width + BETWEEN_COLUMNS, BESIDE_ARGUMENTS);
  return Math.max(columns, (name?.length ?? 14) + size.toLocaleString("en").length + 4);
}

/** The atoms of the model in a table for each predicate, tiled to fill the pane, and under them the step in words. */
export function AtomTables({ model }: { model: ModelState }) {
  const { tables: { tables = [], others = 0 } = {}, step, stale } = model;
  const [body, bodyRef] = useSize();
  const room = body && {
    rows: Math.max(4, (body.height / body.rem - LENGTHS.sentences) / LENGTHS.row),
    width: body.width / body.rem - LENGTHS.margins + LENGTHS.betweenTables,
  };
  const sizes = tables.map((table) => ({
    rows: table.size,
    width: widthOf(table) * LENGTHS.character + LENGTHS.betweenTables,
    canSplit: table.rows !== undefined,
  }));

  return (
    <Pane title="Derived atoms" flush stale={stale} tools={<TableTools model={model} />} bodyRef={bodyRef}>
      {room && step && tables.length > 0 && (
        <div className={styles.tiles} style={{ "--room": `${room.rows * LENGTHS.row}rem` } as CSSProperties}>
          {tile(sizes, room).map((column, nth) => (
            <div key={nth} className={styles.column}>
              {column.map((part) => (
                <TableTile
                  key={`${tables[part.table]!.predicate} ${part.start}`}
                  model={model}
                  table={tables[part.table]!}
                  tile={part}
                  width={widthOf(tables[part.table]!)}
                />
              ))}
            </div>
          ))}
          {others > 0 && (
            <Button size="small" onClick={model.showMoreTables}>
              Show more tables ({counted(others, "other")})
            </Button>
          )}
        </div>
      )}
      {model.tables && tables.length === 0 && <NoAtoms model={model} />}
      <ModelProgress model={model} />
    </Pane>
  );
}

function NoAtoms({ model: { outline, choosing } }: { model: ModelState }) {
  const showAll = () => {
    filter.set("");
    onlyMarked.set(false);
  };
  if (outline?.size)
    return (
      <EmptyState title="No atom matches" actions={<Button onClick={showAll}>Clear the filter</Button>} />
    );
  if (choosing)
    return <EmptyState title="No atoms yet">Choose a fact: its empty body holds already.</EmptyState>;
  return (
    <EmptyState title="No atoms">Bottom up starts from facts. Add one to the knowledge base.</EmptyState>
  );
}
