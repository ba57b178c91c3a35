import type { ShownOutcome } from "../../teaching/unification/shown-steps";
import { Pane } from "../layout/Pane";
import { GlossaryTerm } from "../text/GlossaryTerm";
import { Prose } from "../text/Prose";
import { TermText } from "../text/TermText";
import { RuleName } from "./Steps";
import styles from "./Unify.module.css";

/** A unifier of up to this many characters is set large. */
const SHORT = 100;

interface OutcomeProps {
  outcome: ShownOutcome;
  stale: boolean;
  onExpand: (() => void) | undefined;
}

/** The most general unifier and the instance that it gives, or why there is none. */
export function Outcome({ outcome, stale, onExpand }: OutcomeProps) {
  return (
    <Pane title="Most general unifier" stale={stale}>
      {outcome.kind === "unified" ? (
        <>
          <p className={outcome.unifier.length > SHORT ? undefined : styles.unifier}>
            <GlossaryTerm term="θ" /> <TermText text={`= ${outcome.unifier}`} onExpand={onExpand} />
          </p>
          <p className={styles.aside}>
            With this <GlossaryTerm term="most general unifier" />, both terms become{" "}
            <TermText text={outcome.instance} onExpand={onExpand} className={styles.instance} />
          </p>
        </>
      ) : (
        <p>
          <b className={styles.failed}>✗ None: the terms do not unify.</b>
          <br />
          <RuleName kind={outcome.rule.kind} />: <Prose text={outcome.rule.sentence} />
        </p>
      )}
    </Pane>
  );
}
