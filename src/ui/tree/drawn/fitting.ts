// Decides whether a tree can be drawn whole, with all of its text large enough to read.
import type { MeasuredSize } from "../../browser/use-size";
import { scaleToFit } from "./framing";
import type { Layout } from "./layout";
import { TYPE } from "./typesetter";

/** The smallest text, in pixels. */
const SMALLEST = { reading: 12, presenting: 16 };
/** The height of the legend's line, in rem. */
const LEGEND = 1.75;

/** The least scale at which a tree can be read, and whether the whole tree is in sight at that scale. */
export function fittingOf({ placed, bounds }: Layout, room: MeasuredSize, presenting: boolean) {
  const hasSmallText = placed.some(({ edge, note }) => edge.lines.length + note.lines.length > 0);
  const size = hasSmallText ? Math.min(TYPE.edge.size, TYPE.note.size) : TYPE.label.size;
  // A reader who has made the page's type larger needs the tree's to be larger too.
  const smallest = Math.max(SMALLEST[presenting ? "presenting" : "reading"], 0.8 * room.rem);
  const readableScale = smallest / size;
  const viewport = { width: room.width, height: room.height - LEGEND * room.rem };
  return { readableScale, fits: scaleToFit(bounds, viewport) >= readableScale };
}
