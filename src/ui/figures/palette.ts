import type { Tone } from "../tree/node-styles";

/** The light theme's colours. Figures are for paper and slides, whatever the page's theme is. */
export const PRINT = {
  paper: "#ffffff",
  chrome: "#faf8f4",
  edge: "#948d7c",
  ink: "#1f2430",
  muted: "#5a6170",
  variable: "#9c3d10",
  connective: "#27408b",
  comment: "#5f6675",
  number: "#0d6470",
  string: "#3d6413",
  accent: "#27408b",
  "accent-tint": "#e9edf9",
  proved: "#17683f",
  "proved-tint": "#e4f3ea",
  open: "#7d5c00",
  "open-tint": "#fdf0cd",
  failed: "#ad2323",
  "failed-tint": "#fceae8",
  assumed: "#69399e",
  "assumed-tint": "#f2ebfa",
} as const;

/** The line and fill colours of a tone. */
export function coloursOf(tone: Tone): { line: string; fill: string } {
  if (tone === "plain") return { line: PRINT.edge, fill: PRINT.paper };
  if (tone === "faint") return { line: PRINT.edge, fill: PRINT.chrome };
  return { line: PRINT[tone], fill: PRINT[`${tone}-tint`] };
}
