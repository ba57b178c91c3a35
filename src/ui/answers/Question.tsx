import { useState } from "react";
import { setReply } from "../../state/views/answers";
import type { EndingText } from "../../worker/endings";
import { ClauseLink } from "../text/ClauseLink";
import { Button } from "../controls/Button";
import { TermText } from "../text/TermText";
import styles from "./Answers.module.css";

/** The askable atom that the search is waiting on. Each "Why?" climbs one more of the rules that led to it. */
export function Question({ question }: { question: Extract<EndingText, { kind: "question" }> }) {
  const { atom, key, why } = question;
  const [climbed, setClimbed] = useState({ key, rules: 0 });
  const rules = climbed.key === key ? climbed.rules : 0;
  return (
    <fieldset className={styles.question} aria-label="Question">
      <div className={styles.line}>
        <output>
          Is <TermText text={atom} /> true?
        </output>
        <Button size="small" onClick={() => setReply(key, "yes")}>
          Yes
        </Button>
        <Button size="small" onClick={() => setReply(key, "no")}>
          No
        </Button>
        <Button size="small" onClick={() => setReply(key, "unknown")}>
          Unknown
        </Button>
        <Button
          size="small"
          variant="quiet"
          aria-disabled={rules > why.length}
          onClick={() => setClimbed({ key, rules: Math.min(rules, why.length) + 1 })}
        >
          Why?
        </Button>
      </div>
      {rules > 0 && (
        <ol className={styles.why} aria-live="polite">
          {why.slice(0, rules).map(({ clause, place }, i) => (
            <li key={i}>
              {i === 0 ? "It is needed by " : "whose head is needed by "}
              <TermText text={clause} /> (<ClauseLink place={place} />)
            </li>
          ))}
          {rules > why.length && (
            <li>{why.length === 0 ? "It is part of your query." : "which serves your query."}</li>
          )}
        </ol>
      )}
    </fieldset>
  );
}
