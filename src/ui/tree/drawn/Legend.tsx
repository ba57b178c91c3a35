import { memo } from "react";
import { classes } from "../../browser/classes";
import { nameOf, NODE_STYLES, statusesIn } from "../node-styles";
import tones from "../tones.module.css";
import type { StatusNames, TreeNode } from "../tree-node";
import styles from "./drawn.module.css";
import { NodeShape } from "./NodeShape";

interface LegendProps {
  nodes: readonly TreeNode[];
  names: StatusNames | undefined;
}

/** Says what each shape in a tree means. */
export const Legend = memo(function Legend({ nodes, names }: LegendProps) {
  return (
    <div className={styles.legend}>
      {statusesIn(nodes, names).map((status) => (
        <span key={status} className={styles.key}>
          <span className={classes(styles.swatch, tones[NODE_STYLES[status].tone])} aria-hidden>
            <NodeShape nodeStyle={NODE_STYLES[status]} width={26} height={16} />
            <span data-sign={NODE_STYLES[status].struck ? "—" : NODE_STYLES[status].badge} />
          </span>
          {nameOf(status, names)}
        </span>
      ))}
    </div>
  );
});
