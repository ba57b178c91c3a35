import { Children, isValidElement, type CSSProperties, type ReactNode } from "react";
import styles from "./layout.module.css";

interface PanesProps {
  children: ReactNode;
  /** The shares of the width: of the first pane, and of the column that holds the others. */
  weights?: readonly [number, number];
  /** The shares of that column's height, if it holds two panes. */
  sideWeights?: readonly [number, number];
}

/** A main pane, and beside it a column of the others. Where that is too narrow, all stand one under another. */
export function Panes({
  children,
  weights: [main, side] = [1, 1],
  sideWeights: [upper, lower] = [1, 2],
}: PanesProps) {
  const panes = Children.toArray(children).filter(isValidElement);
  const shares = {
    "--main": `${main}fr`,
    "--side": `${side}fr`,
    "--upper": `${upper}fr`,
    "--lower": `${lower}fr`,
  } as CSSProperties;
  return (
    <div className={styles.frame}>
      <div className={styles.panes} style={shares} data-count={panes.length}>
        {panes.map((pane) => (
          <div key={pane.key} className={styles.slot}>
            {pane}
          </div>
        ))}
      </div>
    </div>
  );
}
