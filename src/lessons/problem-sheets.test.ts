import { expect, test } from "vitest";
import { finish } from "../logic/task";
import { checkSheet, publish } from "../teaching/marking/publish";
import { markAnswer } from "../teaching/marking/questions";
import { readSheet } from "../teaching/sheets/read";
import { KINDS } from "../teaching/sheets/sheet";
import { fetchSheet, PROBLEM_SHEETS } from "./catalogue";

const IDS = [...Object.keys(PROBLEM_SHEETS), "template"];
const sheets = await Promise.all(IDS.map(async (id) => readSheet(await fetchSheet(id))));

test("the problem sheets have the catalogue's titles, and use every kind of question", () => {
  const listed = sheets.slice(0, -1);
  expect(listed.map(({ title }) => title)).toEqual(Object.values(PROBLEM_SHEETS));
  expect(new Set(listed.flatMap(({ questions }) => questions.map(({ kind }) => kind)))).toEqual(
    new Set(KINDS),
  );
});

test.each(sheets)("$title has no problem, and its solutions are right in both copies", (sheet) => {
  const own = finish(checkSheet(sheet));
  expect(own.problems).toEqual([]);
  const students = finish(checkSheet(readSheet(publish(own))));
  for (const [at, { question, marker }] of own.questions.entries()) {
    if (!marker) continue;
    const solution = finish(marker.solve()) ?? question.solution!.text;
    const feedback = [own, students].map(
      ({ questions }) => finish(markAnswer(questions[at]!, solution)).feedback,
    );
    expect([question.id, ...feedback]).toEqual([question.id, "Right.", "Right."]);
  }
});
