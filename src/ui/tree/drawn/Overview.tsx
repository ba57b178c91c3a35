import { classes } from "../../browser/classes";
import { NODE_STYLES, type Tone } from "../node-styles";
import tones from "../tones.module.css";
import type { TreeNode } from "../tree-node";
import styles from "./drawn.module.css";
import type { VisibleNodes } from "./visible-nodes";

/** A tree from afar: blank boxes and straight edges, in a few paths however many nodes there are. */
export function Overview({ visible, nodes }: { visible: VisibleNodes; nodes: readonly TreeNode[] }) {
  let edges = "";
  for (const { parent, left, top, width } of visible.edges) {
    if (parent)
      edges += `M${parent.left + parent.width / 2} ${parent.top + parent.height}L${left + width / 2} ${top}`;
  }
  const boxes = new Map<Tone, string>();
  for (const { index, left, top, width, height } of visible.nodes) {
    const { tone } = NODE_STYLES[nodes[index]!.status ?? "plain"];
    boxes.set(tone, `${boxes.get(tone) ?? ""}M${left} ${top}h${width}v${height}h${-width}z`);
  }
  return (
    <>
      <path className={styles.distantEdges} d={edges} />
      {Array.from(boxes, ([tone, path]) => (
        <path key={tone} className={classes(styles.distantNodes, tones[tone])} d={path} />
      ))}
    </>
  );
}
