/** How a node stands. Each has its own outline or badge as well as its colour. */
export type NodeStatus =
  | "plain"
  | "proved"
  | "open"
  | "answer"
  | "failed"
  | "no-clause"
  | "no-unifier"
  | "occurs-check"
  | "error"
  | "thrown"
  | "halted"
  | "cut-off"
  | "pruned"
  | "waiting"
  | "assumed"
  | "frontier"
  | "word"
  | "unvisited";

export type NodeId = string | number;

/** A row of the flat table that describes a tree. Siblings are drawn in the table's order. */
export interface TreeNode<Id extends NodeId = NodeId> {
  id: Id;
  /** A node whose parent is not in the table is a root. */
  parent: Id | undefined;
  /** A display string. */
  label: string;
  /** Its label at the last step. Room is kept for that, so that the tree does not move as it is stepped. */
  finalLabel?: string;
  /** A later step brings it in. */
  upcoming?: boolean;
  /** Written on the edge from the parent; a line feed breaks it. */
  edge?: string;
  /** A few words under the label. */
  note?: string;
  status?: NodeStatus;
  /** It has children that are not in the table yet. */
  expandable?: boolean;
}

/** A view's own words for statuses. */
export type StatusNames = Partial<Record<NodeStatus, string>>;
