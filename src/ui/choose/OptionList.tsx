import { useState } from "react";
import type { StepOption, StepOptions } from "../../teaching/by-hand/top-down";
import { practice } from "../../state/views/choosing";
import { pickDerivation } from "../../state/views/derivation";
import { highlight } from "../../state/views/highlights";
import { highlightOnHover } from "../text/ClauseLink";
import { ClashText, FailureText } from "../derivation/FailureText";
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
    pickDerivation({ choices });
  };
  const choose = (option: StepOption, index: number) => {
    if (!option.choices) setTried(new Set(tried).add(index));
    else if (task !== "off" && option.isClause) setPractised(index);
    else take(option);
  };
  return (
    <fieldset className={styles.group}>
      {options.length > 0 && <legend>{options[0]!.isClause ? "Choose a clause" : "Choose a way"}</legend>}
      {options.map((option, index) => (
        <div key={index}>
          <button
            type="button"
            className={styles.option}
            data-option
            onClick={() => choose(option, index)}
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
          Show more
        </Button>
      )}
      {stop && <Notice tone="warning">{stop}</Notice>}
      {failure && tried.size === options.length && (
        <Notice
          tone="warning"
          title={failure.kind === "cut-off" ? "This derivation is cut off." : "This derivation fails."}
        >
          <FailureText
            atom={atom}
            failure={
              "clashes" in failure && options.length > 0 ? { ...failure, clashes: [], clauses: 0 } : failure
            }
          />{" "}
          {failure.kind !== "cut-off" && "Selecting another atom cannot help: undo a choice instead."}
        </Notice>
      )}
    </fieldset>
  );
}
