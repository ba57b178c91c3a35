// What a student can make in the views, as opposed to in the editor, and when a change has lost some of it.
import type { Place } from "../../sharing/snapshot";

interface Kind {
  /** Completes "That changed …". */
  readonly name: string;
  /** The work as JSON, or undefined if there is none. */
  readonly read: (place: Place) => unknown;
  /** A list of steps, which is not lost by adding one or by taking the last one back. */
  readonly isSteps?: boolean;
  /** Work that takes long enough for its knowledge base to be kept for good. */
  readonly isLasting?: boolean;
}

function topDownSteps({ position }: Place): unknown {
  const shown = position["derivation.of"] as { choices?: unknown } | null | undefined;
  return position["derivation.ownChoices"] ?? (position["derivation.byHand"] ? shown?.choices : undefined);
}

function bottomUpSteps({ position }: Place): unknown {
  return position["model.choices"] ?? position["model.ownChoices"];
}

function option(name: string, key: string, isLasting = false): Kind {
  return { name, read: ({ options }) => options[key], isLasting };
}

const KINDS: readonly Kind[] = [
  { name: "the derivation that you made by hand", read: topDownSteps, isSteps: true, isLasting: true },
  { name: "the atoms that you added by hand", read: bottomUpSteps, isSteps: true, isLasting: true },
  option("your interpretation", "semantics.interpretation", true),
  option("your interpretation", "semantics.true"),
  option("your list of sentences", "semantics.sentences", true),
  option("the terms that you typed", "unify.first"),
  option("the terms that you typed", "unify.second"),
  option("your substitution", "unify.substitution"),
  option("what you said is true or false", "debug.verdicts"),
  { name: "your replies", read: ({ settings }) => settings.replies },
];

/** Tells a student's work from what a lesson, a link or an example has put in the views. */
export class StudentWork {
  private readonly given = new Set<string>();

  /** Notes that what a place holds was not made by the student. With `before`, only what has changed since. */
  markGiven(place: Place, before?: Place): void {
    for (const kind of KINDS) {
      const key = keyOf(kind, place);
      if (!before || key !== keyOf(kind, before)) this.given.add(key);
    }
  }

  /** Whether a place holds work for which its knowledge base should be kept. */
  isLasting(place: Place): boolean {
    return KINDS.some((kind) => kind.isLasting && this.holds(kind, place));
  }

  /** The names of the student's work that one place has and the next lacks. */
  lost(before: Place, after: Place, among: "steps" | "all"): string[] {
    const kinds = KINDS.filter(({ isSteps }) => isSteps || among === "all");
    const lost = kinds.filter((kind) => isLost(kind, before, after) && this.holds(kind, before));
    return [...new Set(lost.map(({ name }) => name))];
  }

  private holds(kind: Kind, place: Place): boolean {
    const work = kind.read(place) ?? "";
    const isEmpty = work === "" || (Array.isArray(work) && work.length === 0);
    return !isEmpty && !this.given.has(keyOf(kind, place));
  }
}

function keyOf(kind: Kind, place: Place): string {
  return JSON.stringify([KINDS.indexOf(kind), kind.read(place)]);
}

function isLost(kind: Kind, before: Place, after: Place): boolean {
  const [old, now] = [kind.read(before), kind.read(after)];
  if (old === now) return false;
  if (!kind.isSteps || !Array.isArray(old) || !Array.isArray(now))
    return JSON.stringify(old) !== JSON.stringify(now);
  return JSON.stringify(old.slice(0, -1)) !== JSON.stringify(now.slice(0, Math.max(0, old.length - 1)));
}
