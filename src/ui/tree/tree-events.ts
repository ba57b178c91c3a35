import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import type { FocusEvent, KeyboardEvent, MouseEvent, PointerEvent, RefObject } from "react";
import type { Camera } from "./drawn/camera";
import { extentOf, type PlacedNode } from "./drawn/layout";
import { actionOf, steerByKey } from "./tree-keys";
import type { TreeModel } from "./tree-model";
import type { NodeId } from "./tree-node";
import type { TreeProps } from "./tree-props";

/** A tree's props, with what its pane keeps for it. */
export interface ViewportProps<Id extends NodeId> extends TreeProps<Id> {
  model: TreeModel<Id>;
  camera: Camera;
  /** Names the node that should stay still when the tree is next laid out. */
  attend: (id: Id) => void;
}

/** The handlers for all of a tree's nodes, which carry `data-index`, and the one node that Tab stops at. */
export function useTreeEvents<Id extends NodeId>(
  tree: RefObject<HTMLElement | null>,
  props: ViewportProps<Id>,
) {
  const { model, camera, nodes, onSelect, onActivate } = props;
  const [focused, setFocused] = useState<Id>();
  const tabStop =
    model.find(focused) ?? model.find(props.selected ?? props.current) ?? model.layout.placed[0];
  const idOf = (node: PlacedNode) => nodes[node.index]!.id;
  const isClosed = (node: PlacedNode) => node.hidden > 0 || nodes[node.index]!.expandable === true;

  function nodeAt(target: EventTarget | null): PlacedNode | undefined {
    const item = target instanceof Element ? target.closest<HTMLElement>("[data-index]") : null;
    return item ? model.layout.byIndex[Number(item.dataset.index)] : undefined;
  }

  const pointed = useRef<Id>(undefined);
  function point(node: PlacedNode | undefined) {
    const id = node && idOf(node);
    if (id !== pointed.current) props.onPoint?.((pointed.current = id));
  }
  const leave = useEffectEvent(() => point(undefined));
  useEffect(() => () => leave(), []);

  // The node that the keys move to may have to be drawn first, so it takes the focus after the render.
  const focusIsOwed = useRef(false);
  useLayoutEffect(() => {
    if (pointed.current !== undefined && !model.find(pointed.current)) leave();
    if (!focusIsOwed.current || !tabStop || idOf(tabStop) !== focused) return;
    focusIsOwed.current = false;
    tree.current?.querySelector<HTMLElement>("[tabindex='0']")?.focus({ preventScroll: true });
  });

  function setOpen(node: PlacedNode, open: boolean) {
    props.attend(idOf(node));
    model.setFolded(idOf(node), !open);
    if (open && node.hidden === 0) props.onExpand?.(idOf(node));
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (steerByKey(event, camera)) return event.preventDefault();
    const node = nodeAt(event.target);
    const action = node && actionOf(event.key, node, isClosed(node), model.layout);
    if (!node || !action) return;
    event.preventDefault();
    if (action === "open" || action === "fold") setOpen(node, action === "open");
    else if (action === "select") onSelect?.(idOf(node));
    else if (action === "activate") (onActivate ?? onSelect)?.(idOf(node));
    else if (action.focus && action.focus !== node) {
      focusIsOwed.current = true;
      setFocused(idOf(action.focus));
    }
  }

  const isOnToggle = ({ target }: MouseEvent) =>
    target instanceof Element && target.closest("[data-toggle]") !== null;
  const handlers = {
    onKeyDown,
    onClick(event: MouseEvent) {
      const node = nodeAt(event.target);
      if (node && isOnToggle(event)) setOpen(node, isClosed(node));
      else if (node) onSelect?.(idOf(node));
    },
    onDoubleClick(event: MouseEvent) {
      const node = nodeAt(event.target);
      if (node && !isOnToggle(event)) onActivate?.(idOf(node));
    },
    onPointerOver: (event: PointerEvent) => point(nodeAt(event.target)),
    onPointerLeave: () => point(undefined),
    onFocus(event: FocusEvent) {
      const node = nodeAt(event.target);
      if (!node) return;
      setFocused(idOf(node));
      point(node);
      if (event.target.matches(":focus-visible")) camera.reveal(extentOf(node));
    },
    onBlur(event: FocusEvent) {
      if (nodeAt(event.relatedTarget) && event.currentTarget.contains(event.relatedTarget)) return;
      setFocused(undefined);
      point(undefined);
    },
  };
  return { tabStop, handlers };
}
