import { Check, CircleHelp, X } from "lucide-react";
import styles from "./Debugging.module.css";

const ICONS = { holds: Check, fails: X, unsettled: CircleHelp, unreached: undefined };

/** A goal's state as a small sign, with a word for those who cannot see it. */
export function GoalMark({ state, label }: { state: keyof typeof ICONS; label: string }) {
  const Icon = ICONS[state];
  return (
    <span className={styles.mark} data-state={state} title={label}>
      {Icon && <Icon aria-hidden />}
      <span className="visually-hidden">{label}: </span>
    </span>
  );
}
