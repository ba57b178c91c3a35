import { describe, expect, test, vi } from "vitest";
import { useLinkState, type LinkedValue } from "../state/link-state";
import { placeOf } from "../state/lessons/scenes";
import { LESSONS, loadLesson } from "./catalogue";
import type { Claims } from "./lesson";
import { readProse, runsOf } from "./prose";
import { NEAR_MISSES } from "./testing/near-misses";
import { OBSERVATIONS } from "./testing/observations";
import { findingOn, sessionOf, solutionOf, textAfter } from "./testing/student";

// Every value that the stores declare is noted, so that a scene can be held to their keys and schemas.
const declared = vi.hoisted(() => new Map<string, Pick<LinkedValue<unknown>, "get">>());
vi.mock("../state/link-state", async (original) => {
  const linked = await original<typeof import("../state/link-state")>();
  const linkedValue: typeof linked.linkedValue = (part, key, schema, initial) => {
    const value = linked.linkedValue(part, key, schema, initial);
    declared.set(`${part} ${key}`, value);
    return value;
  };
  return { ...linked, linkedValue };
});
import.meta.glob("../state/views/{choosing,debugging,house,search}.ts", { eager: true });

const lessons = await Promise.all(LESSONS.map(async ({ id }) => (await loadLesson(id))!));

/** The warnings that belong to a lesson's point, by the predicate that has no clause. */
const WITHOUT_CLAUSES: Readonly<Record<string, readonly string[]>> = {
  "models-and-consequence": ["s"],
  "bottom-up": ["k"],
  "soundness-and-completeness": ["k"],
  "top-down": ["k"],
  "select-and-choose": ["k"],
};

test("the catalogue lists each lesson that has a module, and no other", async () => {
  const modules = Object.keys(import.meta.glob("./course/*.ts"));
  expect(LESSONS.map(({ id }) => `./course/${id}.ts`).sort()).toEqual(modules.sort());
  expect(await loadLesson("constructor")).toBeUndefined();
});

describe.each(lessons)("$id", (lesson) => {
  const { id, text, scenes, claims = [] } = lesson;
  const { pages, hint, solution } = readProse(lesson.prose);
  const stretches = [...pages, hint, solution].flatMap(({ blocks }) => blocks.flatMap(runsOf).flat());
  const targets = (kind: string) =>
    stretches.flatMap((each) => ("target" in each && each.kind === kind ? each.target : []));

  test("ends in a task, a hint and a solution, and leaves no markup unread", () => {
    expect([pages.at(-1), hint, solution].map((page) => page?.heading)).toEqual(["Task", "Hint", "Solution"]);
    expect(stretches.filter((each) => /[`*_[\]]/.test(each.text.replaceAll(/`[^`]+`/g, "")))).toEqual([]);
  });

  test("links to all its scenes, to each once on a page, and to nothing that does not exist", () => {
    expect(new Set(["start", ...targets("scene")])).toEqual(new Set(Object.keys(scenes)));
    for (const { cues } of pages) expect(new Set(cues.map(({ scene }) => scene)).size).toBe(cues.length);
    expect(LESSONS.map((other) => other.id)).toEqual(expect.arrayContaining(targets("lesson")));
  });

  test("quotes its clauses as they are", () => {
    const squeezed = (clauses: string) => clauses.replaceAll(/\s/g, "");
    const blocks = pages.slice(0, -1).flatMap((page) => page.blocks);
    // A displayed form with an ellipsis is a pattern, and no clause.
    const quoted = blocks.flatMap((block) =>
      block.kind === "code" && !block.text.includes("…") ? block.text : [],
    );
    expect(
      quoted.filter((clauses) =>
        clauses.split(/(?<=\.)\n/).some((clause) => !squeezed(text).includes(squeezed(clause))),
      ),
    ).toEqual([]);
  });

  test("has no diagnostic but those that it means to have, as given or as solved", () => {
    for (const version of [text, textAfter(lesson, solutionOf(lesson))]) {
      const { diagnostics } = sessionOf(version, placeOf(lesson, scenes.start)).knowledgeBase;
      const found = diagnostics.map(({ code, span }) => `${code} ${version.slice(span.from, span.to)}`);
      expect([...new Set(found)]).toEqual(
        (WITHOUT_CLAUSES[id] ?? []).map((name) => `undefined-predicate ${name}`),
      );
    }
  });

  test.each([...Object.entries<(typeof claims)[number]>(scenes), ...Object.entries(claims)])(
    "shows what it says at %s",
    (_, scene) => {
      const place = placeOf(lesson, scene);
      useLinkState.setState(place);
      for (const part of ["position", "options"] as const) {
        const read = Object.keys(place[part]).map((key) => [key, declared.get(`${part} ${key}`)?.get()]);
        expect(Object.fromEntries(read)).toEqual(place[part]);
      }

      const session = sessionOf(textAfter(lesson, { add: scene.add }), place);
      expect(session.query).toBeDefined();
      const names = Object.keys(scene.shows) as (keyof Claims)[];
      expect(names).not.toEqual([]);
      expect(
        Object.fromEntries(names.map((name) => [name, OBSERVATIONS[name](session, scene.shows)])),
      ).toEqual(scene.shows);
    },
  );

  test("has a task that fails as given, wherever the text leads", () => {
    const names = ["start", ...pages.flatMap(({ cues }) => cues.map(({ scene }) => scene))];
    expect(names.filter((name) => findingOn(lesson, { scene: scenes[name] }) === undefined)).toEqual([]);
  });

  test("has a task that its solution solves", () => {
    expect(findingOn(lesson, solutionOf(lesson))).toBeUndefined();
  });

  test("says what is wrong with a cheat or a slip", () => {
    expect(NEAR_MISSES[id]?.length).toBeGreaterThan(0);
    for (const [attempt, says] of NEAR_MISSES[id]!) expect(findingOn(lesson, attempt)).toContain(says);
  });
});
