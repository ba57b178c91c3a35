import type { PlacedNode } from "./drawn/layout";

/** What a key does to the node that has the focus. */
type NodeAction = { focus: PlacedNode | undefined } | "open" | "fold" | "select" | "activate";

/** The meaning of a key in an ARIA tree. `closed` says that the node has children that are not shown. */
export function actionOf(
  key: string,
  node: PlacedNode,
  closed: boolean,
  shown: readonly PlacedNode[],
): NodeAction | undefined {
  const at = shown.indexOf(node);
  const next = shown[at + 1];
  const firstChild = next?.parent === node ? next : undefined;
  switch (key) {
    case "ArrowDown":
      return { focus: next };
    case "ArrowUp":
      return { focus: shown[at - 1] };
    case "ArrowRight":
      return closed ? "open" : { focus: firstChild };
    case "ArrowLeft":
      return firstChild ? "fold" : { focus: node.parent };
    case "Home":
      return { focus: shown[0] };
    case "End":
      return { focus: shown.at(-1) };
    case " ":
      return "select";
    case "Enter":
      return "activate";
    default:
      return undefined;
  }
}
