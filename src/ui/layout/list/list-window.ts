import { remInPixels } from "../../browser/rem";
import { RowHeights } from "./row-heights";
import { offsetAt, scrollTopAt, TALLEST } from "./scroll-range";

/** The rows to draw, from `start` up to `end`, and where in the scrolled element the first of them goes. */
interface DrawnRows {
  start: number;
  end: number;
  top: number;
}

interface ListElements {
  scroller: HTMLElement;
  /** Stands for the height of all the rows. */
  spacer: HTMLElement;
  /** Holds the drawn rows; those that have their data carry `data-row`. */
  rows: HTMLElement;
}

interface ListShape {
  count: number;
  current: number | undefined;
  /** In rem. */
  rowHeight: number;
}

const OVERSCAN = 120;

/** Decides which rows of a long list are drawn, from its scroll position and the heights measured so far. */
export class ListWindow {
  private drawn: DrawnRows = { start: 0, end: 0, top: 0 };
  private heights = new RowHeights(1);
  private shape: ListShape = { count: 0, current: undefined, rowHeight: 1 };
  private elements: ListElements | undefined;
  private onChange: (() => void) | undefined;
  /** How far down the rows the reader is. It differs from `scrollTop` in a list taller than `TALLEST`. */
  private offset = 0;
  private scrollTop = 0;
  /** The current row is kept in view from when it changes until the reader scrolls. */
  private following = false;
  /** A reader who has scrolled to the end stays there while the last rows arrive and take their real heights. */
  private atEnd = false;

  readonly subscribe = (onChange: () => void) => {
    this.onChange = onChange;
    return () => (this.onChange = undefined);
  };

  readonly snapshot = () => this.drawn;

  heightOf(row: number): number {
    return this.heights.heightOf(row);
  }

  /** Takes note of what has just been drawn. */
  update(elements: ListElements, shape: ListShape): void {
    this.elements = elements;
    this.readScroll(elements.scroller);
    if (shape.current !== this.shape.current) this.following = true;
    if (this.following || shape.count !== this.shape.count) this.atEnd = false;
    this.shape = shape;
    this.measure();
  }

  /** Measures the drawn rows, keeping still the row at the top of the view. */
  readonly measure = () => {
    if (!this.elements || this.elements.scroller.clientHeight === 0) return;
    const { scroller, spacer, rows } = this.elements;
    this.readScroll(scroller);
    const anchor = this.heights.rowAt(this.offset);
    const intoAnchor = this.offset - this.heights.offsetOf(anchor);

    const estimate = Math.round(this.shape.rowHeight * remInPixels());
    if (estimate !== this.heights.estimate) this.heights = new RowHeights(estimate);
    for (const row of rows.querySelectorAll<HTMLElement>(":scope > [data-row]")) {
      this.heights.record(Number(row.dataset.row), Math.max(1, row.offsetHeight));
    }
    spacer.style.height = `${Math.min(this.total, TALLEST)}px`;

    const kept = this.heights.offsetOf(anchor) + intoAnchor;
    const wanted = this.following ? this.revealing(kept, this.elements) : this.atEnd ? Infinity : kept;
    const furthest = offsetAt(scroller.scrollHeight - scroller.clientHeight, this.total);
    const offset = Math.max(0, Math.min(wanted, furthest));
    if (Math.abs(offset - this.offset) >= 1 || scroller.scrollTop !== this.scrollTop)
      this.goTo(offset, scroller);
    this.publish(scroller);
  };

  readonly scrolled = () => {
    if (!this.elements) return;
    this.readScroll(this.elements.scroller);
    this.publish(this.elements.scroller);
  };

  /** Brings the scroll bar of a very tall list back in line with the rows, once scrolling has stopped. */
  readonly settle = () => {
    if (!this.elements || this.total <= TALLEST) return;
    this.readScroll(this.elements.scroller);
    this.goTo(this.offset, this.elements.scroller);
    this.publish(this.elements.scroller);
  };

  private get total(): number {
    return this.heights.offsetOf(this.shape.count);
  }

  // A wheel or a key moves the rows pixel for pixel; only a drag of the bar is scaled up.
  private readScroll({ scrollTop, scrollHeight, clientHeight }: HTMLElement): void {
    const moved = scrollTop - this.scrollTop;
    if (moved === 0) return;
    const atBottom = scrollTop >= scrollHeight - clientHeight - 1;
    const nudged = Math.abs(moved) < 2 * clientHeight && scrollTop > 0 && !atBottom;
    this.offset = nudged ? this.offset + moved : offsetAt(scrollTop, this.total);
    this.scrollTop = scrollTop;
    // Moving up and yet being at the bottom is the list shrinking, not the reader scrolling.
    if (atBottom && moved < 0) return;
    this.following = false;
    this.atEnd = atBottom;
  }

  private goTo(offset: number, scroller: HTMLElement): void {
    scroller.scrollTop = scrollTopAt(offset, this.total);
    this.scrollTop = scroller.scrollTop;
    this.offset = this.total <= TALLEST ? this.scrollTop : offset;
  }

  /** The offset nearest to this one that shows the current row, the row above it, and after the last row what follows the list. */
  private revealing(offset: number, { scroller, spacer }: ListElements): number {
    const { current, count } = this.shape;
    if (current === undefined || current < 0 || current >= count) return offset;
    const room = scroller.clientHeight - spacer.offsetTop;
    const trailer = scroller.scrollHeight - spacer.offsetTop - spacer.offsetHeight;
    const top = this.heights.offsetOf(current);
    const bottom = top + this.heights.heightOf(current) + (current === count - 1 ? trailer : 0);
    const above = this.heights.offsetOf(Math.max(0, current - 1));
    return Math.min(top, Math.max(Math.min(offset, above), bottom - room));
  }

  private publish(scroller: HTMLElement): void {
    const { heights, offset, drawn } = this;
    const { clientHeight } = scroller;
    scroller.toggleAttribute("data-scrolled", offset > 0);
    const end = Math.min(this.shape.count, heights.rowAt(offset + clientHeight + OVERSCAN) + 1);
    const start = Math.min(end, heights.rowAt(offset - OVERSCAN));
    const top = Math.round(heights.offsetOf(start) - offset + this.scrollTop);
    if (start === drawn.start && end === drawn.end && top === drawn.top) return;
    this.drawn = { start, end, top };
    this.onChange?.();
  }
}
