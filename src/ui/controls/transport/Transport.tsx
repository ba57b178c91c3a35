import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from "lucide-react";
import type { CSSProperties, ReactNode } from "react";
import { classes } from "../../browser/classes";
import { Button } from "../Button";
import { usePlayback, type Playable } from "./playback";
import type { TransportCommand } from "./transport-keys";
import styles from "./Transport.module.css";

interface TransportProps extends Playable {
  /** Further controls, at the right. */
  children?: ReactNode;
}

/** The bar that moves a view through steps 0 to `length`, by its buttons, its slider and the page's keys. */
export function Transport({ children, ...playable }: TransportProps) {
  const { step, length, disabled } = playable;
  const { playing, position, can, run, goTo } = usePlayback(playable);
  const last = Math.max(length ?? 0, step);

  // A button that became `disabled` under the keyboard would drop the focus, so a spent one only looks spent.
  const button = (command: TransportCommand, name: string, icon: ReactNode, keys: string) => (
    <Button
      variant={command === "step" ? "primary" : "plain"}
      icon={icon}
      className={classes(styles.button, command === "step" && styles.step)}
      title={`${name} (${keys})`}
      disabled={disabled}
      data-spent={can(command) ? undefined : ""}
      onClick={() => run(command)}
    >
      <span className={styles.name}>{name}</span>
    </Button>
  );

  return (
    <div className={styles.frame} data-transport>
      <fieldset aria-label="Transport" className={styles.transport}>
        <div className={styles.buttons}>
          {button("start", "Start", <ChevronFirst />, "Home")}
          {button("back", "Back", <ChevronLeft />, "←")}
          {button("step", "Step", <ChevronRight />, "→")}
          {playing ? button("play", "Pause", <Pause />, "Space") : button("play", "Play", <Play />, "Space")}
          {button("end", "End", <ChevronLast />, "End")}
        </div>
        <div className={styles.progress}>
          <input
            type="range"
            className={styles.slider}
            style={{ "--done": last === 0 ? 0 : step / last } as CSSProperties}
            aria-label="Position"
            aria-valuetext={position}
            min={0}
            max={last}
            value={step}
            disabled={disabled || last === 0}
            onChange={(event) => goTo(event.target.valueAsNumber)}
          />
          <span className={styles.position}>{position}</span>
        </div>
        {children && <div className={styles.extras}>{children}</div>}
      </fieldset>
    </div>
  );
}
