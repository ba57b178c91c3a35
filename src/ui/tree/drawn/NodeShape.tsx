import { shapePath, STROKES, type NodeStyle } from "../node-styles";
import type { Size } from "./box";
import styles from "./drawn.module.css";

/** The outline of a node with a look, in the colours of the element around it. */
export function NodeShape({ nodeStyle, width, height }: Size & { nodeStyle: NodeStyle }) {
  const path = shapePath(nodeStyle.shape, width - 1, height - 1);
  return (
    <svg className={styles.outline} viewBox={`-0.5 -0.5 ${width} ${height}`} aria-hidden>
      <path className={styles.ring} d={path} />
      <path className={styles.gap} d={path} />
      <path className={styles.shape} d={path} {...STROKES[nodeStyle.line]} />
    </svg>
  );
}
