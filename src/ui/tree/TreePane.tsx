import { Minus, Plus } from "lucide-react";
import { useDeferredValue, useState } from "react";
import { ExportMenu } from "../figures/ExportMenu";
import { Button } from "../controls/Button";
import { IconButton } from "../controls/IconButton";
import { Pane } from "../layout/Pane";
import { Camera } from "./drawn/camera";
import { useFollowing } from "./drawn/following";
import { Legend } from "./Legend";
import { ZOOM_STEP } from "./tree-keys";
import { useTreeModel, type TreeModel } from "./tree-model";
import type { NodeId, TreeNode } from "./tree-node";
import type { TreeProps } from "./tree-props";
import styles from "./tree.module.css";
import { DrawnTree } from "./drawn/DrawnTree";

// A tree larger than this is laid out in a task of its own, after the rest of the page has answered a step.
const LARGE = 1000;

/** A tree with its title, tools and legend. */
export function TreePane<Id extends NodeId>(latest: TreeProps<Id>) {
  const isLarge = latest.nodes.length > LARGE;
  const deferred = useDeferredValue(isLarge ? latest : undefined);
  const props = isLarge && deferred ? deferred : latest;
  const { title, nodes, statusNames } = props;
  const model = useTreeModel(nodes, props.current, props.resetKey);
  const [camera] = useState(() => new Camera());
  const attend = useFollowing(camera, model, props);
  const hasTree = nodes.length > 0;

  const tools = (
    <>
      {props.tools}
      {hasTree && (
        <span className={styles.tools}>
          <IconButton label="Zoom out" size="small" onClick={() => camera.zoomBy(1 / ZOOM_STEP)}>
            <Minus />
          </IconButton>
          <IconButton label="Zoom in" size="small" onClick={() => camera.zoomBy(ZOOM_STEP)}>
            <Plus />
          </IconButton>
          <Button variant="quiet" size="small" title="Show the whole tree" onClick={() => camera.fit()}>
            Fit
          </Button>
          <ExportMenu
            kind="tree"
            name={title.toLowerCase().replaceAll(" ", "-")}
            supply={() => ({ title, nodes: unfoldedNodes(model), statusNames })}
          />
        </span>
      )}
    </>
  );
  const footer = props.footer === undefined ? <Legend nodes={nodes} names={statusNames} /> : props.footer;
  return (
    <Pane title={title} tools={tools} footer={hasTree && footer} stale={props.stale} flush>
      {hasTree ? <DrawnTree {...props} model={model} camera={camera} attend={attend} /> : props.empty}
    </Pane>
  );
}

/** The nodes as they are shown, each saying what is missing below it. */
function unfoldedNodes<Id extends NodeId>({ nodes, layout }: TreeModel<Id>): TreeNode[] {
  return layout.placed.map(({ index, hidden }) => {
    const node = nodes[index]!;
    const missing =
      hidden > 0 ? `${hidden.toLocaleString("en")} more below` : node.expandable && "more below";
    return missing ? { ...node, note: node.note ? `${node.note}\n${missing}` : missing } : node;
  });
}
