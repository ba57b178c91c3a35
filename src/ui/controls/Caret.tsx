import styles from "./Caret.module.css";

/** The small triangle on a control that opens something. */
export function Caret() {
  return <span className={styles.caret} aria-hidden />;
}
