import type { ReactNode } from "react";
import { counted } from "../../logic/counted";
import type { ClauseTruth } from "../../logic/semantics/clause-truth";
import type { RowWindow } from "../../logic/semantics/row-window";
import { isUnderCursor, useHighlights } from "../../state/views/highlights";
import { classes } from "../browser/classes";
import { GlossaryTerm } from "../text/GlossaryTerm";
import { Prose } from "../text/Prose";
import { TermText } from "../text/TermText";
import { VirtualList } from "../layout/list/VirtualList";
import { LineLink, lineHighlighter } from "./LineLink";
import styles from "./semantics.module.css";
import { rowAt } from "./row-range";
import { explainObstacle } from "./wording";

const TRUTHS = {
  true: { word: "✓ true", className: styles.yes },
  false: { word: "✗ false", className: styles.no },
  unknown: { word: "–", className: styles.muted },
};

/** One clause with its truth value and the reason. The child stands at its right, where its line would. */
export function ClauseRow({ clause, children }: { clause: ClauseTruth; children?: ReactNode }) {
  const { text, truth, obstacle, place } = clause;
  const lit = useHighlights(({ cursor }) => isUnderCursor(place?.span, cursor));
  const note = obstacle ? `${explainObstacle(obstacle).title}: \`${obstacle.culprit}\`.` : clause.note;
  return (
    <div
      className={classes(styles.clause, lit && styles.lit)}
      title={clause.lookUp?.replaceAll("`", "")}
      {...lineHighlighter(place?.span)}
    >
      <span className={classes(styles.truth, TRUTHS[truth].className)}>{TRUTHS[truth].word}</span>
      <div>
        <TermText text={text} className={styles.term} />
        {note && (
          <div className={styles.note}>
            <Prose text={note} />
          </div>
        )}
      </div>
      {place ? <LineLink {...place} /> : children}
    </div>
  );
}

interface ClauseTruthsProps {
  clauses: RowWindow<ClauseTruth>;
  onRange: (start: number, end: number) => void;
}

/** The clauses of the knowledge base, each true or false in one interpretation. */
export function ClauseTruths({ clauses, onRange }: ClauseTruthsProps) {
  return (
    <VirtualList
      label="Clauses"
      count={clauses.count}
      onRange={onRange}
      renderRow={(index) => {
        const clause = rowAt(clauses, index);
        return clause && <ClauseRow clause={clause} />;
      }}
    />
  );
}

/** Whether an interpretation is a model, in one line. */
export function ModelVerdict(props: { falseClauses: number; isMinimalModel: boolean }) {
  const { falseClauses, isMinimalModel } = props;
  return (
    <output className={styles.verdict}>
      {falseClauses === 0 ? (
        <>
          <b className={styles.yes}>
            {isMinimalModel ? (
              <>
                The <GlossaryTerm term="minimal model" />.
              </>
            ) : (
              "A model."
            )}
          </b>{" "}
          Every clause is true.
        </>
      ) : (
        <>
          <b className={styles.no}>Not a model.</b> {counted(falseClauses, "clause")}{" "}
          {falseClauses === 1 ? "is" : "are"} false.
        </>
      )}
    </output>
  );
}
