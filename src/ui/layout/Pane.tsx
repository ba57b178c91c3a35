import { useId, type ReactNode } from "react";
import { classes } from "../browser/classes";
import styles from "./layout.module.css";
import { Stale } from "./Stale";

interface PaneProps {
  title: string;
  tools?: ReactNode;
  stale?: boolean;
  footer?: ReactNode;
  /** For contents that fill the pane and scroll themselves. */
  flush?: boolean;
  children: ReactNode;
}

/** A region named by its title, with its tools in the title's row. */
export function Pane({ title, tools, stale = false, footer, flush, children }: PaneProps) {
  const titleId = useId();
  return (
    <section className={styles.pane} aria-labelledby={titleId}>
      <div className={styles.titleRow}>
        <h2 id={titleId} className={styles.title}>
          {title}
        </h2>
        {tools && <div className={styles.tools}>{tools}</div>}
      </div>
      <Stale
        stale={stale}
        className={classes(styles.body, flush ? styles.flush : styles.padded)}
        tabIndex={flush ? undefined : 0}
      >
        {children}
      </Stale>
      {footer && <div className={styles.footer}>{footer}</div>}
    </section>
  );
}
