import type { ReactNode } from "react";
import { useEngine } from "../../state/engine";
import { startChoosing } from "../../state/views/choosing";
import { openDerivation } from "../../state/views/derivation";
import { useClauseInUse } from "../../state/views/highlights";
import { pickedNode, searchService, showSearch } from "../../state/views/search";
import type { SnapshotNode } from "../../teaching/search-tree/snapshot";
import type { SnapshotRequest } from "../../worker/services/search";
import { Button } from "../controls/Button";
import { Database } from "../derivation/Database";
import { DerivationEnd } from "../derivation/lines/DerivationEnd";
import { Pane } from "../layout/Pane";
import { ClauseLink, highlightOnHover } from "../text/ClauseLink";
import { gamma } from "../text/gamma";
import { GlossaryTerm } from "../text/GlossaryTerm";
import { TermText } from "../text/TermText";
import styles from "./Search.module.css";

const LISTED = 8;

interface NodeDetailsProps {
  request: SnapshotRequest;
  round: number;
  id: number;
  frontier: readonly SnapshotNode[];
  /** The move that led here, in words. It takes the place of the answer clause. */
  children: ReactNode;
}

/** One answer clause of the search tree in full, and the search's frontier. */
export function NodeDetails({ request, round, id, frontier, children }: NodeDetailsProps) {
  const { data, stale } = useEngine(searchService, "details", { ...request, round, id });
  const step = data?.step;
  useClauseInUse(step?.place);
  return (
    <Pane title="This answer clause" stale={stale}>
      {data && (
        <div className={styles.details}>
          {children || <TermText className={styles.line} text={`${gamma(data.depth)}  ${data.line}`} />}
          {step && (
            <p className={styles.remark}>
              From <TermText text={step.selected} />
              {step.changeCount > 1 ? ", which makes" : step.changeCount > 0 ? ", which" : " by"}{" "}
              {step.kind === "clause" && step.place ? <ClauseLink place={step.place} /> : step.how}
              {step.unifier !== "{}" && (
                <>
                  , with the <GlossaryTerm term="unifier" /> <TermText text={step.unifier} />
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
              <Button size="small" onClick={() => showSearch([...request.inside, data.choices])}>
                Open the inner search
              </Button>
            )}
            {!data.end && !data.state && request.inside.length === 0 && (
              <Button size="small" onClick={() => startChoosing(data.choices)}>
                Choose from here
              </Button>
            )}
          </div>
        </div>
      )}
      {data?.state && (
        <section aria-label="Database">
          <h3 className={styles.heading}>Database</h3>
          <Database database={data.state.database} />
        </section>
      )}
      <h3 className={styles.heading}>
        <GlossaryTerm term="frontier">Frontier</GlossaryTerm>
      </h3>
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
