import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Outbox } from "./outbox";
import { FIRST_PLACE } from "./snapshot";
import { compareDraft, type Draft, type Revision } from "./stored";

/** `a2` is tab a's second edit. */
function revision(name: string): Revision {
  return { writer: name[0]!, count: Number(name.slice(1)) };
}

function draft(now: string, base: string, savedAt = 0): Draft {
  const entry = {
    version: 1,
    id: "house",
    name: "House",
    own: true,
    revision: revision(now),
    savedAt,
  } as const;
  return { entry, text: now, place: FIRST_PLACE, base: revision(base) };
}

test.each([
  ["a2", "a1", undefined, "ahead"],
  ["a2", "b1", "b1", "ahead"],
  ["a3", "b1", "a2", "ahead"],
  ["a2", "b1", "a2", "level"],
  ["a2", "b1", "a3", "behind"],
  ["a1", "a1", "b1", "behind"],
  ["a2", "a1", "b1", "diverged"],
  ["a2", "b1", "b2", "diverged"],
])("draft %s, made from %s, with %s in storage, is %s", (now, base, stored, expected) => {
  expect(compareDraft(draft(now, base), stored === undefined ? undefined : revision(stored))).toBe(expected);
});

describe("the outbox", () => {
  class LocalStorage {
    [key: string]: unknown;
    getItem(key: string) {
      return this[key] ?? null;
    }
    setItem(key: string, value: string) {
      this[key] = value;
    }
    removeItem(key: string) {
      delete this[key];
    }
  }
  beforeEach(() => void vi.stubGlobal("localStorage", new LocalStorage()));
  afterEach(() => void vi.unstubAllGlobals());

  function recovered(tab: string): Outbox {
    const outbox = new Outbox(tab);
    outbox.recover();
    return outbox;
  }

  test("hands what closed tabs left to the next, oldest first, to be edited further", () => {
    new Outbox("b").add(draft("b1", "a1", 2), true);
    new Outbox("a").add(draft("a1", "z1", 1), true);
    expect(recovered("c").waiting.map(({ text }) => text)).toEqual(["a1", "b1"]);
    expect(recovered("c").latest("house")).toMatchObject({ text: "b1", base: revision("b1") });
  });

  test("clears the journal of what is stored, but not of what a live tab has typed since", () => {
    const live = new Outbox("a");
    live.add(draft("a1", "z1", 1), true);
    const starting = recovered("b");
    live.add(draft("a2", "z1", 2), true);
    starting.remove(() => true);
    expect(recovered("c").waiting.map(({ text }) => text)).toEqual(["a2"]);
    live.remove(() => true);
    expect(recovered("c").waiting).toEqual([]);
  });

  test("knows when closing the tab would lose an edit", () => {
    const outbox = new Outbox("a");
    outbox.add(draft("a2", "a1"), false);
    expect(outbox.writeJournal()).toBe(true);
    vi.stubGlobal("localStorage", undefined);
    expect(outbox.writeJournal()).toBe(false);
    outbox.add(draft("a1", "a1"), false);
    expect(outbox.writeJournal()).toBe(true);
  });
});
