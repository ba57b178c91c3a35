import { lazy, Suspense, useState } from "react";
import { Pane } from "../layout/Pane";
import type { NodeId } from "./tree-node";
import type { TreeProps } from "./tree-props";
import type { TreePane as GenericTreePane } from "./TreePane";

// `lazy` forgets that a component is generic.
const TreePane = lazy(async () => {
  // The answers arrive together with the tree, and are painted before any more code is fetched.
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  return { default: (await import("./TreePane")).TreePane };
}) as typeof GenericTreePane;

/** A pane that draws a tree of any size. Its drawing code is fetched when there first is a tree to draw. */
export function Tree<Id extends NodeId>(props: TreeProps<Id>) {
  const [wanted, setWanted] = useState(false);
  if (!wanted && props.nodes.length > 0) setWanted(true);
  const blank = (
    <Pane title={props.title} heading={props.heading} tools={props.tools} stale={props.stale} flush>
      {!wanted && props.empty}
    </Pane>
  );
  return wanted ? (
    <Suspense fallback={blank}>
      <TreePane {...props} />
    </Suspense>
  ) : (
    blank
  );
}
