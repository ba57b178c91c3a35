import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import type { Diagnostic } from "../../logic/diagnostic";
import { Button } from "../controls/Button";
import { classes } from "../browser/classes";
import styles from "./ProblemNote.module.css";
import { withModifier } from "./shortcut";

const ICONS = { error: CircleAlert, warning: TriangleAlert, hint: Info };

interface ProblemNoteProps {
  problem: Diagnostic;
  /** Without it, the fix is not offered. */
  onFix?: () => void;
  /** Whether to name the key that applies the fix. */
  showsKey?: boolean;
  className?: string;
}

/** A problem in words, with a button for its quick fix. */
export function ProblemNote({ problem, onFix, showsKey, className }: ProblemNoteProps) {
  const { severity, message, fix } = problem;
  const Icon = ICONS[severity];
  return (
    <span className={classes(styles.note, className)}>
      <Icon className={classes(styles.icon, styles[severity])} aria-label={severity} />
      <span>
        {message}{" "}
        {fix && onFix && (
          <>
            <Button variant="link" onClick={onFix}>
              {fix.label}
            </Button>{" "}
            {showsKey && <kbd className={styles.key}>{withModifier(".")}</kbd>}
          </>
        )}
      </span>
    </span>
  );
}
