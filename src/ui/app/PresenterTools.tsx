import { AArrowDown, AArrowUp, PanelLeft, X } from "lucide-react";
import { useDisplay } from "../../state/page/display";
import { scaleType } from "../../state/page/preferences";
import { stopPresenting, toggleEditor } from "../../state/page/presenting";
import { IconButton } from "../controls/IconButton";
import styles from "./header/Header.module.css";
import { Share } from "./share/Share";

/** The few controls that stay in sight while presenting. */
export function PresenterTools() {
  const withEditor = useDisplay((display) => display.withEditor);

  return (
    <div className={styles.presenter}>
      <IconButton size="small" label="Smaller type" onClick={() => scaleType(-1)}>
        <AArrowDown />
      </IconButton>
      <IconButton size="small" label="Larger type" onClick={() => scaleType(1)}>
        <AArrowUp />
      </IconButton>
      <IconButton size="small" label="Editor (E)" aria-pressed={withEditor} onClick={toggleEditor}>
        <PanelLeft />
      </IconButton>

      <Share compact />
      <IconButton size="small" label="Stop presenting" onClick={stopPresenting}>
        <X />
      </IconButton>
    </div>
  );
}
