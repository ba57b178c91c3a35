import { createContext, createElement, use, useMemo, type ReactNode } from "react";
import { readMarkdown, type Content, type Element, type Fence } from "../../../teaching/sheets/markdown";
import type { Block, Sheet } from "../../../teaching/sheets/sheet";
import { Prose } from "../../text/Prose";
import { TermText } from "../../text/TermText";
import { Image, Link } from "./Link";
import styles from "./Markdown.module.css";
import { PageContext } from "./page-context";

/** How the blocks that mean something are shown. By default they are not. */
const BlockContext = createContext<(block: Block) => ReactNode>(() => null);

interface PageTextProps {
  sheet: Sheet;
  /** The page's number in the sheet. */
  number: number;
  lessonId?: string | undefined;
  /** By default, the whole page. */
  content?: readonly Content[];
  showBlock?: (block: Block) => ReactNode;
}

const noBlock = () => null;

/** The text of one page of a sheet. */
export function PageText({ sheet, number, lessonId, content, showBlock = noBlock }: PageTextProps) {
  const page = sheet.pages[number]!;
  const context = useMemo(
    () => ({ sheet, knowledgeBase: page.knowledgeBase, lessonId }),
    [sheet, page, lessonId],
  );
  return (
    <PageContext value={context}>
      <BlockContext value={showBlock}>
        <Parts content={content ?? page.content} />
      </BlockContext>
    </PageContext>
  );
}

/** The prose of a hint or an explanation. It may use the sheet's link definitions. */
export function BlockProse({ block: { text } }: { block: Block }) {
  const context = use(PageContext)!;
  const { content } = useMemo(() => readMarkdown(text, context.sheet.links), [text, context]);
  // Its lines are not the sheet's, so no code in it is taken for one of the sheet's blocks.
  const inner = useMemo(() => ({ ...context, sheet: { ...context.sheet, blocks: [] } }), [context]);
  return (
    <PageContext value={inner}>
      <Parts content={content} />
    </PageContext>
  );
}

/** Colours take an element for each symbol, so a longer text has none. */
const COLOURED_LENGTH = 5_000;

/** Clauses, set off from the text around them. */
export function Clauses({ text }: { text: string }) {
  if (text.length > COLOURED_LENGTH) return <pre className={styles.displayed}>{text}</pre>;
  return <TermText text={text} className={styles.displayed} />;
}

function Parts({ content }: { content: readonly Content[] }) {
  return content.map((part, index) => {
    if (typeof part === "string") return part;
    return part.tag === undefined ? <Code key={index} fence={part} /> : <Part key={index} element={part} />;
  });
}

function Code({ fence: { line, text } }: { fence: Fence }) {
  const block = use(PageContext)!.sheet.blocks.find((each) => each.line === line);
  const showBlock = use(BlockContext);
  return block ? showBlock(block) : <Clauses text={text} />;
}

/** A term up to this long fits the narrowest column, so it is never broken across lines. */
const SHORT_TERM = 26;

function Part({ element }: { element: Element }) {
  const { tag, start, align } = element;
  const children = <Parts content={element.children} />;
  switch (tag) {
    case "code": {
      const text = element.children[0] as string;
      return (
        <span className={text.length <= SHORT_TERM ? styles.unbroken : undefined}>
          {text.includes("`") || text.length > COLOURED_LENGTH ? text : <Prose text={`\`${text}\``} />}
        </span>
      );
    }
    case "a":
      return <Link link={element}>{children}</Link>;
    case "img":
      return <Image image={element} />;
    case "br":
    case "hr":
      return createElement(tag);
    case "table":
      return (
        <div className={styles.table}>
          <table>{children}</table>
        </div>
      );
    default:
      // The sheet's title and its pages have the first two levels of heading.
      return createElement(
        /^h\d/.test(tag) ? `h${Math.min(6, Math.max(3, Number(tag[1])) + 1)}` : tag,
        { start, style: align && { textAlign: align } },
        children,
      );
  }
}
