import { Fragment } from "react";
import { counted } from "../../../logic/counted";
import type { ClauseAttempt, BodyPart } from "../../../teaching/debugging/missing-answer";
import type { NearMiss } from "../../../teaching/debugging/near-misses";
import type { FailedGoal } from "../../../worker/services/debugging/missing-answer";
import { ClauseLink } from "../../text/ClauseLink";
import { Card } from "../../layout/Card";
import { Prose } from "../../text/Prose";
import { TermText } from "../../text/TermText";
import styles from "../Debugging.module.css";
import { GoalMark } from "../GoalMark";

interface GoalAttemptsProps {
  failed: FailedGoal;
  notation: { readonly arrow: string; readonly and: string };
  onFollow: (lead: number) => void;
}

const STATES: Record<BodyPart["state"], string> = {
  holds: "proved",
  fails: "fails",
  unsettled: "not known",
  unreached: "not reached",
};

const REMARKS: Partial<Record<ClauseAttempt["outcome"], string>> = {
  unsettled: "The search did not finish here.",
  inconsistent: "Its assumptions prove false.",
  "ruled-out": "Not tried: a cut or a condition above rules it out.",
};

function outcomeOf({ kind, outcome, attempts }: FailedGoal): string {
  if (outcome !== "fails") return outcome === "holds" ? "can be proved" : "may or may not have a proof";
  if (kind === "denied") return "is false, by your reply";
  if (kind === "built-in") return "fails";
  return kind === "atom" && attempts.length === 0 ? "matches no clause" : "has no proof";
}

/** One goal, with each clause that could have proved it and how far its body got. */
export function GoalAttempts(props: GoalAttemptsProps) {
  const { goal, attempts, more, nearMisses } = props.failed;
  return (
    <Card className={styles.card}>
      <h3>
        <TermText text={goal} className={styles.atom} /> {outcomeOf(props.failed)}
      </h3>
      <ul className={styles.attempts}>
        {attempts.map((attempt, i) => (
          <li key={i}>
            <span className={styles.remark}>
              {attempt.place ? <ClauseLink place={attempt.place} /> : attempt.how}
            </span>
            <Instances attempt={attempt} {...props} />
          </li>
        ))}
        {nearMisses.map((miss, i) => (
          <li key={`miss ${i}`}>
            <span className={styles.remark}>
              <ClauseLink place={miss.place} />
            </span>
            <p>
              <span className={styles.near}>Almost matches</span>{" "}
              <TermText text={miss.head} className={styles.atom} />{" "}
              <span className={styles.remark}>
                <Prose text={describeDifference(miss)} />
              </span>
            </p>
          </li>
        ))}
      </ul>
      {more && (
        <p className={styles.remark}>More clauses match. Give the variables values to narrow them down.</p>
      )}
    </Card>
  );
}

function Instances({ attempt, failed, notation, onFollow }: GoalAttemptsProps & { attempt: ClauseAttempt }) {
  const remark = [attempt.more && "It was tried with other values too.", REMARKS[attempt.outcome]]
    .filter(Boolean)
    .join(" ");
  return (
    <div className={styles.instances}>
      {attempt.instances.map(({ head, parts }, i) => (
        <p key={i} className={styles.instance}>
          {parts.length === 0 && <GoalMark state="holds" label="proved" />}
          {head && <TermText text={parts.length > 0 ? `${head} ${notation.arrow}` : head} />}
          {parts.map(({ text, state, lead }, position) => (
            <Fragment key={position}>
              {position > 0 && <TermText text={notation.and.trim()} />}
              <button
                type="button"
                className={styles.part}
                data-state={state}
                disabled={lead === undefined}
                aria-current={lead !== undefined && lead === failed.followed ? "step" : undefined}
                onClick={() => onFollow(lead!)}
              >
                <GoalMark state={state} label={STATES[state]} />
                <TermText text={text} mark={state === "unreached" ? "faded" : undefined} />
              </button>
            </Fragment>
          ))}
        </p>
      ))}
      {remark && <p className={styles.remark}>{remark}</p>}
    </div>
  );
}

/** How a near miss differs, with its terms in backticks. */
export function describeDifference({ kind, wanted, written }: NearMiss): string {
  switch (kind) {
    case "name":
    case "spelling":
      return `spells \`${wanted}\` as \`${written}\``;
    case "arity":
      return `has ${counted(Number(written), "argument")}, not ${wanted}`;
    case "swapped":
      return `has \`${wanted}\` and \`${written}\` the other way round`;
    case "argument":
      return `has \`${written}\` in place of \`${wanted}\``;
  }
}
