import type { ReactNode } from "react";
import styles from "./layout.module.css";

/** The column that fills a tab: a toolbar if any, the panes, and the transport. */
export function View({ children }: { children: ReactNode }) {
  return <div className={styles.view}>{children}</div>;
}
