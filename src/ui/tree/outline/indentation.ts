import type { PlacedNode } from "../drawn/layout";

/** In rem: the usual indentation of one level, and the least. */
const INDENT = { usual: 1, least: 0.5 };
/** The share of an outline's width that indentation may take. */
const SHARE = 0.36;

/** How an outline is indented. Rows deeper than `levels` are indented no further, and show their level as a number. */
export interface Indentation {
  /** In rem. */
  readonly step: number;
  readonly levels: number;
}

/** The indentation for a tree of some depth, in a pane of some width in rem. */
export function indentationOf(depth: number, width: number): Indentation {
  const room = SHARE * width;
  const step = Math.max(INDENT.least, Math.min(INDENT.usual, room / depth));
  const levels = Math.floor(room / step + 1e-9);
  // A tree that is too deep anyway leaves more of the width to its text.
  return { step, levels: depth > levels ? Math.ceil(levels / 2) : levels };
}

/**
 * For each row, the levels at which a line runs on past it, down to a later sibling of its own or of an ancestor.
 * Level 1 is that of the roots' children. A line leads only to rows that are shown.
 */
export function continuingLines(
  rows: readonly PlacedNode[],
  levels: number,
  shown = rows,
): (readonly number[])[] {
  const lastChild = new Map<PlacedNode | undefined, PlacedNode>();
  for (const row of shown) lastChild.set(row.parent, row);
  const lines: (readonly number[])[] = [];
  for (const row of rows) {
    const above = row.parent ? lines[row.parent.order]! : [];
    const continues =
      row.parent && row.depth <= levels && (lastChild.get(row.parent)?.order ?? -1) > row.order;
    lines.push(continues ? [...above, row.depth] : above);
  }
  return lines;
}
