import { memo, type CSSProperties } from "react";
import { classes } from "../../browser/classes";
import { TermText } from "../../text/TermText";
import { NODE_STYLES } from "../node-styles";
import tones from "../tones.module.css";
import { itemAttributes, type ItemProps } from "../tree-events";
import type { NodeStatus } from "../tree-node";
import styles from "./outline.module.css";

/** These are so common that their sign or their type says enough. */
const UNNAMED: readonly NodeStatus[] = ["plain", "proved", "open", "unvisited"];

interface OutlineNodeProps extends ItemProps {
  /** The levels at which a line runs on past this row. */
  lines: readonly number[];
  /** The deepest level that is indented. */
  levels: number;
}

const atLevel = (level: number) => ({ "--level": level }) as CSSProperties;

/** The upright lines that run past a row, at some levels. */
export function GuideLines({ levels }: { levels: readonly number[] }) {
  return levels.map((level) => <i key={level} className={styles.line} style={atLevel(level)} />);
}

/** One line of an outline: the label, its status, and at the right the text of its edge. */
export const OutlineNode = memo(function OutlineNode({ lines, levels, ...item }: OutlineNodeProps) {
  const { node, placed, statusName, isOpen } = item;
  const { status = "plain", upcoming } = node;
  const { tone, badge, struck } = NODE_STYLES[status];
  const isTooDeep = placed.depth > levels;
  const remark = [!UNNAMED.includes(status) && statusName, node.note !== statusName && node.note]
    .filter(Boolean)
    .join(", ");
  return (
    <div
      {...itemAttributes(item)}
      className={classes(styles.row, tones[tone], upcoming && styles.upcoming)}
      style={atLevel(Math.min(placed.depth, levels))}
    >
      <GuideLines levels={lines} />
      {placed.parent && !isTooDeep && <i className={styles.branch} />}
      {isTooDeep && (
        <span
          className={styles.level}
          title="How far below the first line it is"
          data-sign={`↓${placed.depth}`}
        />
      )}
      <span className={styles.text}>
        <span className={classes(styles.label, struck && styles.struck)} title={statusName || undefined}>
          <TermText text={node.label} mark={tone === "faint" ? "faded" : undefined} />
        </span>
        {badge && <span className={styles.badge} data-sign={badge} />}
        {remark && <span className={styles.remark}> {remark}</span>}
        {isOpen !== undefined && (
          <span
            className={classes(styles.toggle, !isOpen && styles.closed)}
            data-toggle
            data-sign={isOpen ? "−" : `+${placed.hidden > 0 ? placed.hidden.toLocaleString("en") : ""}`}
            title={isOpen ? "Fold" : "Show what is below"}
          />
        )}
        {node.edge && placed.parent && (
          <TermText
            className={styles.edge}
            text={node.edge.split("\n").reverse().join("  ")}
            mark={upcoming ? "faded" : undefined}
          />
        )}
      </span>
    </div>
  );
});
