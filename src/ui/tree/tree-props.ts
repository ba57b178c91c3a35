import type { ReactNode } from "react";
import type { NodeId, StatusNames, TreeNode } from "./tree-node";

/** What a view gives to a tree. */
export interface TreeProps<Id extends NodeId> {
  title: string;
  heading?: ReactNode;
  nodes: readonly TreeNode<Id>[];
  /** Ringed, and kept in sight when it changes. */
  current?: Id;
  /** The tree is a finished one, so it opens at its root, and follows `current` only once this has been false. */
  finished?: boolean;
  selected?: Id;
  lit?: ReadonlySet<Id>;
  /** Upcoming nodes are left out, not shown faint. */
  hideUpcoming?: boolean;
  /** A click, or Space. */
  onSelect?: (id: Id) => void;
  /** A double click, or Enter. */
  onActivate?: (id: Id) => void;
  /** The node under the pointer or with the focus, and `undefined` when it leaves. */
  onPoint?: (id: Id | undefined) => void;
  /** Asks for the children of an expandable node. */
  onExpand?: (id: Id) => void;
  /** The folds and the camera start afresh when this changes. */
  resetKey?: string;
  tools?: ReactNode;

  footer?: ReactNode;
  /** Shown when there are no nodes. */
  empty?: ReactNode;
  stale?: boolean;
  statusNames?: StatusNames;
}
