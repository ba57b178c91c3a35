import type { Camera } from "./drawn/camera";
import type { Layout, PlacedNode } from "./drawn/layout";

/** How much one press of a zoom key or button enlarges. */
export const ZOOM_STEP = 1.3;

const PAN_STEP = 80;

/** What a key does to the node that has the focus. */
type NodeAction = { focus: PlacedNode | undefined } | "open" | "fold" | "select" | "activate";

/** The meaning of a key in an ARIA tree. `closed` says that the node has children that are not shown. */
export function actionOf(
  key: string,
  node: PlacedNode,
  closed: boolean,
  { placed }: Layout,
): NodeAction | undefined {
  const next = placed[node.order + 1];
  const firstChild = next?.parent === node ? next : undefined;
  switch (key) {
    case "ArrowDown":
      return { focus: next };
    case "ArrowUp":
      return { focus: placed[node.order - 1] };
    case "ArrowRight":
      return closed ? "open" : { focus: firstChild };
    case "ArrowLeft":
      return firstChild ? "fold" : { focus: node.parent };
    case "Home":
      return { focus: placed[0] };
    case "End":
      return { focus: placed.at(-1) };
    case " ":
      return "select";
    case "Enter":
      return "activate";
    default:
      return undefined;
  }
}

const PANS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [PAN_STEP, 0],
  ArrowRight: [-PAN_STEP, 0],
  ArrowUp: [0, PAN_STEP],
  ArrowDown: [0, -PAN_STEP],
};

/** Moves the camera if the key is one of its own, and says whether it was. */
export function steerByKey({ key, shiftKey }: { key: string; shiftKey: boolean }, camera: Camera): boolean {
  const pan = shiftKey ? PANS[key] : undefined;
  if (pan) camera.panBy(...pan);
  else if (key === "+" || key === "=") camera.zoomBy(ZOOM_STEP);
  else if (key === "-") camera.zoomBy(1 / ZOOM_STEP);
  else if (key === "0") camera.fit();
  else return false;
  return true;
}
