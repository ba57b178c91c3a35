import { useState } from "react";
import { askEngine, useEngine } from "../../state/engine";
import {
  firstTerm,
  openUnification,
  secondTerm,
  SLIDE_TERMS,
  unificationStep,
} from "../../state/views/unify";
import type { TypedTerms } from "../../worker/services/unify";
import { ExportMenu } from "../figures/ExportMenu";
import { Button } from "../controls/Button";
import { EmptyState } from "../layout/EmptyState";
import { Pane } from "../layout/Pane";
import { Panes } from "../layout/Panes";
import { Transport } from "../controls/transport/Transport";
import { View } from "../layout/View";
import { PendingResult } from "../semantics/Refused";
import { rowAt, useRange } from "../semantics/row-range";
import { Outcome } from "./Outcome";
import { unify } from "./service";
import { describe, figureOf, Steps } from "./Steps";
import { TermBoxes } from "./TermBoxes";
import { SubstitutionBox } from "./SubstitutionBox";
import styles from "./Unify.module.css";

/** The Unify tab: two terms, the algorithm step by step, its result, and a substitution to try. */
export function UnifyView() {
  const typed = { first: firstTerm.useValue(), second: secondTerm.useValue() };
  const terms: TypedTerms = (typed.first + typed.second).trim() === "" ? SLIDE_TERMS : typed;
  const [range, onRange] = useRange();
  const [expandedFor, setExpandedFor] = useState<TypedTerms>();
  const expanded = expandedFor?.first === terms.first && expandedFor.second === terms.second;
  const { data, stale, fault } = useEngine(unify, "run", { ...terms, ...range, expanded });
  const run = data?.kind === "run" ? data : undefined;
  const length = run ? run.states.count - 1 : 0;
  const step = Math.min(unificationStep.useValue() ?? length, length);
  const state = run && rowAt(run.states, step);

  async function supply() {
    const states = await askEngine(unify, "figure", terms);
    if (!states) throw new Error("The terms changed meanwhile. Export them again.");
    return figureOf(states);
  }

  return (
    <View>
      <TermBoxes problems={data?.kind === "unread" ? data.problems : []} />
      {run && (
        <Panes weights={[4, 3]}>
          <Pane
            title="The algorithm"
            flush
            stale={stale}
            tools={
              <ExportMenu
                name="unification"
                subject={`${terms.first} and ${terms.second}`}
                kind="table"
                supply={supply}
              />
            }
          >
            <Steps states={run.states} step={step} onRange={onRange} />
          </Pane>
          <div className={styles.results}>
            <Outcome
              outcome={run.outcome}
              stale={stale}
              onExpand={expanded ? undefined : () => setExpandedFor(terms)}
            />
            <SubstitutionBox terms={terms} />
          </div>
        </Panes>
      )}
      {data?.kind === "unread" && <Unfinished isBlank={data.problems.every((problem) => !problem)} />}
      {!data && (
        <div className={styles.gap}>
          <PendingResult fault={fault} />
        </div>
      )}
      <Transport
        step={step}
        length={length}
        disabled={!run}
        description={state && describe(state)}
        onStep={(next) => unificationStep.set(next >= length ? null : next)}
      />
    </View>
  );
}

function Unfinished({ isBlank }: { isBlank: boolean }) {
  const example = () => openUnification(SLIDE_TERMS.first, SLIDE_TERMS.second);
  return (
    <EmptyState
      title="Unification takes two terms"
      actions={<Button onClick={example}>Show an example</Button>}
    >
      {isBlank ? "Type one in each box above." : "Mend the one that is marked above."} Variables start with a
      capital letter, and one name means one variable in both.
    </EmptyState>
  );
}
