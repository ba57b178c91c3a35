/** Text broken into lines, and the width of the widest. */
export interface TextBlock {
  lines: readonly string[];
  width: number;
}

/** The room that a text may take. */
export interface TextRoom {
  width: number;
  lines: number;
}

const ELLIPSIS = 0x2026;
const SPACE = 0x20;
const LINE_FEED = 0x0a;

/** Breaks a text into lines, between goals if it can, else at a space or between the words of a name, and elides what has no room. */
export function wrap(text: string, room: TextRoom, widthOf: (codePoint: number) => number): TextBlock {
  const lines: string[] = [];
  let widest = 0;
  for (let from = 0; from < text.length;) {
    const line = lineFrom(text, from, room.width, widthOf);
    const elided = line.next < text.length && lines.length + 1 === room.lines;
    lines.push(text.slice(from, line.to) + (elided ? " …" : ""));
    widest = Math.max(widest, line.width + (elided ? widthOf(SPACE) + widthOf(ELLIPSIS) : 0));
    from = elided ? text.length : line.next;
  }
  return { lines, width: widest };
}

interface Line {
  to: number;
  /** Where the following line starts. */
  next: number;
  width: number;
}

function lineFrom(text: string, from: number, room: number, widthOf: (codePoint: number) => number): Line {
  let atSpace: Line | undefined;
  let afterGoal: Line | undefined;
  let inName: Line | undefined;
  let width = 0;
  for (let to = from; to < text.length;) {
    const codePoint = text.codePointAt(to)!;
    if (codePoint === LINE_FEED) return { to, next: to + 1, width };
    if (codePoint === SPACE && to > from) {
      atSpace = { to, next: to + 1, width };
      if (width > room * 0.4 && "←⇐∧∨&".includes(text[to - 1]!)) afterGoal = atSpace;
    }
    if (text[to - 1] === "_" && width > room / 2) inName = { to, next: to, width };
    const wider = width + widthOf(codePoint);
    if (wider > room && to > from) return afterGoal ?? atSpace ?? inName ?? { to, next: to, width };
    width = wider;
    to += codePoint > 0xffff ? 2 : 1;
  }
  return { to: text.length, next: text.length, width };
}
