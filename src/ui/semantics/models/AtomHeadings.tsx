/* oxlint-disable jsx-a11y/prefer-tag-over-role -- The rows of a virtual table are no `tr`, so cannot hold a `th`. */
import type { CSSProperties } from "react";
import { TermText } from "../../text/TermText";
import styles from "./Models.module.css";

/** Longer names than this are set upright, so that each column stays one letter wide. */
const LEVEL_LENGTH = 3;

/** A predicate with this many columns is named once above them, and each shows only its arguments. */
const GROUP_SIZE = 4;

/** The headings of the table's columns, one for each atom. Atoms of one predicate must stand together. */
export function AtomHeadings({ atoms }: { atoms: readonly string[] }) {
  const upright = atoms.some(({ length }) => length > LEVEL_LENGTH);
  const predicates = atoms.map((atom) => /^(\w+)\(/.exec(atom)?.[1]);
  return atoms.map((atom, index) => {
    const predicate = predicates[index];
    const columns = predicate ? predicates.filter((other) => other === predicate).length : 0;
    const group = columns >= GROUP_SIZE ? predicate : undefined;
    return (
      <span key={index} role="columnheader" aria-label={atom} title={atom} className={styles.heading}>
        {group && predicates[index - 1] !== group && (
          <span className={styles.group} style={{ "--span": columns } as CSSProperties}>
            <TermText text={group} />
          </span>
        )}
        <span className={upright ? styles.upright : styles.level} data-grouped={group}>
          <TermText text={group ? atom.slice(group.length + 1, -1) : atom} />
        </span>
      </span>
    );
  });
}
