import { useDeferredValue } from "react";
import { useDisplay } from "../../state/page/display";
import { setTreeForm, useTreeForm } from "../../state/views/trees";
import { useSize } from "../browser/use-size";
import { Segmented } from "../controls/Segmented";
import { ExportMenu } from "../figures/ExportMenu";
import { Pane } from "../layout/Pane";
import { DrawnTree } from "./drawn/DrawnTree";
import { fittingOf } from "./drawn/fitting";
import { OutlineTree } from "./outline/OutlineTree";
import { useTreeModel, type TreeModel } from "./tree-model";
import type { NodeId, TreeNode } from "./tree-node";
import type { TreeProps } from "./tree-props";

// A tree larger than this is laid out in a task of its own, after the rest of the page has answered a step.
const LARGE = 100;

const FORMS = [
  { value: "drawn", label: "Drawn" },
  { value: "outline", label: "Outline" },
] as const;

/** A tree with its title and tools. It is drawn if it fits and is an outline if not, unless the reader has chosen. */
export function TreePane<Id extends NodeId>(latest: TreeProps<Id>) {
  const isLarge = latest.nodes.length > LARGE;
  const deferred = useDeferredValue(isLarge ? latest : undefined);
  const props = isLarge && deferred ? deferred : latest;
  const { title, nodes, statusNames } = props;
  const model = useTreeModel(props);
  const [room, bodyRef] = useSize();
  const presenting = useDisplay((display) => display.presenting);
  const fitting = room && nodes.length > 0 ? fittingOf(model.unfolded, room, presenting) : undefined;
  const form = useTreeForm(title) ?? (fitting?.fits ? "drawn" : "outline");

  const tools = (
    <>
      {props.tools}
      {fitting && (
        <>
          <Segmented
            label="Form of the tree"
            size="small"
            value={form}
            options={FORMS}
            onChange={(chosen) => setTreeForm(title, chosen)}
          />
          <ExportMenu
            kind="tree"
            name={title.toLowerCase().replaceAll(" ", "-")}
            supply={() => ({ title, nodes: exportedNodes(model), statusNames })}
          />
        </>
      )}
    </>
  );

  return (
    <Pane
      title={title}
      heading={props.heading}
      tools={tools}
      footer={props.footer}
      stale={props.stale}
      bodyRef={bodyRef}
      flush
    >
      {model.shown.length === 0 && props.empty}
      {fitting && form === "drawn" && <DrawnTree {...props} {...fitting} model={model} />}
      {fitting && room && form === "outline" && (
        <OutlineTree {...props} model={model} width={room.width / room.rem} />
      )}
    </Pane>
  );
}

/** The tree as it stands at this step, with each node saying what is missing below it. */
function exportedNodes<Id extends NodeId>({ nodes, shown }: TreeModel<Id>): TreeNode[] {
  return shown.flatMap(({ index, hidden }) => {
    const node = { ...nodes[index]!, finalLabel: undefined };
    const missing =
      hidden > 0 ? `${hidden.toLocaleString("en")} more below` : node.expandable && "more below";
    if (node.upcoming) return [];
    return missing ? { ...node, note: node.note ? `${node.note}\n${missing}` : missing } : node;
  });
}
