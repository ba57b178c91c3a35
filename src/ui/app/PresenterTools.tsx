import { AArrowDown, AArrowUp, House, PanelLeft, X } from "lucide-react";
import { mentionsHouse } from "../../teaching/house/detection";
import { useDisplay } from "../../state/page/display";
import { toggleHouse } from "../../state/views/house";
import { scaleType } from "../../state/page/preferences";
import { stopPresenting, toggleEditor } from "../../state/page/presenting";
import { useProblem } from "../../state/problem";
import { IconButton } from "../controls/IconButton";
import styles from "./header/Header.module.css";
import { Share } from "./share/Share";

/** The few controls that stay in sight while presenting. */
export function PresenterTools() {
  const unfolded = useDisplay((display) => display.unfolded);
  const hasHouse = useProblem(({ text }) => mentionsHouse(text));

  return (
    <div className={styles.presenter}>
      <IconButton size="small" label="Smaller type" onClick={() => scaleType(-1)}>
        <AArrowDown />
      </IconButton>
      <IconButton size="small" label="Larger type" onClick={() => scaleType(1)}>
        <AArrowUp />
      </IconButton>
      <IconButton size="small" label="Whole editor" aria-pressed={unfolded} onClick={toggleEditor}>
        <PanelLeft />
      </IconButton>
      {hasHouse && !unfolded && (
        <IconButton size="small" label="Show the house large" onClick={toggleHouse}>
          <House />
        </IconButton>
      )}
      <Share compact />
      <IconButton size="small" label="Stop presenting" onClick={stopPresenting}>
        <X />
      </IconButton>
    </div>
  );
}
