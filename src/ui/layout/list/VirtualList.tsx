import type { KeyboardEvent, ReactNode } from "react";
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, useSyncExternalStore } from "react";
import { classes } from "../../browser/classes";
import { ListWindow } from "./list-window";
import styles from "./VirtualList.module.css";

interface VirtualListProps {
  label: string;
  count: number;
  /** A row's contents, or `undefined` while its data has not come. */
  renderRow: (index: number) => ReactNode;
  /** An estimate, in rem. */
  rowHeight?: number;
  /** Asks for the data of the rows from `start` up to `end`, which covers those in sight. */
  onRange?: (start: number, end: number) => void;
  /** Brought into view when it changes. */
  current?: number;
  /** Lets the up and down arrows move `current`. */
  onCurrent?: (index: number) => void;
  /** The rows of a tree bring their own roles. */
  kind?: "list" | "table" | "tree";
  header?: ReactNode;
  after?: ReactNode;
  rowClassName?: string;
  className?: string;
}

// Data is asked for in whole blocks, so that scrolling by a row seldom asks again.
const BLOCK = 32;

/** A list, table or tree of any length, of which only the rows in sight are drawn. */
export function VirtualList(props: VirtualListProps) {
  const { label, count, renderRow, rowHeight = 1.75, current, onCurrent, kind = "list", header } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const spacer = useRef<HTMLDivElement>(null);
  const rows = useRef<HTMLDivElement>(null);
  const [list] = useState(() => new ListWindow());
  const drawn = useSyncExternalStore(list.subscribe, list.snapshot);
  const end = Math.min(drawn.end, count);
  const start = Math.min(drawn.start, end);

  // Measuring lays the page out. Just before the next paint, that is done once, however often the list has been drawn.
  useLayoutEffect(() => {
    if (!scroller.current || !spacer.current || !rows.current) return undefined;
    const elements = { scroller: scroller.current, spacer: spacer.current, rows: rows.current };
    const frame = requestAnimationFrame(() => list.update(elements, { count, current, rowHeight }));
    return () => cancelAnimationFrame(frame);
  });

  useEffect(() => {
    // Measuring resizes what is observed, which a browser allows only in the next frame.
    const observer = new ResizeObserver(() => requestAnimationFrame(list.measure));
    for (const element of [scroller.current, rows.current]) if (element) observer.observe(element);
    return () => observer.disconnect();
  }, [list]);

  const firstWanted = Math.floor(start / BLOCK) * BLOCK;
  const endWanted = Math.min(count, Math.ceil(end / BLOCK) * BLOCK);
  const ask = useEffectEvent((from: number, to: number) => props.onRange?.(from, to));
  useEffect(() => {
    if (endWanted > firstWanted) ask(firstWanted, endWanted);
  }, [firstWanted, endWanted]);

  function moveByArrow(event: KeyboardEvent) {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!onCurrent || move === undefined || event.defaultPrevented || count === 0) return;
    event.preventDefault();
    // A control in a row would take the focus with it when it scrolls out of sight.
    scroller.current?.focus();
    onCurrent(Math.max(0, Math.min(count - 1, current === undefined ? start : current + move)));
  }

  const isTable = kind === "table";
  function row(index: number) {
    const contents = renderRow(index);
    if (contents === undefined) return <div key={index} style={{ height: list.heightOf(index) }} />;
    const isCurrent = { "aria-current": index === current || undefined };
    const attributes = {
      list: { role: "listitem", "aria-posinset": index + 1, "aria-setsize": count, ...isCurrent },
      table: { role: "row", "aria-rowindex": index + (header ? 2 : 1), ...isCurrent },
      tree: {},
    };
    return (
      <div key={index} {...attributes[kind]} data-row={index} className={props.rowClassName}>
        {contents}
      </div>
    );
  }

  const heading = header && (
    <div role={isTable ? "row" : undefined} className={classes(styles.header, props.rowClassName)}>
      {header}
    </div>
  );
  const scrolling = { role: "group", tabIndex: 0, onKeyDown: moveByArrow };
  return (
    <div
      {...scrolling}
      ref={scroller}
      aria-label={label}
      data-own-page-keys={isTable || undefined}
      className={classes(styles.scroller, props.className)}
      onScroll={list.scrolled}
      onScrollEnd={list.settle}
    >
      {!isTable && heading}
      <div role={kind} aria-label={label} aria-rowcount={isTable ? count + (header ? 1 : 0) : undefined}>
        {isTable && heading}
        <div ref={spacer} className={styles.spacer}>
          <div ref={rows} className={classes(styles.rows, isTable && styles.wide)} style={{ top: drawn.top }}>
            {Array.from({ length: end - start }, (_, nth) => row(start + nth))}
          </div>
        </div>
      </div>
      {props.after}
    </div>
  );
}
