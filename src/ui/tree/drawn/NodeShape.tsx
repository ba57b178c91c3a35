import type { Size } from "./box";
import { outlineOf, STROKES, type Look } from "../node-styles";
import styles from "../tree.module.css";

/** The outline of a node with a look, in the colours of the element around it. */
export function Outline({ look, width, height }: Size & { look: Look }) {
  const path = outlineOf(look.shape, width - 1, height - 1);
  return (
    <svg className={styles.outline} viewBox={`-0.5 -0.5 ${width} ${height}`} aria-hidden>
      <path className={styles.ring} d={path} />
      <path className={styles.gap} d={path} />
      <path className={styles.shape} d={path} {...STROKES[look.line]} />
    </svg>
  );
}
