import { service, useEngine } from "../../../state/engine";
import { askedAtom } from "../../../state/views/semantics";
import type * as Service from "../../../worker/services/semantics/entailment";
import { Pane } from "../../layout/Pane";
import { Prose } from "../../text/Prose";
import { TermText } from "../../text/TermText";
import { TextField } from "../../controls/TextField";
import { VirtualList } from "../../layout/list/VirtualList";
import shared from "../semantics.module.css";
import { rowAt, useRange } from "../row-range";
import { explainObstacle } from "../wording";
import styles from "./Consequence.module.css";

const entailmentService = service<typeof Service>("semantics/entailment");

const NEVER_FALSE =
  "No atom is false in all models, because making every atom true gives a model. So definite clauses cannot say that something is false.";

/** For each atom of the clauses, or for any that is typed, whether it is true in all models or only in some. */
export function AtomEntailments() {
  const atom = askedAtom.useValue();
  const [range, onRange] = useRange();
  const { data, stale, fault } = useEngine(entailmentService, "entailments", { ...range, atom });
  let problem = fault;
  if (data?.kind === "unread") problem = data.problem;
  if (data?.kind === "obstacle") problem = `${explainObstacle(data.obstacle).title}.`;
  if (data?.kind === "too-large") problem = "There are too many ground instances to go through.";
  return (
    <Pane title="True in all models?" flush stale={stale} footer={NEVER_FALSE}>
      <div className={shared.above}>
        <TextField
          label="Any atom"
          placeholder="Type any atom"
          hideLabel
          code
          value={atom}
          onChange={askedAtom.set}
          error={problem && <Prose text={problem} />}
        />
      </div>
      {data?.kind === "entailments" && (
        <VirtualList
          label="Atoms"
          count={data.window.count}
          onRange={onRange}
          className={styles.entailments}
          rowClassName={styles.entailment}
          renderRow={(index) => {
            const row = rowAt(data.window, index);
            return row && <Row entailmentService={row} of={data.models} />;
          }}
        />
      )}
    </Pane>
  );
}

function Row({
  entailmentService: { text, inAll, models },
  of,
}: {
  entailmentService: Service.Entailment;
  of: number | undefined;
}) {
  const share = models !== undefined && `${models.toLocaleString("en")} of ${of?.toLocaleString("en")}`;
  return (
    <>
      <TermText text={text} className={shared.term} />
      {inAll ? (
        <span className={shared.yes}>✓ in all</span>
      ) : (
        <span className={shared.muted}>only in some{share && ` (${share})`}</span>
      )}
    </>
  );
}
