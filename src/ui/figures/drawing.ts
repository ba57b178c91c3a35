/** An outline, as an SVG path from the point (`x`, `y`). */
export interface PathMark {
  kind: "path";
  x: number;
  y: number;
  path: string;
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  /** Lengths with spaces between. */
  strokeDasharray?: string;
}

/** A line of text whose baseline has its start or its middle at (`x`, `y`). */
export interface TextMark {
  kind: "text";
  x: number;
  y: number;
  anchor: "start" | "middle";
  font: "code" | "prose";
  size: number;
  runs: readonly { text: string; fill: string }[];
}

export type Mark = PathMark | TextMark;

/** A picture as marks in painting order, which SVG and PNG are both made from. */
export interface Drawing {
  title: string;
  width: number;
  height: number;
  marks: readonly Mark[];
}

/** The font families of a drawing's text. Those after the page's own serve programs that ignore embedded fonts. */
export const FAMILIES = {
  code: '"Hornbook Code", "Iosevka SS14", Iosevka, "Hornbook Greek", monospace',
  prose: '"Hornbook Prose", Inter, "Hornbook Greek", "Hornbook Code", sans-serif',
};
