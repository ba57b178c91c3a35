import { goToStep, hideSplits, shownLevel, shownStep } from "../../state/views/derivation";
import { Segmented } from "../controls/Segmented";
import { Switch } from "../controls/Switch";
import styles from "./Derivation.module.css";
import { listingOf } from "./listing";

const LEVELS = [
  { value: "base", label: "Base" },
  { value: "meta", label: "Meta" },
  { value: "both", label: "Both" },
] as const;

/** The controls for a derivation that runs a meta-interpreter. */
export function LevelTools({ length, splits }: { length: number; splits: readonly number[] }) {
  const hide = (hidden: boolean) => {
    hideSplits.set(hidden);
    const step = shownStep.get();
    const { stepAt, placeOf } = listingOf(length, splits, []);
    if (hidden) goToStep(step === null ? null : stepAt(placeOf(step)));
  };
  return (
    <div className={styles.levels}>
      <Switch checked={hideSplits.useValue()} onChange={hide}>
        Hide conjunction steps
      </Switch>
      <span className={styles.level}>
        <span aria-hidden>Proof tree</span>
        <Segmented
          label="Level of the proof tree"
          size="small"
          value={shownLevel.useValue()}
          options={LEVELS}
          onChange={shownLevel.set}
        />
      </span>
    </div>
  );
}
