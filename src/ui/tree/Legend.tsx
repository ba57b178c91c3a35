import { memo } from "react";
import { classes } from "../browser/classes";
import { NODE_STYLES, nameOf, statusesIn } from "./node-styles";
import { NodeShape } from "./drawn/NodeShape";
import type { StatusNames, TreeNode } from "./tree-node";
import styles from "./tree.module.css";

interface LegendProps {
  nodes: readonly TreeNode[];
  names: StatusNames | undefined;
}

/** Says what each outline in a tree means. */
export const Legend = memo(function Legend({ nodes, names }: LegendProps) {
  return (
    <div className={styles.legend} data-legend>
      {statusesIn(nodes, names).map((status) => (
        <span key={status} className={styles.key}>
          <span className={classes(styles.swatch, styles[NODE_STYLES[status].tone])} aria-hidden>
            <NodeShape look={NODE_STYLES[status]} width={26} height={16} />
            <span data-sign={NODE_STYLES[status].struck ? "—" : NODE_STYLES[status].badge} />
          </span>
          {nameOf(status, names)}
        </span>
      ))}
    </div>
  );
});
