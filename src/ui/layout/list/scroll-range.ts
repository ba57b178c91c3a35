/** The tallest element that is made. Browsers stop at 17 to 33 million pixels, and lose precision before that. */
export const TALLEST = 4_000_000;

// At each end the scroll bar moves pixel for pixel, so that the first and last rows are reached smoothly.
const MARGIN = 50_000;

function excessAt(position: number, extent: number, total: number): number {
  if (total <= TALLEST) return 0;
  const share = (position - MARGIN) / (extent - 2 * MARGIN);
  return (total - TALLEST) * Math.min(1, Math.max(0, share));
}

/** The offset into rows of this total height that a scroll position stands for. */
export function offsetAt(scrollTop: number, total: number): number {
  return scrollTop + excessAt(scrollTop, TALLEST, total);
}

/** The scroll position that stands for an offset into rows of this total height. */
export function scrollTopAt(offset: number, total: number): number {
  return offset - excessAt(offset, total, total);
}
