import type { ReactNode } from "react";
import styles from "./layout.module.css";

/** A row of controls at the top of a view, which wraps when it must. */
export function Toolbar({ children }: { children: ReactNode }) {
  return <div className={styles.toolbar}>{children}</div>;
}
