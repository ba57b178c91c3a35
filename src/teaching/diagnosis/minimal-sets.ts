import type { Task } from "../../logic/task";

/** The items whose sets include no other's, smallest first. Of equal sets the first is kept. */
export function* minimalAmong<Item>(
  items: readonly Item[],
  setOf: (item: Item) => ReadonlySet<string>,
): Task<Item[]> {
  const kept: { item: Item; members: string[] }[] = [];
  for (const item of items.toSorted((one, other) => setOf(one).size - setOf(other).size)) {
    const set = setOf(item);
    if (!kept.some(({ members }) => members.every((member) => set.has(member))))
      kept.push({ item, members: [...set] });
    yield;
  }
  return kept.map(({ item }) => item);
}

const MOST_EFFORT = 20_000_000;

/** The minimal sets that share a member with each of these, smallest first. Past a limit, only some of them. */
export function* minimalHittingSets(
  sets: readonly (readonly string[])[],
  most: number,
): Task<{ found: string[][]; complete: boolean }> {
  const found: string[][] = [];
  const size = sets.reduce((sum, set) => sum + set.length, 1);
  // What an earlier sibling chose is barred, so that no set is reached twice.
  const pending = [{ chosen: [] as string[], barred: [] as string[] }];
  for (let effort = 0; pending.length > 0 && found.length <= most && effort < MOST_EFFORT; effort += size) {
    yield;
    const { chosen, barred } = pending.pop()!;
    const members = new Set(chosen);
    const hits = sets.map((set) => set.filter((member) => members.has(member)));
    // A member that hits no set alone could be left out, now and after any further choice.
    if (new Set(hits.filter((hit) => hit.length === 1).flat()).size < chosen.length) continue;
    const missed = sets[hits.findIndex((hit) => hit.length === 0)];
    if (!missed) found.push(chosen.toSorted());
    const options = missed?.filter((member) => !barred.includes(member)) ?? [];
    for (let i = options.length - 1; i >= 0; i--)
      pending.push({ chosen: [...chosen, options[i]!], barred: [...barred, ...options.slice(0, i)] });
    effort += options.length * (chosen.length + barred.length + options.length);
  }
  found.sort((one, other) => one.length - other.length || (one.join() < other.join() ? -1 : 1));
  return { found: found.slice(0, most), complete: pending.length === 0 && found.length <= most };
}
