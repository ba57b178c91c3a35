import { TermText } from "./TermText";
import styles from "./TermText.module.css";

/** A sentence whose backticked stretches are set as terms. */
export function Prose({ text }: { text: string }) {
  // Splitting on a capturing group leaves the captures at the odd places.
  const stretches = text.split(/`([^`]+)`/);
  return (
    <>
      {stretches.map((stretch, index) =>
        index % 2 === 0 ? stretch : <TermText key={index} text={stretch} className={styles.inProse} />,
      )}
    </>
  );
}
