import { useState } from "react";
import type { StepOption, StepOptions } from "../../teaching/by-hand/top-down";
import { choose, practice } from "../../state/views/choosing";
import { highlight } from "../../state/views/highlights";
import { highlightOnHover } from "../text/ClauseLink";
import { ClashText, FailureText } from "../derivation/lines/FailureText";
import { Button } from "../controls/Button";
import { Notice } from "../layout/Notice";
import { TermText } from "../text/TermText";
import styles from "./Choose.module.css";
import { PracticeField } from "./PracticeField";

/** The clauses for the selected atom. One that does not unify looks like any other until it is tried. */
export function OptionList({
  options: { atom, options, more, failure, stop },
  onMore,
}: {
  options: StepOptions;
  onMore: () => void;
}) {
  const [tried, setTried] = useState<ReadonlySet<number>>(new Set());
  const [practised, setPractised] = useState<number>();
  const task = practice.useValue();
  const take = ({ choices }: StepOption) => {
    highlight();
    choose(choices!);
  };
  const pick = (option: StepOption, index: number) => {
    if (!option.choices) setTried(new Set(tried).add(index));
    else if (task !== "off" && option.isClause) setPractised(index);
    else take(option);
  };
  if (failure) return <DeadEnd atom={atom} failure={failure} />;
  return (
    <fieldset className={styles.group}>
      {options.length > 0 && (
        <legend>{options[0]!.isClause ? "Choose a clause" : "Choose how to go on"}</legend>
      )}
      {options.map((option, index) => (
        <div key={index}>
          <button
            type="button"
            className={styles.option}
            data-option
            onClick={() => pick(option, index)}
            {...highlightOnHover(option.place)}
          >
            <span className={styles.how}>{option.how}</span>{" "}
            <TermText text={option.text} mark={tried.has(index) ? "faded" : undefined} />
          </button>
          {option.clash && tried.has(index) && (
            <output className={styles.clash}>
              ✗ Does not unify: <ClashText clash={option.clash} />
            </output>
          )}
          {option.choices && practised === index && task !== "off" && (
            <PracticeField key={task} task={task} choices={option.choices} onRight={() => take(option)} />
          )}
        </div>
      ))}
      {more && (
        <Button variant="link" onClick={onMore}>
          Show more clauses
        </Button>
      )}
      {stop && <Notice tone="warning">{stop}</Notice>}
    </fieldset>
  );
}

/** Says that nothing can be chosen for an atom, and why. */
function DeadEnd({ atom, failure }: { atom: string; failure: NonNullable<StepOptions["failure"]> }) {
  const isCutOff = failure.kind === "cut-off";
  return (
    <Notice tone="warning" title={isCutOff ? "This derivation is cut off." : "This derivation fails."}>
      <FailureText atom={atom} failure={failure} />{" "}
      {!isCutOff && "Selecting another atom cannot help. Undo a choice, or change the knowledge base."}
    </Notice>
  );
}
