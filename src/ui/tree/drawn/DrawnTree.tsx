import { useLayoutEffect, useRef, useSyncExternalStore, type MouseEvent } from "react";
import { classes } from "../../browser/classes";
import { REACH } from "./camera";
import { sightOf } from "./framing";
import { attachGestures } from "./gestures";
import { edgePathOf, type PlacedNode } from "./layout";
import { NODE_STYLES, nameOf } from "../node-styles";
import { Overview } from "./Overview";
import { visibleNodes } from "./visible-nodes";
import { useTreeEvents, type ViewportProps } from "../tree-events";
import type { NodeId } from "../tree-node";
import styles from "../tree.module.css";
import { DrawnNode } from "./DrawnNode";

/** Whether nodes are too small to read, or too small to be worth drawing in such numbers. */
function isDistant(zoom: number, nodesInSight: number): boolean {
  return zoom < 0.3 || (zoom < 0.7 && nodesInSight > 200);
}

/** The part of a tree that the camera sees, as an ARIA tree. */
export function DrawnTree<Id extends NodeId>(props: ViewportProps<Id>) {
  const { model, camera, nodes } = props;
  const viewport = useRef<HTMLDivElement>(null);
  const shot = useSyncExternalStore(camera.subscribe, camera.snapshot);
  const { tabStop, handlers } = useTreeEvents(viewport, props);
  useLayoutEffect(() => attachGestures(viewport.current!, camera), [camera]);

  const scenery = visibleNodes(model.layout, sightOf(shot, shot.viewport, REACH), tabStop);
  const distant = isDistant(shot.scale / shot.natural, scenery.nodes.length);
  const isLandmark = (placed: PlacedNode) => placed === tabStop || nodes[placed.index]!.id === props.current;

  function approach(event: MouseEvent<HTMLElement>) {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    camera.zoomBy(shot.natural / shot.scale, [event.clientX - left, event.clientY - top]);
  }

  function item(placed: PlacedNode) {
    const node = nodes[placed.index]!;
    const { children, roots, ranks } = model.forest;
    return (
      <DrawnNode
        key={node.id}
        node={node}
        placed={placed}
        statusName={nameOf(node.status ?? "plain", props.statusNames)}
        rank={ranks[placed.index]!}
        siblings={(placed.parent ? children[placed.parent.index]! : roots).length}
        hasChildren={children[placed.index] !== undefined}
        isTabStop={placed === tabStop}
        isCurrent={node.id === props.current}
        isSelected={node.id === props.selected}
        isLit={props.lit?.has(node.id) ?? false}
      />
    );
  }

  function edge(placed: PlacedNode) {
    const { id, status = "plain" } = nodes[placed.index]!;
    const className = classes(styles.edge, NODE_STYLES[status].tone === "faint" && styles.faintEdge);
    return <path key={id} className={className} d={edgePathOf(placed, placed.parent!)} />;
  }

  const events = distant ? { ...handlers, onClick: approach } : handlers;
  const transform = `translate(${Math.round(shot.x)}px, ${Math.round(shot.y)}px) scale(${shot.scale})`;
  return (
    <div
      ref={viewport}
      role="tree"
      aria-label={props.title}
      className={classes(styles.viewport, distant && styles.distant)}
      {...events}
    >
      <div className={classes(styles.world, shot.gentle && styles.gentle)} style={{ transform }}>
        <svg className={styles.drawing} aria-hidden>
          {distant ? <Overview scenery={scenery} nodes={nodes} /> : scenery.edges.map(edge)}
        </svg>
        {(distant ? scenery.nodes.filter(isLandmark) : scenery.nodes).map(item)}
      </div>
    </div>
  );
}
