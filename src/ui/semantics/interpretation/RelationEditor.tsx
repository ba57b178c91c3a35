import { useState } from "react";
import { counted } from "../../../logic/counted";
import type { Vocabulary } from "../../../logic/semantics/vocabulary";
import { Select } from "../../controls/Select";
import { TermText } from "../../text/TermText";
import shared from "../semantics.module.css";
import styles from "./Interpretation.module.css";

interface RelationProps {
  predicate: Vocabulary["predicates"][number];
  /** The names of the individuals. */
  names: readonly string[];
  tuples: readonly (readonly number[])[];
  startsOpen: boolean;
  onTick: (tuple: readonly number[], isTrue: boolean) => void;
}

/** The boxes to tick for one predicate. Past two arguments, the earlier ones pick a layer of the grid. */
export function RelationEditor({
  predicate: { name, arity },
  names,
  tuples,
  startsOpen,
  onTick,
}: RelationProps) {
  const [opened, setOpened] = useState<boolean>();
  const [picked, setPicked] = useState<Readonly<Record<number, number>>>({});
  const open = opened ?? startsOpen;
  const layer = Array.from({ length: arity - 2 }, (_, place) =>
    Math.min(picked[place] ?? 0, names.length - 1),
  );
  const ticked = new Set(tuples.map(String));
  const box = (tuple: readonly number[]) => (
    <input
      type="checkbox"
      aria-label={arity === 0 ? name : `${name}(${tuple.map((individual) => names[individual]).join(", ")})`}
      checked={ticked.has(String(tuple))}
      onChange={(event) => onTick(tuple, event.target.checked)}
    />
  );

  if (arity === 0)
    return (
      <label className={styles.proposition}>
        {box([])} <TermText text={name} className={shared.term} />
      </label>
    );
  return (
    <details
      className={styles.relation}
      open={open}
      onToggle={(event) => setOpened(event.currentTarget.open)}
    >
      <summary>
        <TermText text={name} className={shared.term} />{" "}
        <span className={shared.note}>
          true of {counted(tuples.length, ["individual", "pair"][arity - 1] ?? `${arity}-tuple`)}
        </span>
      </summary>
      {open && arity !== 2 && (
        <div className={styles.ticks}>
          {arity === 1 &&
            names.map((label, individual) => (
              <label key={individual}>
                {box([individual])} {label}
              </label>
            ))}
          {layer.map((individual, place) => (
            <Select
              key={place}
              label={`Argument ${place + 1}`}
              showLabel
              size="small"
              options={names.map((label, value) => ({ label, value: String(value) }))}
              value={String(individual)}
              onChange={(value) => setPicked({ ...picked, [place]: Number(value) })}
            />
          ))}
        </div>
      )}
      {open && arity > 1 && (
        <table className={styles.grid} aria-label={name} data-upright={names.length > 4 || undefined}>
          <thead>
            <tr>
              <td className={shared.muted}>{arity === 2 ? "1st ↓ 2nd →" : `${arity - 1} ↓ ${arity} →`}</td>
              {names.map((label, column) => (
                <th key={column} scope="col">
                  <span>{label}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {names.map((label, row) => (
              <tr key={row}>
                <th scope="row">{label}</th>
                {names.map((_, column) => (
                  <td key={column}>{box([...layer, row, column])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </details>
  );
}
