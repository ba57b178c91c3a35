import { Minus, Plus } from "lucide-react";
import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type KeyboardEvent,
  type MouseEvent,
} from "react";
import { classes } from "../../browser/classes";
import { Button } from "../../controls/Button";
import { IconButton } from "../../controls/IconButton";
import { NODE_STYLES } from "../node-styles";
import { useTreeEvents, type TreeFormProps } from "../tree-events";
import type { NodeId } from "../tree-node";
import { Camera, OVERSCAN } from "./camera";
import styles from "./drawn.module.css";
import { DrawnNode } from "./DrawnNode";
import { useFollowing } from "./following";
import { visibleBox } from "./framing";
import { attachViewport, moveByKey, ZOOM_STEP } from "./gestures";
import { edgePathOf, extentOf, type PlacedNode } from "./layout";
import { Legend } from "./Legend";
import { Overview } from "./Overview";
import { visibleNodes } from "./visible-nodes";

/** Whether nodes are too small to read, or too small to be worth drawing in such numbers. */
function isZoomedOut(zoom: number, visibleCount: number): boolean {
  return zoom < 0.3 || (zoom < 0.7 && visibleCount > 200);
}

interface DrawnTreeProps<Id extends NodeId> extends TreeFormProps<Id> {
  /** The least scale at which its text can be read. */
  readableScale: number;
  /** A tree that fits needs no buttons for zooming. */
  fits: boolean;
}

/** A tree as boxes and edges. Only the part that the camera sees is in the page. */
export function DrawnTree<Id extends NodeId>(props: DrawnTreeProps<Id>) {
  const { model, nodes } = props;
  const viewport = useRef<HTMLDivElement>(null);
  const [camera] = useState(() => new Camera());
  const state = useSyncExternalStore(camera.subscribe, camera.snapshot);
  useLayoutEffect(() => attachViewport(viewport.current!, camera), [camera]);
  // Most trees fit and are never dragged, so the code for that is fetched when it may be needed.
  const [isPointedAt, setPointedAt] = useState(false);
  const mayBeDragged = isPointedAt || !props.fits;
  useEffect(() => {
    if (!mayBeDragged) return undefined;
    const element = viewport.current!;
    const attached = import("./dragging").then(
      ({ attachDragging }) => attachDragging(element, camera),
      () => undefined,
    );
    return () => void attached.then((detach) => detach?.());
  }, [mayBeDragged, camera]);
  const keepStill = useFollowing(camera, props, props.readableScale);
  const { tabStop, handlers, itemOf } = useTreeEvents(props, {
    beforeFolding: keepStill,
    onKeyboardFocus: (node) => camera.reveal(extentOf(node)),
  });

  const visible = visibleNodes(model.shown, visibleBox(state, state.viewport, OVERSCAN), tabStop);
  const zoomedOut = isZoomedOut(state.scale / state.natural, visible.nodes.length);
  const isAlwaysDrawn = (placed: PlacedNode) =>
    placed === tabStop || nodes[placed.index]!.id === props.current;

  function zoomIn(event: MouseEvent<HTMLElement>) {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    camera.zoomBy(state.natural / state.scale, [event.clientX - left, event.clientY - top]);
  }

  const events = {
    ...handlers,
    onPointerEnter: () => setPointedAt(true),
    ...(zoomedOut && { onClick: zoomIn }),
    onKeyDown: (event: KeyboardEvent) =>
      moveByKey(event, camera) ? event.preventDefault() : handlers.onKeyDown(event),
  };

  function edge(placed: PlacedNode) {
    const { id, status = "plain" } = nodes[placed.index]!;
    const className = classes(styles.edge, NODE_STYLES[status].tone === "faint" && styles.faintEdge);
    return <path key={id} className={className} d={edgePathOf(placed, placed.parent!)} />;
  }

  const transform = `translate(${Math.round(state.x)}px, ${Math.round(state.y)}px) scale(${state.scale})`;
  return (
    <>
      <div
        ref={viewport}
        role="tree"
        aria-label={props.title}
        className={classes(styles.viewport, zoomedOut && styles.zoomedOut)}
        {...events}
      >
        <div className={classes(styles.world, state.animated && styles.animated)} style={{ transform }}>
          <svg className={styles.drawing} aria-hidden>
            {zoomedOut ? <Overview visible={visible} nodes={nodes} /> : visible.edges.map(edge)}
          </svg>
          {(zoomedOut ? visible.nodes.filter(isAlwaysDrawn) : visible.nodes).map((placed) => (
            <DrawnNode key={nodes[placed.index]!.id} {...itemOf(placed)} />
          ))}
        </div>
      </div>
      <div className={styles.bottom}>
        <Legend nodes={nodes} names={props.statusNames} />
        {(!props.fits || camera.isMovedByReader) && <ZoomButtons camera={camera} />}
      </div>
    </>
  );
}

function ZoomButtons({ camera }: { camera: Camera }) {
  return (
    <span className={styles.zoom}>
      <IconButton label="Zoom out" size="small" onClick={() => camera.zoomBy(1 / ZOOM_STEP)}>
        <Minus />
      </IconButton>
      <IconButton label="Zoom in" size="small" onClick={() => camera.zoomBy(ZOOM_STEP)}>
        <Plus />
      </IconButton>
      <Button variant="quiet" size="small" title="Show the whole tree" onClick={() => camera.fit()}>
        Fit
      </Button>
    </span>
  );
}
