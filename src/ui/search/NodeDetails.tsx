import type { SnapshotNode } from "../../teaching/search-tree/snapshot";
import { startChoosing } from "../../state/views/choosing";
import { openDerivation } from "../../state/views/derivation";
import { useEngine } from "../../state/engine";
import { useClauseInUse } from "../../state/views/highlights";
import { pickedNode, searchService, showSearch } from "../../state/views/search";
import type { SnapshotRequest } from "../../worker/services/search";
import { ClauseLink, highlightOnHover } from "../text/ClauseLink";
import { DerivationEnd } from "../derivation/DerivationEnd";
import { gamma } from "../text/gamma";
import { Button } from "../controls/Button";
import { Pane } from "../layout/Pane";
import { TermText } from "../text/TermText";
import styles from "./Search.module.css";

const LISTED = 8;

interface NodeDetailsProps {
  wanted: SnapshotRequest;
  round: number;
  id: number;
  frontier: readonly SnapshotNode[];
}

/** One answer clause of the search tree in full, and the search's frontier. */
export function NodeDetails({ wanted, round, id, frontier }: NodeDetailsProps) {
  const { data, stale } = useEngine(searchService, "details", { ...wanted, round, id });
  const step = data?.step;
  useClauseInUse(step?.place);
  return (
    <Pane title="This answer clause" stale={stale}>
      {data && (
        <div className={styles.details}>
          <TermText className={styles.line} text={`${gamma(data.depth)}  ${data.line}`} />
          {step && (
            <p className={styles.remark}>
              From <TermText text={step.selected} /> by{" "}
              {step.kind === "clause" && step.place ? <ClauseLink place={step.place} /> : step.how}
              {step.unifier !== "{}" && (
                <>
                  , with <TermText text={`θ = ${step.unifier}`} />
                </>
              )}
            </p>
          )}
          {data.end && <DerivationEnd end={data.end} />}
          <div className={styles.actions}>
            <Button size="small" onClick={() => openDerivation(data.target)}>
              Open its derivation
            </Button>
            {data.hasInnerSearch && (
              <Button size="small" onClick={() => showSearch([...wanted.inside, data.choices])}>
                Open the inner search
              </Button>
            )}
            {!data.end && wanted.inside.length === 0 && (
              <Button size="small" onClick={() => startChoosing(data.choices)}>
                Choose from here
              </Button>
            )}
          </div>
        </div>
      )}
      <h3 className={styles.heading}>Frontier</h3>
      {frontier.length === 0 && <p className={styles.remark}>Empty: nothing is waiting to be tried.</p>}
      <ol className={styles.frontier} aria-label="Frontier">
        {frontier.slice(0, LISTED).map((node) => (
          <li key={node.id}>
            <button type="button" onClick={() => pickedNode.set(node.id)} {...highlightOnHover(node.place)}>
              <TermText text={node.label} />
            </button>
          </li>
        ))}
      </ol>
      {frontier.length > LISTED && (
        <p className={styles.remark}>and {(frontier.length - LISTED).toLocaleString("en")} more.</p>
      )}
    </Pane>
  );
}
