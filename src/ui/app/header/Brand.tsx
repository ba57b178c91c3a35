import styles from "./Header.module.css";

/** The turnstile and the name. */
export function Brand() {
  return (
    <h1 className={styles.brand}>
      <svg viewBox="0 0 20 28" aria-hidden className={styles.mark}>
        <path d="M7 9v10M7 14h7" />
      </svg>
      <span className={styles.word}>Hornbook</span>
    </h1>
  );
}
