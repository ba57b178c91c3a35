import type { NodeStatus, StatusNames, TreeNode } from "./tree-node";

type Shape = "rounded" | "pill" | "square" | "chamfered" | "pointed" | "torn" | "slanted";
export type Tone = "plain" | "proved" | "open" | "failed" | "assumed" | "accent" | "faint";

/** How a status is drawn, on the screen and in figures. */
export interface NodeStyle {
  name: string;
  shape: Shape;
  tone: Tone;
  line: "solid" | "heavy" | "dashed" | "dotted";
  /** A character in the corner. */
  badge?: string;
  struck?: boolean;
}

/** No two statuses differ by colour alone. */
export const NODE_STYLES: Readonly<Record<NodeStatus, NodeStyle>> = {
  plain: { name: "", shape: "rounded", tone: "plain", line: "solid" },
  proved: { name: "proved", shape: "rounded", tone: "proved", line: "solid", badge: "✓" },
  open: { name: "still to prove", shape: "rounded", tone: "open", line: "dashed" },
  answer: { name: "answer", shape: "pill", tone: "proved", line: "heavy", badge: "✓" },
  failed: { name: "fails", shape: "square", tone: "failed", line: "solid", badge: "✗" },
  "no-clause": { name: "no clause", shape: "square", tone: "failed", line: "solid", badge: "∅" },
  "no-unifier": { name: "no unifier", shape: "chamfered", tone: "failed", line: "solid", badge: "≠" },
  "occurs-check": { name: "occurs check", shape: "pointed", tone: "failed", line: "solid", badge: "∞" },
  error: { name: "error", shape: "square", tone: "failed", line: "heavy", badge: "!" },
  thrown: { name: "throws", shape: "pointed", tone: "open", line: "heavy", badge: "!" },
  halted: { name: "halts", shape: "square", tone: "plain", line: "heavy" },
  "cut-off": { name: "cut off", shape: "torn", tone: "open", line: "solid" },
  pruned: { name: "pruned", shape: "rounded", tone: "faint", line: "dotted", struck: true },
  waiting: { name: "waiting", shape: "pill", tone: "open", line: "dotted" },
  assumed: { name: "assumed", shape: "slanted", tone: "assumed", line: "solid" },
  frontier: { name: "on the frontier", shape: "pill", tone: "accent", line: "dashed" },
  word: { name: "a word", shape: "square", tone: "accent", line: "solid" },
  unvisited: { name: "not yet reached", shape: "rounded", tone: "faint", line: "dotted" },
};

/** The SVG attributes of each kind of line. */
export const STROKES: Readonly<Record<NodeStyle["line"], { strokeWidth: number; strokeDasharray?: string }>> =
  {
    solid: { strokeWidth: 1 },
    heavy: { strokeWidth: 2 },
    dashed: { strokeWidth: 1, strokeDasharray: "4 3" },
    dotted: { strokeWidth: 1.25, strokeDasharray: "1.25 2.5" },
  };

/** A status in words; empty for a plain node. */
export function nameOf(status: NodeStatus, names: StatusNames | undefined): string {
  return names?.[status] ?? NODE_STYLES[status].name;
}

/** The named statuses that some node has, always in the same order. */
export function statusesIn(nodes: readonly TreeNode[], names: StatusNames | undefined): NodeStatus[] {
  const present = new Set<NodeStatus>();
  for (const { status = "plain" } of nodes) present.add(status);
  const all = Object.keys(NODE_STYLES) as NodeStatus[];
  return all.filter((status) => present.has(status) && nameOf(status, names) !== "");
}

/** The SVG path of a shape that fills a box with its corner at the origin. */
export function shapePath(shape: Shape, width: number, height: number): string {
  const bite = Math.min(8, height / 4);
  switch (shape) {
    case "rounded":
      return boxPath(width, height, bite, "round");
    case "pill":
      return boxPath(width, height, Math.min(17, height / 2), "round");
    case "square":
      return `M0 0H${width}V${height}H0Z`;
    case "chamfered":
      return boxPath(width, height, bite, "straight");
    case "pointed":
      return `M${bite} 0H${width - bite}L${width} ${height / 2}L${width - bite} ${height}H${bite}L0 ${height / 2}Z`;
    case "slanted":
      return `M${bite} 0H${width}L${width - bite} ${height}H0Z`;
    case "torn": {
      const teeth = Math.max(2, Math.round(width / 10));
      const half = (width / teeth / 2).toFixed(2);
      return `M0 0H${width}V${height - 2}${`l-${half} 4l-${half} -4`.repeat(teeth)}Z`;
    }
  }
}

function boxPath(width: number, height: number, size: number, corner: "round" | "straight"): string {
  const to = corner === "round" ? `A${size} ${size} 0 0 1 ` : "L";
  return (
    `M${size} 0H${width - size}${to}${width} ${size}V${height - size}${to}${width - size} ${height}` +
    `H${size}${to}0 ${height - size}V${size}${to}${size} 0Z`
  );
}
