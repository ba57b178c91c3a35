import { Fragment, memo, type ReactNode } from "react";
import { classes } from "../browser/classes";
import { phrasesOf, piecesOf } from "./term-pieces";
import styles from "./TermText.module.css";

interface TermTextProps {
  /** A display string, such as `yes(A) ← live(Z₁)`. */
  text: string;
  mark?: "selected" | "new" | "clash" | "waiting" | "faded";
  /** Makes each `…` a button that asks for a longer text. */
  onExpand?: () => void;
  className?: string;
}

/** A term, clause or substitution in the code font and its colours; its text content is exactly `text`. */
export const TermText = memo(function TermText({ text, mark, onExpand, className }: TermTextProps) {
  // A mark has to run on from line to line, and a text with line feeds is broken already.
  const phrases = mark || text.includes("\n") ? [text] : phrasesOf(text);
  return (
    <span translate="no" className={classes(styles.term, mark && styles[mark], className)}>
      {phrases.length === 1
        ? coloured(text, onExpand)
        : phrases.map((phrase, index) => (
            <Fragment key={index}>
              {index > 0 && " "}
              <span className={styles.phrase}>{coloured(phrase, onExpand)}</span>
            </Fragment>
          ))}
    </span>
  );
});

function coloured(text: string, onExpand: (() => void) | undefined): ReactNode {
  return piecesOf(text).map((piece, index) => {
    const shown = onExpand && piece.colour !== "string" ? expandable(piece.text, onExpand) : piece.text;
    // Plain text gets no element of its own: a screenful of rows is laid out in one task.
    if (!piece.colour) return <Fragment key={index}>{shown}</Fragment>;
    return (
      <span key={index} className={styles[piece.colour]}>
        {shown}
      </span>
    );
  });
}

function expandable(text: string, onExpand: () => void): ReactNode {
  return text.split("…").map((stretch, index) => (
    <Fragment key={index}>
      {index > 0 && (
        <button
          type="button"
          className={styles.ellipsis}
          aria-label="Show more"
          title="Show more"
          onClick={(event) => {
            event.stopPropagation();
            onExpand();
          }}
        >
          …
        </button>
      )}
      {stretch}
    </Fragment>
  ));
}
