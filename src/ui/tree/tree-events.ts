import {
  useCallback,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
} from "react";
import type { PlacedNode } from "./drawn/layout";
import { nameOf } from "./node-styles";
import { actionOf } from "./tree-keys";
import type { TreeModel } from "./tree-model";
import type { NodeId, TreeNode } from "./tree-node";
import type { TreeProps } from "./tree-props";

/** A tree's props, with the model that its pane keeps for it. */
export interface TreeFormProps<Id extends NodeId> extends TreeProps<Id> {
  model: TreeModel<Id>;
}

/** What the drawing and the outline both show of a node. */
export interface ItemProps {
  node: TreeNode;
  placed: PlacedNode;
  statusName: string;
  rank: number;
  siblings: number;
  /** Undefined for a node that has nothing below it. */
  isOpen: boolean | undefined;
  isCurrent: boolean;
  isSelected: boolean;
  isLit: boolean;
  /** Given to the one node that Tab stops at. */
  focusRef: ((element: HTMLElement | null) => void) | undefined;
}

/** The attributes that make an element a node of an ARIA tree, and let the tree's handlers find it. */
export function itemAttributes(item: ItemProps) {
  const { node, placed, statusName } = item;
  const remarks = [statusName, node.note === statusName ? "" : node.note].filter(Boolean);
  return {
    ref: item.focusRef,
    role: "treeitem",
    "aria-label": [node.label, ...remarks].join(", "),
    "aria-description": node.edge,
    "aria-level": placed.depth + 1,
    "aria-posinset": item.rank,
    "aria-setsize": item.siblings,
    "aria-expanded": item.isOpen,
    "aria-selected": item.isSelected,
    "aria-current": item.isCurrent || undefined,
    tabIndex: item.focusRef ? 0 : -1,
    "data-index": placed.index,
    "data-status": node.status,
    "data-lit": item.isLit || undefined,
  };
}

/** What a form of the tree may want to hear of. */
interface TreeListeners<Id> {
  beforeFolding?: (id: Id) => void;
  onKeyboardFocus?: (node: PlacedNode) => void;
}

/** The keys, clicks and focus of a tree, which are the same for the drawing and the outline. */
export function useTreeEvents<Id extends NodeId>(
  props: TreeFormProps<Id>,
  listeners: TreeListeners<Id> = {},
) {
  const { model, nodes, onSelect, onActivate } = props;
  const [focused, setFocused] = useState<Id>();
  const tabStop = model.find(focused) ?? model.find(props.selected ?? props.current) ?? model.shown[0];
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
  useLayoutEffect(() => {
    if (pointed.current !== undefined && !model.find(pointed.current)) leave();
  });

  // The node that the keys move to may not be in the page yet, so it takes the focus when it gets there.
  const wantsFocus = useRef(false);
  const focusRef = useCallback((element: HTMLElement | null) => {
    if (!element || !wantsFocus.current) return;
    wantsFocus.current = false;
    element.focus({ preventScroll: true });
  }, []);

  function setOpen(node: PlacedNode, open: boolean) {
    listeners.beforeFolding?.(idOf(node));
    model.setFolded(idOf(node), !open);
    if (open && node.hidden === 0) props.onExpand?.(idOf(node));
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const node = nodeAt(event.target);
    const action = node && actionOf(event.key, node, isClosed(node), model.shown);
    if (!node || !action) return;
    event.preventDefault();
    if (action === "open" || action === "fold") setOpen(node, action === "open");
    else if (action === "select") onSelect?.(idOf(node));
    else if (action === "activate") (onActivate ?? onSelect)?.(idOf(node));
    else if (action.focus && action.focus !== node) {
      wantsFocus.current = true;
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
      if (event.target.matches(":focus-visible")) listeners.onKeyboardFocus?.(node);
    },
    onBlur(event: FocusEvent) {
      const staysInside = nodeAt(event.relatedTarget) && event.currentTarget.contains(event.relatedTarget);
      if (staysInside || wantsFocus.current) return;
      setFocused(undefined);
      point(undefined);
    },
  };

  function itemOf(placed: PlacedNode): ItemProps {
    const node = nodes[placed.index]!;
    const { children, roots, ranks } = model.forest;
    const hasChildren = children[placed.index]?.some((child) => model.isShown(child));
    return {
      node,
      placed,
      statusName: nameOf(node.status ?? "plain", props.statusNames),
      rank: ranks[placed.index]!,
      siblings: (placed.parent ? children[placed.parent.index]! : roots).length,
      isOpen: isClosed(placed) ? false : hasChildren || undefined,
      isCurrent: node.id === props.current,
      isSelected: node.id === props.selected,
      isLit: props.lit?.has(node.id) ?? false,
      focusRef: placed === tabStop ? focusRef : undefined,
    };
  }

  return { tabStop, focused, handlers, itemOf };
}
