import { useState } from "react";
import { counted } from "../../../logic/counted";
import { withUndo } from "../../../state/documents/undo";
import { askEngine, service, useEngine } from "../../../state/engine";
import { useProblem, setText } from "../../../state/problem";
import { modelsOnly, trueAtoms } from "../../../state/views/semantics";
import type * as Service from "../../../worker/services/semantics/truth-table";
import { ExportMenu } from "../../figures/ExportMenu";
import { Button } from "../../controls/Button";
import { EmptyState } from "../../layout/EmptyState";
import { Pane } from "../../layout/Pane";
import { Panes } from "../../layout/Panes";
import { Switch } from "../../controls/Switch";
import { GlossaryTerm } from "../../text/GlossaryTerm";
import { ClauseTruths, ModelVerdict } from "../ClauseTruths";
import { PendingResult, Refused } from "../Refused";
import shared from "../semantics.module.css";
import { useRange } from "../row-range";
import { AtomSwitches, ManyAtoms } from "./AtomSwitches";
import { figureOf, InterpretationTable, isWideTable, summaryOf } from "./InterpretationTable";

const truthTable = service<typeof Service>("semantics/truth-table");

const SLIDE_CLAUSES = "p ← q.\nq.\nr ← s.\n";

/** The table of interpretations, beside the truth of each clause in the chosen one. */
export function Models() {
  const onlyModels = modelsOnly.useValue();
  const choice = trueAtoms.useValue();
  const [filter, setFilter] = useState("");
  const [rowRange, onRowRange] = useRange();
  const [clauseRange, onClauseRange] = useRange();
  const live = useEngine(truthTable, "table", { ...rowRange, modelsOnly: onlyModels });
  const params = { ...clauseRange, trueAtoms: choice, modelsOnly: onlyModels, filter };
  const { data: chosen, stale } = useEngine(truthTable, "chosen", params);
  const table = live.data;

  if (!table) return <PendingResult fault={live.fault} />;
  if (table.kind === "no-clauses") return <NoClauses />;
  if (table.kind === "obstacle" || table.kind === "too-large") return <Refused refusal={table} />;

  const reset = chosen && !chosen.isMinimalModel && (
    <Button size="small" onClick={() => withUndo(() => trueAtoms.set(null))}>
      Back to the minimal model
    </Button>
  );
  return (
    <Panes weights={table.kind === "table" && isWideTable(table) ? [3, 2] : [1, 1]}>
      {table.kind === "table" ? (
        <Pane
          title="Interpretations"
          flush
          stale={live.stale}
          tools={<TableTools table={table} onlyModels={onlyModels} />}
          footer={
            table.instances !== undefined && (
              <>
                The columns are the atoms in the{" "}
                <GlossaryTerm term="ground instance">
                  {counted(table.instances, "ground instance")}
                </GlossaryTerm>{" "}
                of the clauses.
              </>
            )
          }
        >
          <output className={shared.above}>{summaryOf(table)}</output>
          <InterpretationTable table={table} current={chosen?.position} onRange={onRowRange} />
        </Pane>
      ) : (
        <Pane title="Atoms" stale={stale}>
          <ManyAtoms tooMany={table} chosen={chosen} filter={filter} onFilter={setFilter} />
        </Pane>
      )}
      <Pane
        title="This interpretation"
        flush
        stale={stale}
        tools={reset}
        footer={table.kind === "table" && "Pick a row, or press an atom to switch it between true and false."}
      >
        {chosen && (
          <>
            {table.kind === "table" && <AtomSwitches chosen={chosen} compact />}
            <div className={shared.above}>
              <ModelVerdict {...chosen} />
            </div>
            <ClauseTruths clauses={chosen.clauses} onRange={onClauseRange} />
          </>
        )}
      </Pane>
    </Panes>
  );
}

function TableTools({ table, onlyModels }: { table: Service.TruthTableWindow; onlyModels: boolean }) {
  async function supply() {
    const rows = await askEngine(truthTable, "figure", { modelsOnly: onlyModels });
    if (!rows) throw new Error("The knowledge base changed meanwhile. Export it again.");
    return figureOf(table, rows);
  }
  return (
    <>
      <Switch checked={onlyModels} onChange={modelsOnly.set}>
        Models only
      </Switch>
      <ExportMenu name="interpretations" kind="table" supply={supply} />
    </>
  );
}

function NoClauses() {
  function addExample() {
    const { text } = useProblem.getState();
    setText(text.trim() === "" ? SLIDE_CLAUSES : `${text.trimEnd()}\n\n${SLIDE_CLAUSES}`);
  }
  return (
    <EmptyState
      title="No clauses yet"
      actions={<Button onClick={addExample}>Add three clauses to try</Button>}
    >
      There is no clause that could be false, so every interpretation is a model.
    </EmptyState>
  );
}
