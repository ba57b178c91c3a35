import { Children, isValidElement, type ReactNode } from "react";
import styles from "./layout.module.css";

/** Panes side by side, sharing the width by their weights, or one under another where that is too narrow. */
export function Panes({ children, weights }: { children: ReactNode; weights?: readonly number[] }) {
  const panes = Children.toArray(children).filter(isValidElement);
  return (
    <div className={styles.frame}>
      <div className={styles.panes} data-count={Math.min(panes.length, 3)}>
        {panes.map((pane, index) => (
          <div key={pane.key} className={styles.slot} style={{ flexGrow: weights?.[index] ?? 1 }}>
            {pane}
          </div>
        ))}
      </div>
    </div>
  );
}
