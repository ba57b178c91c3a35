import type { StatusNames, TreeNode } from "../tree/tree-node";

/** A tree to export, as the flat table that the canvas draws. */
export interface TreeFigure {
  title: string;
  nodes: readonly TreeNode[];
  statusNames?: StatusNames;
}

/** A derivation to export. */
export interface DerivationFigure {
  steps: readonly {
    /** Such as `γ₁`. */
    name: string;
    clause: string;
    /** What led to this clause, such as `line 2 · θ = {Y₁/A}`. */
    reason?: string;
  }[];
  /** A sentence below the figure. */
  note?: string;
}

/** A table to export. */
export interface TableFigure {
  columns: readonly string[];
  rows: readonly (readonly string[])[];
  /** A sentence below the figure. */
  note?: string;
}

/** A kind of figure, with the function that supplies its data when it is asked for. */
export type FigureSource =
  | { kind: "tree"; supply: () => TreeFigure | Promise<TreeFigure> }
  | { kind: "derivation"; supply: () => DerivationFigure | Promise<DerivationFigure> }
  | { kind: "table"; supply: () => TableFigure | Promise<TableFigure> };
