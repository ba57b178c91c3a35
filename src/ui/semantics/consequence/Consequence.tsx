import type { ConsequenceComparison, CounterModel } from "../../../logic/semantics/comparison";
import { withUndo } from "../../../state/documents/undo";
import { service, useEngine } from "../../../state/engine";
import { setSettings, useProblem } from "../../../state/problem";
import { semanticsPart, trueAtoms } from "../../../state/views/semantics";
import type * as Service from "../../../worker/services/semantics/consequence";
import { ExportMenu } from "../../figures/ExportMenu";
import { Button } from "../../controls/Button";
import { EmptyState } from "../../layout/EmptyState";
import { Notice } from "../../layout/Notice";
import { Pane } from "../../layout/Pane";
import { Panes } from "../../layout/Panes";
import { TermText } from "../../text/TermText";
import { PendingResult, Refused } from "../Refused";
import shared from "../semantics.module.css";
import styles from "./Consequence.module.css";
import { AtomEntailments } from "./AtomEntailments";
import { figureOf, Verdicts } from "./Verdicts";

const consequence = service<typeof Service>("semantics/consequence");

/** KB ⊨ g beside KB ⊢ g for the query, and for any atom whether it is true in all models. */
export function Consequence() {
  const { data, stale, fault } = useEngine(consequence, "comparison", undefined);
  if (!data) return <PendingResult fault={fault} />;
  if (data.kind === "obstacle" || data.kind === "too-large") return <Refused refusal={data} />;
  const tools = data.kind === "comparison" && (
    <ExportMenu name="consequence" subject={data.query} kind="table" supply={() => figureOf(data)} />
  );
  return (
    <Panes weights={[3, 2]}>
      <Pane title="Does the query follow?" stale={stale} tools={tools}>
        {data.kind === "no-query" ? (
          <EmptyState title="No query yet">
            Type one in the box above, to see whether it is true in every model and whether it can be derived.
          </EmptyState>
        ) : (
          <div className={styles.stack}>
            <Verdicts comparison={data} />
            <SoundAndComplete comparison={data} />
            {data.counterModel && <FalseIn model={data.counterModel} />}
          </div>
        )}
      </Pane>
      <AtomEntailments />
    </Panes>
  );
}

/** What the three verdicts together say of soundness and completeness. */
function SoundAndComplete({
  comparison: { topDown, bottomUp, entailed },
}: {
  comparison: ConsequenceComparison;
}) {
  const strategy = useProblem(({ settings }) => settings.strategy);
  if (topDown.ending === "running") return null;
  if (topDown.missed > 0 && topDown.ending === "depth-bound") {
    const removeBound = (
      <Button size="small" onClick={() => setSettings({ depth: null })}>
        Remove the bound
      </Button>
    );
    return (
      <Notice title="The bound is at fault, not the logic" actions={removeBound}>
        What follows has a derivation, but its proof tree is higher than the depth bound.
      </Notice>
    );
  }
  if (topDown.missed > 0) {
    const deepen = strategy === "depth-first" && (
      <Button size="small" onClick={() => setSettings({ strategy: "iterative-deepening" })}>
        Use iterative deepening
      </Button>
    );
    return (
      <Notice title="The search is at fault, not the logic" actions={deepen}>
        What follows has a derivation, but the search spent its steps on other choices before it came to that
        one.
      </Notice>
    );
  }
  if (topDown.derived !== entailed || bottomUp.derived !== entailed) return null;
  return (
    <p>
      {entailed === 0
        ? "The query does not follow, and neither procedure derives it: both are sound."
        : "Each procedure derives only what follows (it is sound), and all that follows (it is complete)."}
      {topDown.ending !== "finished" && " Top down has found every answer, but its search has not ended."}
    </p>
  );
}

function FalseIn({ model: { falseAtom, trueAtoms: atoms } }: { model: CounterModel }) {
  const more = atoms.count - atoms.rows.length;
  function show() {
    withUndo(() => trueAtoms.set(null));
    semanticsPart.set("models");
  }
  return (
    <section aria-label="A model in which the query is false">
      <h3>A model in which {falseAtom ? <TermText text={falseAtom} /> : "every instance"} is false</h3>
      <p className={styles.model}>
        <TermText text={`{${atoms.rows.join(", ")}}`} className={shared.term} />
        {more > 0 && ` and ${more.toLocaleString("en")} more`}
      </p>
      <p className={shared.note}>
        {atoms.count === 0 ? "Every atom is false." : "These atoms are true, and all others false."} This is
        the minimal model, and it could be the intended interpretation.{" "}
        <Button variant="link" size="small" onClick={show}>
          Check its clauses
        </Button>
      </p>
    </section>
  );
}
