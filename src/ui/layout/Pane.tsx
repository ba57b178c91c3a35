import type { ReactNode, Ref } from "react";
import { classes } from "../browser/classes";
import { FillButton, type Filling } from "./FillButton";
import styles from "./layout.module.css";
import { Stale } from "./Stale";

interface PaneProps {
  title: string;
  /** Shown in place of the title: the same words, with a term that explains itself. */
  heading?: ReactNode;
  tools?: ReactNode;
  stale?: boolean;
  footer?: ReactNode;
  /** For contents that fill the pane and scroll themselves. */
  flush?: boolean;
  filling?: Filling;
  bodyRef?: Ref<HTMLDivElement>;
  children: ReactNode;
}

/** A region named by its title, with its tools in the title's row. It can fill the window. */
export function Pane(props: PaneProps) {
  const { title, heading = title, tools, stale = false, footer, flush, filling, bodyRef, children } = props;
  return (
    <section className={styles.pane} aria-label={title} data-pane>
      <div className={styles.titleRow}>
        <h2 className={styles.title}>{heading}</h2>
        <div className={styles.tools}>
          {tools}
          <FillButton filling={filling} />
        </div>
      </div>
      <Stale
        ref={bodyRef}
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
