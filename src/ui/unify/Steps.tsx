import { Fragment } from "react";
import type { RowWindow } from "../../logic/semantics/row-window";
import type { ShownRule, ShownState } from "../../teaching/unification/shown-steps";
import { classes } from "../browser/classes";
import { GlossaryTerm } from "../text/GlossaryTerm";
import { Prose } from "../text/Prose";
import { TermText } from "../text/TermText";
import { VirtualList } from "../layout/list/VirtualList";
import { rowAt } from "../semantics/row-range";
import styles from "./Unify.module.css";

/** What each rule is called. */
const RULE_NAMES: Record<ShownRule["kind"], string> = {
  delete: "Delete",
  decompose: "Decompose",
  bind: "Bind",
  clash: "Clash",
  "occurs-check": "Occurs check",
};

/** A rule's name. The sentence beside it explains all but the occurs check. */
export function RuleName({ kind }: Pick<ShownRule, "kind">) {
  return kind === "occurs-check" ? (
    <GlossaryTerm term="occurs check">{RULE_NAMES[kind]}</GlossaryTerm>
  ) : (
    RULE_NAMES[kind]
  );
}

const isFailure = (rule: ShownRule | undefined) => rule?.kind === "clash" || rule?.kind === "occurs-check";

/** The step that led to a state, in words. */
export function describe({ rule }: ShownState): string {
  return rule
    ? `${RULE_NAMES[rule.kind]}. ${rule.sentence.replaceAll("`", "")}`
    : "The two terms are one equation.";
}

/** The states of the algorithm as a figure to export. */
export function figureOf({ rows, count }: RowWindow<ShownState>) {
  return {
    columns: ["Step", "Rule", "Equations left", "Substitution so far"],
    rows: rows.map(({ rule, equations, equationCount, substitution }, step) => [
      String(step),
      rule ? RULE_NAMES[rule.kind] : "",
      equations.join(", ") + (equations.length < equationCount ? ", …" : ""),
      substitution,
    ]),
    note:
      rows.length < count
        ? `The first ${rows.length - 1} of ${(count - 1).toLocaleString("en")} steps.`
        : undefined,
  };
}

interface StepsProps {
  states: RowWindow<ShownState>;
  step: number;
  onRange: (start: number, end: number) => void;
}

/** The algorithm up to a step: each rule, and after it the equations left and the substitution so far. */
export function Steps({ states, step, onRange }: StepsProps) {
  return (
    <VirtualList
      label="Steps"
      count={step + 1}
      current={step}
      rowHeight={3.5}
      onRange={onRange}
      rowClassName={styles.step}
      header={
        <>
          <span className={styles.equations}>Equations left</span>
          <span>
            <GlossaryTerm term="substitution">Substitution</GlossaryTerm> so far
          </span>
        </>
      }
      renderRow={(index) => {
        const state = rowAt(states, index);
        return state && <State state={state} index={index} isLatest={index === step} />;
      }}
    />
  );
}

function State({ state, index, isLatest }: { state: ShownState; index: number; isLatest: boolean }) {
  const { rule, equations, equationCount, substitution } = state;
  const more = equationCount - equations.length;
  const firstMark = isFailure(rule) ? "clash" : "selected";
  return (
    <>
      {rule && (
        <span className={classes(styles.rule, isFailure(rule) && styles.stopped)}>
          <b>
            <RuleName kind={rule.kind} />
          </b>{" "}
          <Prose text={rule.sentence} />
        </span>
      )}
      <span className={styles.index}>{index}</span>
      <span className={classes(styles.equations, styles.term)}>
        {equations.map((equation, nth) => (
          <Fragment key={nth}>
            <span className={styles.equation}>
              <TermText text={equation} mark={nth === 0 ? firstMark : undefined} />
              {nth < equationCount - 1 && ","}
            </span>{" "}
          </Fragment>
        ))}
        {more > 0 && <span className={styles.aside}>and {more.toLocaleString("en")} more</span>}
        {equationCount === 0 && <span className={styles.aside}>None: the terms are unified.</span>}
      </span>
      <span className={styles.term}>
        <TermText text={substitution} mark={isLatest && rule?.kind === "bind" ? "new" : undefined} />
      </span>
    </>
  );
}
