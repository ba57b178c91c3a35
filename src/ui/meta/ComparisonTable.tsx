import { Check } from "lucide-react";
import { CHOOSABLE } from "../../lessons/interpreters";
import type { InterpreterComparison, InterpreterRun } from "../../worker/services/meta";
import { TermText } from "../text/TermText";
import styles from "./Meta.module.css";
import { absence, differenceOf, endingOf } from "./wording";

/** The name of an interpreter that is compared. */
export function titleOf(id: string): string {
  return CHOOSABLE.find((interpreter) => interpreter.id === id)?.title ?? "In the editor";
}

/** What each interpreter does to the vanilla one, which is the point of comparing them. */
const CHANGES: Readonly<Record<string, string>> = {
  vanilla: "the three clauses",
  disjunction: "adds clauses",
  "built-in": "adds clauses",
  bounded: "adds a condition",
  "proof-tree": "adds an argument",
  delaying: "adds a clause",
  own: "yours to change",
};

/** A row for each answer, and a column for each interpreter. */
export function ComparisonTable({
  comparison,
}: {
  comparison: Extract<InterpreterComparison, { kind: "compared" }>;
}) {
  const { goal, runs, answers, bound } = comparison;
  const rows = answers.length > 0 ? answers : [{ label: "", found: [] }];
  const differences = runs.map((_, column) => differenceOf(runs, answers, column));
  const missing = (run: InterpreterRun) => {
    const { text, settled } = absence(run, run.id === "bounded" ? bound : undefined);
    return (
      <td key={run.id} className={settled ? styles.absent : styles.unknown}>
        {text}
      </td>
    );
  };
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          <th scope="col">Answer</th>
          {runs.map(({ id, asked }) => (
            <th key={id} scope="col">
              {titleOf(id)}
              <small>{CHANGES[id]}</small>
              <TermText className={styles.asked} text={asked} />
            </th>
          ))}
        </tr>
        {differences.some(Boolean) && (
          <tr className={styles.differences}>
            <th scope="row">Compared with {titleOf(runs[0]!.id)}</th>
            {runs.map(({ id }, column) => (
              <td key={id}>{differences[column]}</td>
            ))}
          </tr>
        )}
      </thead>
      <tbody>
        {rows.map(({ label, found }, row) => (
          <tr key={row}>
            <th scope="row">
              <TermText text={label || goal} />
            </th>
            {runs.map((run, column) =>
              found[column] === undefined ? (
                missing(run)
              ) : (
                <td key={run.id} className={styles.found}>
                  <Check aria-hidden /> proved
                  {found[column] && <TermText className={styles.asked} text={found[column]} />}
                </td>
              ),
            )}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Search</th>
          {runs.map((run, column) => (
            <td key={run.id}>
              {endingOf(run, answers.filter(({ found }) => found[column] !== undefined).length)}
            </td>
          ))}
        </tr>
      </tfoot>
    </table>
  );
}
