import { describe, expect, test, vi } from "vitest";
import { useLinkState, type LinkedValue } from "../state/link-state";
import { finish } from "../logic/task";
import { loadLesson } from "../state/lessons/course";
import { isScene } from "../state/sheets/links";
import { scenesOn } from "../state/sheets/scenes";
import { checkSheet } from "../teaching/marking/publish";
import { partsOf, readMarkdown } from "../teaching/sheets/markdown";
import { LESSONS } from "./catalogue";
import { INTERPRETERS } from "./interpreters";
import { CLAIMS, type Claims } from "./testing/claims";
import { NEAR_MISSES } from "./testing/near-misses";
import { OBSERVATIONS } from "./testing/observations";
import { feedbackOn, placeAt, sessionOf, solutionOf, textAfter } from "./testing/student";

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

test("the catalogue lists each lesson that has a file, under its title, and no other", async () => {
  const files = Object.keys(import.meta.glob("./course/*"));
  expect(LESSONS.map(({ id }) => `./course/${id}.md`).sort()).toEqual(files.sort());
  expect(lessons.map(({ id, title }) => ({ id, title }))).toEqual(LESSONS);
  expect(await loadLesson("constructor")).toBeUndefined();
});

test("each bundled interpreter stands in a lesson as it is", () => {
  expect(INTERPRETERS.filter(({ text }) => !lessons.some((lesson) => lesson.text.includes(text)))).toEqual(
    [],
  );
});

describe.each(lessons)("$id", (lesson) => {
  const { id, text, sheet } = lesson;
  const { pages, questions, links } = sheet;
  const { hint, explanation } = questions[0]!;
  const help = [hint, explanation].flatMap((block) => readMarkdown(block?.text ?? "", links).content);
  const parts = partsOf([...pages.flatMap(({ content }) => content), ...help]).filter(
    (part) => part.tag !== undefined,
  );

  test("is a sheet without faults, which ends in a task with a hint, and leaves no markup unread", () => {
    expect(
      finish(checkSheet(sheet)).problems.filter(
        ({ severity }) => severity === "error" || severity === "warning",
      ),
    ).toEqual([]);
    expect([questions.length, questions[0]!.heading, pages.at(-1)!.heading, hint?.name]).toEqual([
      1,
      "Task",
      "Task",
      "hint",
    ]);
    const words = parts.flatMap(({ tag, children }) => (tag === "code" ? [] : children));
    expect(words.filter((each) => typeof each === "string" && /[`*_[\]]/.test(each))).toEqual([]);
  });

  test("uses all the links that it defines, claims something of each, and links to nothing that does not exist", () => {
    const anchors = parts.filter(({ tag }) => tag === "a");
    const names = new Set([
      "start",
      ...anchors.filter(({ target }) => isScene(target!)).map(({ name }) => name),
    ]);
    expect(names).toEqual(new Set(links.keys()));
    expect(CLAIMS[id]!.map(({ at }) => at)).toEqual(expect.arrayContaining([...names]));
    const others = anchors.flatMap(({ target }) => (isScene(target!) ? [] : target));
    expect(LESSONS.map((other) => `#lesson=${other.id}`)).toEqual(expect.arrayContaining(others));
  });

  test("quotes its clauses as they are", () => {
    const squeezed = (clauses: string) => clauses.replaceAll(/\s/g, "");
    const blocks = pages.slice(0, -1).flatMap((page) => partsOf(page.content));
    // A displayed form with an ellipsis is a pattern, and no clause.
    const quoted = blocks.flatMap((block) =>
      block.tag === undefined && !block.text.includes("…") ? block.text : [],
    );
    expect(
      quoted.filter((clauses) =>
        clauses.split(/(?<=\.)\n/).some((clause) => !squeezed(text).includes(squeezed(clause))),
      ),
    ).toEqual([]);
  });

  test("has no diagnostic but those that it means to have, as given or as solved", () => {
    for (const version of [text, textAfter(lesson, solutionOf(lesson))]) {
      const { diagnostics } = sessionOf(version, lesson.start).knowledgeBase;
      const found = diagnostics.map(({ code, span }) => `${code} ${version.slice(span.from, span.to)}`);
      expect([...new Set(found)]).toEqual(
        (WITHOUT_CLAUSES[id] ?? []).map((name) => `undefined-predicate ${name}`),
      );
    }
  });

  test.each(CLAIMS[id]!)("shows what it says at $at", ({ at, add, ...shows }) => {
    const place = placeAt(lesson, at);
    useLinkState.setState(place);
    for (const part of ["position", "options"] as const) {
      const read = Object.keys(place[part]).map((key) => [key, declared.get(`${part} ${key}`)?.get()]);
      expect(Object.fromEntries(read)).toEqual(place[part]);
    }

    const session = sessionOf(textAfter(lesson, { add }), place);
    expect(session.query).toBeDefined();
    const names = Object.keys(shows) as (keyof Claims)[];
    expect(names).not.toEqual([]);
    expect(Object.fromEntries(names.map((name) => [name, OBSERVATIONS[name](session, shows)]))).toEqual(
      shows,
    );
  });

  test("has a task that fails as given, wherever the text leads", () => {
    const names = ["start", ...pages.flatMap(scenesOn).map(({ link }) => link.name!)];
    expect(names.filter((name) => feedbackOn(lesson, { scene: placeAt(lesson, name) }) === "Right.")).toEqual(
      [],
    );
  });

  test("has a task that its solution solves", () => {
    expect(feedbackOn(lesson, solutionOf(lesson))).toBe("Right.");
  });

  test("says what is wrong with a cheat or a slip", () => {
    expect(NEAR_MISSES[id]?.length).toBeGreaterThan(0);
    for (const [attempt, says] of NEAR_MISSES[id]!) expect.soft(feedbackOn(lesson, attempt)).toContain(says);
  });
});
