import { memo, type CSSProperties } from "react";
import { classes } from "../../browser/classes";
import { TermText } from "../../text/TermText";
import { EDGE_CLEARANCE, type PlacedNode } from "./layout";
import { NODE_STYLES } from "../node-styles";
import { NodeShape } from "./NodeShape";
import type { TreeNode } from "../tree-node";
import styles from "../tree.module.css";
import { TYPE, type TextRole } from "./typesetter";

interface DrawnNodeProps {
  node: TreeNode;
  placed: PlacedNode;
  statusName: string;
  rank: number;
  siblings: number;
  hasChildren: boolean;
  isTabStop: boolean;
  isCurrent: boolean;
  isSelected: boolean;
  isLit: boolean;
}

function typeOf(role: TextRole): CSSProperties {
  return { fontSize: TYPE[role].size, lineHeight: `${TYPE[role].leading}px` };
}

/** One node of a tree, with its edge's text above it and its fold below. */
export const DrawnNode = memo(function TreeItem(props: DrawnNodeProps) {
  const { node, placed, statusName, hasChildren } = props;
  const { left, top, width, height, label, edge, note, hidden } = placed;
  const look = NODE_STYLES[node.status ?? "plain"];
  const closed = hidden > 0 || node.expandable === true;
  const canFold = closed || hasChildren;
  const remarks = [statusName, node.note === statusName ? "" : node.note].filter(Boolean);
  return (
    <div
      role="treeitem"
      aria-label={[node.label, ...remarks].join(", ")}
      aria-level={placed.depth + 1}
      aria-posinset={props.rank}
      aria-setsize={props.siblings}
      aria-expanded={canFold ? hasChildren && hidden === 0 : undefined}
      aria-selected={props.isSelected}
      aria-current={props.isCurrent || undefined}
      title={[node.edge, node.label, ...remarks].filter(Boolean).join("\n")}
      tabIndex={props.isTabStop ? 0 : -1}
      data-index={placed.index}
      data-status={node.status}
      data-lit={props.isLit || undefined}
      className={classes(styles.item, styles[look.tone], look.struck && styles.struck)}
      style={{ width, height, translate: `${left + width / 2}px ${top}px` }}
    >
      <NodeShape look={look} width={width} height={height} />
      {edge.lines.length > 0 && (
        <div className={styles.edgeText} style={{ ...typeOf("edge"), marginBottom: EDGE_CLEARANCE }}>
          <TermText text={edge.lines.join("\n")} />
        </div>
      )}
      <div className={styles.label} style={typeOf("label")}>
        <TermText text={label.lines.join("\n")} mark={look.tone === "faint" ? "faded" : undefined} />
      </div>
      {note.lines.length > 0 && (
        <div className={styles.note} style={typeOf("note")}>
          {note.lines.join("\n")}
        </div>
      )}
      {look.badge && <span className={styles.badge} data-sign={look.badge} aria-hidden />}
      {canFold && (
        <span
          className={classes(styles.toggle, closed && styles.closed)}
          data-toggle
          data-sign={closed ? `+${hidden > 0 ? hidden.toLocaleString("en") : ""}` : "−"}
          title={closed ? "Show what is below" : "Fold"}
          aria-hidden
        />
      )}
    </div>
  );
});
