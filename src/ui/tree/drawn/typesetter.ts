import { wrap, type TextBlock } from "./wrapping";

/** The three texts of a node, and how each is set. Lengths in a tree are pixels at a root font size of 16. */
export const TYPE = {
  label: { font: "code", size: 16, leading: 20, width: 328, lines: 4 },
  edge: { font: "code", size: 14, leading: 16, width: 260, lines: 3 },
  note: { font: "prose", size: 14, leading: 17, width: 224, lines: 3 },
} as const;

export type TextRole = keyof typeof TYPE;

/** Breaks and measures one of a node's texts. */
export type Typesetter = (text: string | undefined, role: TextRole) => TextBlock;

const NO_TEXT: TextBlock = { lines: [], width: 0 };
const MOST_REMEMBERED = 50_000;

/** The CSS `font` of a role, in the theme's families. */
export function fontOf(role: TextRole): string {
  const { font, size } = TYPE[role];
  return `${size}px ${getComputedStyle(document.documentElement).getPropertyValue(`--font-${font}`)}`;
}

/** A typesetter for the fonts as they are loaded now. It remembers its work, since a tree changes little by little. */
export function makeTypesetter(length: "elided" | "whole"): Typesetter {
  const setterOf = (role: TextRole) => {
    const widthOf = characterWidths(fontOf(role));
    const room = { width: TYPE[role].width, lines: length === "whole" ? Infinity : TYPE[role].lines };
    const blocks = new Map<string, TextBlock>();
    return (text: string) => {
      let block = blocks.get(text);
      if (block) return block;
      if (blocks.size >= MOST_REMEMBERED) blocks.clear();
      blocks.set(text, (block = wrap(text, room, widthOf)));
      return block;
    };
  };
  const setters = { label: setterOf("label"), edge: setterOf("edge"), note: setterOf("note") };
  return (text, role) => (text ? setters[role](text) : NO_TEXT);
}

// Widths are summed by character: arrows are two cells wide, and Greek and other scripts come from other fonts.
function characterWidths(font: string): (codePoint: number) => number {
  const context = document.createElement("canvas").getContext("2d")!;
  context.font = font;
  const measure = (codePoint: number) => context.measureText(String.fromCodePoint(codePoint)).width;
  const ascii = new Float64Array(128);
  const others = new Map<number, number>();
  return (codePoint) => {
    if (codePoint < ascii.length) return (ascii[codePoint] ||= measure(codePoint));
    let width = others.get(codePoint);
    if (width === undefined) others.set(codePoint, (width = measure(codePoint)));
    return width;
  };
}
