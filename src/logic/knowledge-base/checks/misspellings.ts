/** How many single-character typos (a swap counts as one) separate two names, or `most + 1` if it is more. */
export function editDistance(one: string, other: string, most: number): number {
  if (Math.abs(one.length - other.length) > most) return most + 1;
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  const [left, right] = [one.slice(same), other.slice(same)];
  if (left === "" || right === "") return left.length + right.length;
  if (most === 0) return 1;
  const after = (inLeft: number, inRight: number) =>
    1 + editDistance(left.slice(inLeft), right.slice(inRight), most - 1);
  const isSwap = left[0] === right[1] && left[1] === right[0];
  return Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : most + 1);
}

/** Whether two names differ in their digits only, as w1 and w2 do. Such names are a family, not a typo. */
export function areSiblings(one: string, other: string): boolean {
  return one.replace(/\d+/g, "") === other.replace(/\d+/g, "");
}

const LONGEST_NAME = 80;
/** Comparisons for one text, so that many unknown names among many known ones cannot take quadratic time. */
const BUDGET = 100_000;

/** Finds what a misspelt name was meant to be. */
export class SpellChecker {
  private budget = BUDGET;

  /** The candidate that is the fewest typos away, if one is near enough. The first of equals wins. */
  nearest(name: string, candidates: Iterable<string>): string | undefined {
    if (name.length < 3 || name.length > LONGEST_NAME) return undefined;
    const wanted = simplified(name);
    let most = name.length < 7 ? 1 : 2;
    let nearest: string | undefined;
    for (const candidate of candidates) {
      if (most < 0 || this.budget-- <= 0) break;
      if (candidate === name || candidate.length < 2 || Math.abs(candidate.length - name.length) > 3)
        continue;
      const mistakes = editDistance(wanted, simplified(candidate), most);
      if (mistakes <= most && !areSiblings(name, candidate)) [nearest, most] = [candidate, mistakes - 1];
    }
    return nearest;
  }
}

/** So that connectedTo is taken for connected_to. */
function simplified(name: string): string {
  return name.toLowerCase().replaceAll("_", "");
}
