import { memo, type CSSProperties } from "react";
import { classes } from "../../browser/classes";
import { TermText } from "../../text/TermText";
import { NODE_STYLES } from "../node-styles";
import tones from "../tones.module.css";
import { itemAttributes, type ItemProps } from "../tree-events";
import styles from "./drawn.module.css";
import { EDGE_CLEARANCE } from "./layout";
import { NodeShape } from "./NodeShape";
import { TYPE, type TextRole } from "./typesetter";

function typeOf(role: TextRole): CSSProperties {
  return { fontSize: TYPE[role].size, lineHeight: `${TYPE[role].leading}px` };
}

/** One node of a drawn tree, with its edge's text above it and its fold below. */
export const DrawnNode = memo(function DrawnNode(item: ItemProps) {
  const { node, placed, statusName, isOpen } = item;
  const { left, top, width, height, label, edge, note, hidden } = placed;
  const nodeStyle = NODE_STYLES[node.status ?? "plain"];
  return (
    <div
      {...itemAttributes(item)}
      title={[node.edge, node.label, statusName].filter(Boolean).join("\n")}
      className={classes(styles.item, tones[nodeStyle.tone], nodeStyle.struck && styles.struck)}
      style={{ width, height, translate: `${left + width / 2}px ${top}px` }}
    >
      <NodeShape nodeStyle={nodeStyle} width={width} height={height} />
      {edge.lines.length > 0 && (
        <div className={styles.edgeText} style={{ ...typeOf("edge"), marginBottom: EDGE_CLEARANCE }}>
          <TermText text={edge.lines.join("\n")} mark={node.upcoming ? "faded" : undefined} />
        </div>
      )}
      <div className={styles.label} style={typeOf("label")}>
        <TermText text={label.lines.join("\n")} mark={nodeStyle.tone === "faint" ? "faded" : undefined} />
      </div>
      {note.lines.length > 0 && (
        <div className={styles.note} style={typeOf("note")}>
          {note.lines.join("\n")}
        </div>
      )}
      {nodeStyle.badge && <span className={styles.badge} data-sign={nodeStyle.badge} aria-hidden />}
      {isOpen !== undefined && (
        <span
          className={classes(styles.toggle, !isOpen && styles.closed)}
          data-toggle
          data-sign={isOpen ? "−" : `+${hidden > 0 ? hidden.toLocaleString("en") : ""}`}
          title={isOpen ? "Fold" : "Show what is below"}
          aria-hidden
        />
      )}
    </div>
  );
});
