import { Fragment } from "react";
import { counted } from "../../logic/counted";
import { onlyMarked, openAtom, stopModel } from "../../state/views/model";
import type { ExplainedAtom } from "../../worker/services/model";
import { Button } from "../controls/Button";
import { Notice } from "../layout/Notice";
import { ClauseLink } from "../text/ClauseLink";
import { GlossaryTerm } from "../text/GlossaryTerm";
import { Prose } from "../text/Prose";
import { SkippedNotice } from "../text/SkippedNotice";
import { TermText } from "../text/TermText";
import styles from "./Model.module.css";
import { Pause } from "./Pause";
import type { ModelState } from "./use-model";
import { factWord, fixedPointSentence, groundingSentence, querySentence, stepSentence } from "./wording";

const TONES = { error: "error", warning: "warning" } as const;
/** With more atoms than fit in selection, it is worth offering to hide the unmarked ones. */
const FEW_ATOMS = 12;

/** Where the procedure stands, in words: what this step adds, the set C, and how it ends. */
export function ModelProgress({ model }: { model: ModelState }) {
  const { selection, outline, step, tables, building, atEnd, isFixedPoint } = model;
  const scrolling = { tabIndex: 0 };
  if (building !== undefined) {
    return (
      <section aria-label="Progress" className={styles.progress}>
        <Notice
          actions={
            <Button size="small" onClick={stopModel}>
              Stop
            </Button>
          }
        >
          Deriving atoms: {building.toLocaleString("en")} so far.
        </Notice>
      </section>
    );
  }
  if (!outline || !step) return null;
  const lost = (selection.source.choices?.length ?? 0) - outline.chosen;
  const canNarrow = selection.onlyMarked || (outline.size > FEW_ATOMS && (outline.query?.marked ?? 0) > 0);
  return (
    <section aria-label="Progress" className={styles.progress} {...scrolling}>
      {step.set && (
        <p className={styles.set}>
          <i>C</i> = {"{"}
          {step.set.map((text, number) => (
            <Fragment key={number}>
              <span className={styles.member}>
                <TermText text={text} mark={number >= step.from ? "new" : undefined} />
                {number + 1 < step.to && ","}
              </span>
              {number + 1 < step.to && " "}
            </Fragment>
          ))}
          {"}"}
        </p>
      )}
      {step.subject?.isChosen && <ChosenAtom atom={step.subject} />}
      <p className={styles.sentence}>
        {(outline.size > 0 || !isFixedPoint) && <Prose text={stepSentence(step, selection)} />}{" "}
        {atEnd && isFixedPoint && (
          <>
            <strong className={styles.fixed}>
              <GlossaryTerm term="fixed point">Fixed point</GlossaryTerm>.
            </strong>{" "}
            {fixedPointSentence(outline.size)}{" "}
          </>
        )}
        {atEnd && querySentence(outline, isFixedPoint)}{" "}
        {canNarrow && (atEnd || selection.onlyMarked) && (
          <Button variant="link" onClick={() => onlyMarked.set(!selection.onlyMarked)}>
            {selection.onlyMarked ? "Show all atoms" : "Show only those"}
          </Button>
        )}
        {tables &&
          tables.atomCount < outline.size &&
          ` ${tables.atomCount.toLocaleString("en")} of ${counted(outline.size, "atom")} are shown.`}
      </p>
      <SkippedNotice />
      {atEnd && <Pause model={model} outline={outline} />}
      {lost > 0 && !model.stale && (
        <Notice tone="warning">
          {lost === 1 ? "Your last choice" : `Your last ${counted(lost, "choice")}`} cannot be made in the
          knowledge base as it is now.
        </Notice>
      )}
      {outline.notes.map(({ severity, message, span, line }, i) => {
        const words = (
          <>
            <Prose text={message} /> (<ClauseLink place={{ ...span, line }} />)
          </>
        );
        return severity === "hint" ? (
          <p key={i} className={styles.aside}>
            {words}
          </p>
        ) : (
          <Notice key={i} tone={TONES[severity]}>
            {words}
          </Notice>
        );
      })}
      {outline.grounding && (
        <p className={styles.aside}>
          <Prose text={groundingSentence(outline.grounding)} />
        </p>
      )}
      {outline.level === "base" && (
        <p className={styles.aside}>
          This is the model of the base-level clauses, each read as an ordinary clause.
        </p>
      )}
    </section>
  );
}

/** The clause instance that added the atom whose row is chosen. */
function ChosenAtom({ atom: { key, text, because, place } }: { atom: ExplainedAtom }) {
  const isOpen = openAtom.useValue() !== null;
  return (
    <p className={styles.chosen}>
      <TermText text={`${text} ${because}`.trimEnd()} />{" "}
      <span className={styles.aside}>
        ({!because && `${factWord(place)}, `}
        <ClauseLink place={place} />)
      </span>{" "}
      {!isOpen && because && (
        <Button size="small" onClick={() => openAtom.set(key)}>
          Show its proof tree
        </Button>
      )}
    </p>
  );
}
