import type { DatabaseView } from "../../teaching/derivation/database";
import { TermText } from "../text/TermText";
import styles from "./Database.module.css";

const MARKS = { added: "+", removed: "−" };

/** The dynamic predicates and global variables at one answer clause, with what has just changed marked. */
export function Database({ database }: { database: DatabaseView | undefined }) {
  if (!database)
    return <p className={styles.remark}>The search does not come here, so the database is not known.</p>;
  const { groups, fromOtherBranches } = database;
  return (
    <div className={styles.database}>
      {fromOtherBranches && (
        <p className={styles.remark}>
          A branch that was tried before this one changed the database. Backtracking does not undo that.
        </p>
      )}
      {groups.length === 0 && <p className={styles.remark}>Nothing has been asserted yet.</p>}
      {groups.map(({ name, lines, unlisted }) => (
        <ul key={name} aria-label={name}>
          {lines.length === 0 && <li className={styles.remark}>{name} has no clauses.</li>}
          {lines.map(({ text, change }, i) => (
            <li key={i} data-change={change}>
              {change && (
                <span className={styles.mark} aria-hidden>
                  {MARKS[change]}
                </span>
              )}
              {change && <span className="visually-hidden">{change}: </span>}
              <TermText text={text} />
            </li>
          ))}
          {unlisted > 0 && <li className={styles.remark}>and {unlisted.toLocaleString("en")} more.</li>}
        </ul>
      ))}
    </div>
  );
}
