// Markdown as a tree of plain data. No HTML is ever made, so none can be smuggled in.
import markdownIt, { type Token } from "markdown-it";

/** A piece of prose: text, or an element that holds more. */
export type Content = string | Element | Fence;

/** A paragraph, list, table, link or the like. Its tag is that of the HTML element which shows it. */
export interface Element {
  readonly tag: string;
  readonly children: Content[];
  /** For a block, the line on which it starts, from 1. */
  readonly line?: number;
  /** For a link or an image, where it leads; and the name of its definition, if it has one. */
  readonly target?: string;
  readonly name?: string;
  /** For a numbered list, its first number. For a cell of a table, its alignment. */
  readonly start?: number;
  readonly align?: "left" | "center" | "right";
}

/** A block of code. An indented one has no marker. */
export interface Fence {
  readonly tag?: undefined;
  /** Its opening backticks or tildes, and the words after them. */
  readonly marker: string;
  readonly info: string;
  readonly text: string;
  readonly line: number;
  readonly lastLine: number;
}

type Definitions = Record<string, { href: string; title: string }>;

const parser = markdownIt({ html: false, maxNesting: 40 });
// A link holds a query as it was typed. The page decides which targets are safe to follow.
parser.normalizeLink = (target) => target;

/** Reads CommonMark with tables. `links` are definitions from elsewhere in the same file. */
export function readMarkdown(
  text: string,
  links: ReadonlyMap<string, string> = new Map(),
): { content: Content[]; links: Map<string, string>; isTooLarge: boolean } {
  const references: Definitions = Object.fromEntries(
    [...links].map(([name, href]) => [parser.utils.normalizeReference(name), { href, title: "" }]),
  );
  const tokens = parser.parse(text, { references });
  const isTooLarge = sizeOf(tokens) > MAX_SIZE;
  const content = isTooLarge ? [] : treeOf(tokens);
  const defined = Object.entries(references).map(([name, { href }]) => [name.toLowerCase(), href] as const);
  return { content, links: new Map(defined), isTooLarge };
}

/** The words of some prose, with terms between backticks. */
export function wordsOf(content: readonly Content[]): string {
  const words = (part: Content): string => {
    if (typeof part === "string") return part;
    if (part.tag === undefined) return part.text;
    return part.tag === "code" ? `\`${wordsOf(part.children)}\`` : wordsOf(part.children);
  };
  return content.map(words).join("");
}

/** Every element and block of code in some prose, in order, however deep it stands. */
export function partsOf(content: readonly Content[]): (Element | Fence)[] {
  return content.flatMap((part) =>
    typeof part === "string" ? [] : part.tag === undefined ? [part] : [part, ...partsOf(part.children)],
  );
}

/** The most pieces that a page is asked to draw: about a hundred printed pages. */
const MAX_SIZE = 30_000;

/** One long definition can be the target of many links, so the length of a target counts too. */
function sizeOf(tokens: readonly Token[]): number {
  const own = (token: Token) => 1 + String(token.attrGet("href") ?? token.attrGet("src") ?? "").length / 200;
  return tokens.reduce((size, token) => size + own(token) + sizeOf(token.children ?? []), 0);
}

/** Emphasis can be nested without end. Past this depth it is left out, and its words stay. */
const MAX_DEPTH = 50;

function treeOf(tokens: readonly Token[]): Content[] {
  const open: Content[][] = [[]];
  for (const token of tokens) {
    const siblings = open.at(-1)!;
    if (token.nesting === -1) open.pop();
    else if (token.nesting === 0) for (const leaf of leavesOf(token)) siblings.push(leaf);
    // The paragraphs of a tight list are hidden.
    else if (token.hidden || open.length > MAX_DEPTH) open.push(siblings);
    else {
      const element = elementOf(token);
      siblings.push(element);
      open.push(element.children);
    }
  }
  return open[0]!;
}

function elementOf(token: Token, children: Content[] = []): Element {
  const attribute = (name: string) => token.attrGet(name)?.toString();
  const [target, start] = [attribute("href") ?? attribute("src"), attribute("start")];
  const align = (["left", "center", "right"] as const).find((side) => attribute("style")?.endsWith(side));
  const label = (token.meta as { label?: string } | null)?.label;
  return {
    tag: token.tag,
    children,
    ...(token.map && { line: token.map[0] + 1 }),
    ...(target !== undefined && { target, name: label?.toLowerCase() }),
    ...(start !== undefined && { start: Number(start) }),
    ...(align && { align }),
  };
}

function leavesOf(token: Token): Content[] {
  switch (token.type) {
    case "inline":
      return treeOf(token.children ?? []);
    case "fence":
    case "code_block": {
      const [from, lastLine] = token.map!;
      const text = token.content.replace(/\n$/, "");
      return [{ marker: token.markup, info: token.info.trim(), text, line: from + 1, lastLine }];
    }
    case "code_inline":
    case "image":
      return [elementOf(token, [token.content])];
    case "hardbreak":
    case "hr":
      return [elementOf(token)];
    case "softbreak":
      return [" "];
    default:
      return token.content === "" ? [] : [token.content];
  }
}
