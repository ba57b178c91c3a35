import { useMemo, type CSSProperties } from "react";
import { VirtualList } from "../../layout/list/VirtualList";
import { useTreeEvents, type TreeFormProps } from "../tree-events";
import type { NodeId } from "../tree-node";
import { continuingLines, indentationOf } from "./indentation";
import styles from "./outline.module.css";
import { GuideLines, OutlineNode } from "./OutlineNode";

/** A tree as indented lines, for a pane that is `width` rem wide. */
export function OutlineTree<Id extends NodeId>(props: TreeFormProps<Id> & { width: number }) {
  const { model, nodes, width } = props;
  const { placed, depth } = model.layout;
  const { focused, handlers, itemOf } = useTreeEvents(props);
  const { step, levels } = indentationOf(depth, width);
  const lines = useMemo(() => continuingLines(placed, levels, model.shown), [placed, levels, model.shown]);
  const followed = focused ?? props.selected ?? (props.finished ? undefined : props.current);

  function renderRow(order: number) {
    const node = placed[order]!;
    // A node that is still to come keeps its line empty, so that nothing moves when it arrives.
    if (!model.isShown(node.index))
      return (
        <div className={styles.gap}>
          <GuideLines levels={lines[order]!} />
        </div>
      );
    return (
      <OutlineNode key={nodes[node.index]!.id} {...itemOf(node)} lines={lines[order]!} levels={levels} />
    );
  }

  return (
    <div className={styles.outline} style={{ "--step": `${step}rem` } as CSSProperties} {...handlers}>
      <VirtualList
        key={String(props.resetKey)}
        kind="tree"
        label={props.title}
        count={(model.shown.at(-1)?.order ?? -1) + 1}
        rowHeight={1.5}
        current={model.find(followed)?.order}
        renderRow={renderRow}
      />
    </div>
  );
}
