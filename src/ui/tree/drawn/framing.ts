import type { Box, Size } from "./box";

/** Where the tree's origin is in the viewport, and how much the tree is enlarged. */
export interface Transform {
  x: number;
  y: number;
  scale: number;
}

/** How far the reader can zoom, for a root font size of 16. */
export const SCALE = { least: 0.12, most: 3 };

const MARGIN = 10;

/** The greatest scale at which all of a tree is in the viewport. */
export function scaleToFit(bounds: Box, viewport: Size): number {
  return Math.min(
    (viewport.width - 2 * MARGIN) / bounds.width,
    (viewport.height - 2 * MARGIN) / bounds.height,
  );
}

/** The nearest transform that wastes no room: a tree that fits is centred at the top, and one that does not fills the view. */
export function withoutSpareRoom({ x, y, scale }: Transform, bounds: Box, viewport: Size): Transform {
  const spareWidth = viewport.width - 2 * MARGIN - bounds.width * scale;
  const spareHeight = viewport.height - 2 * MARGIN - bounds.height * scale;
  const flushLeft = MARGIN - bounds.left * scale;
  return {
    x: spareWidth >= 0 ? flushLeft + spareWidth / 2 : clamp(x, flushLeft + spareWidth, flushLeft),
    y: spareHeight >= 0 ? MARGIN : clamp(y, MARGIN + spareHeight, MARGIN),
    scale,
  };
}

/** The nearest transform in which some of the tree's bounds are still in sight. */
export function keptInView({ x, y, scale }: Transform, bounds: Box, viewport: Size): Transform {
  const along = (offset: number, start: number, length: number, room: number) => {
    const kept = Math.min(length * scale, room / 3);
    return clamp(offset, kept - (start + length) * scale, room - kept - start * scale);
  };
  return {
    x: along(x, bounds.left, bounds.width, viewport.width),
    y: along(y, bounds.top, bounds.height, viewport.height),
    scale,
  };
}

/** The nearest transform that shows a box, with up to `context` of its surroundings on each side. */
export function revealing({ x, y, scale }: Transform, box: Box, viewport: Size, context: number): Transform {
  const along = (offset: number, start: number, length: number, room: number) => {
    const margin = Math.min(MARGIN + context * scale, (room - length * scale) / 2);
    return clamp(offset, margin - start * scale, room - margin - (start + length) * scale);
  };
  return {
    x: along(x, box.left, box.width, viewport.width),
    y: along(y, box.top, box.height, viewport.height),
    scale,
  };
}

/** The least box around two others. */
export function around(one: Box, other: Box): Box {
  const [left, top] = [Math.min(one.left, other.left), Math.min(one.top, other.top)];
  const right = Math.max(one.left + one.width, other.left + other.width);
  const bottom = Math.max(one.top + one.height, other.top + other.height);
  return { left, top, width: right - left, height: bottom - top };
}

/** The transform at another scale that leaves one point of the viewport where it is. */
export function rescaled(
  transform: Transform,
  scale: number,
  [aboutX, aboutY]: readonly [number, number],
): Transform {
  const ratio = scale / transform.scale;
  return { x: aboutX - (aboutX - transform.x) * ratio, y: aboutY - (aboutY - transform.y) * ratio, scale };
}

/** The part of the tree that a transform shows, with `overscan` pixels more on each side. */
export function visibleBox({ x, y, scale }: Transform, viewport: Size, overscan: number): Box {
  return {
    left: (-x - overscan) / scale,
    top: (-y - overscan) / scale,
    width: (viewport.width + 2 * overscan) / scale,
    height: (viewport.height + 2 * overscan) / scale,
  };
}

/** The nearest number between two others. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
