import { expect, test } from "vitest";
import { answersIn, carriedOver, studentsCopy, withAnswers } from "./copies";
import { partsOf, wordsOf } from "./markdown";
import { readSheet } from "./read";

/** A sheet's text, with `'''` for its fences. */
const read = (text: string) => readSheet(text.replaceAll("'''", "```"));

const SHEET = `---
hide: [model, Search]
feedback: off
---
# Week \`1\`

'''kb
a.
'''

## What follows, and why?

'''question consequences points=0.5
'''

'''Solution
secret
'''

##\u00a0Größe 2

1. In a list:

   ~~~question text id="own name"
   ~~~

   '''explanation
   secret
   '''

'''kb prolog
b.
'''
`;

test("a sheet has settings, pages and questions", () => {
  const { title, frontMatter, pages, questions, problems } = read(SHEET);
  expect([title, problems]).toEqual(["Week 1", []]);
  expect(frontMatter).toMatchObject({ hide: ["model", "search"], feedback: false });
  expect(pages.map(({ heading, knowledgeBase }) => [heading, knowledgeBase])).toEqual([
    ["", "a."],
    ["What follows, and why?", "a."],
    ["Größe 2", "b."],
  ]);
  expect(questions).toMatchObject([
    { id: "what-follows-and-why-", points: 0.5, problem: { line: 13 }, solution: { text: "secret" } },
    { id: "own name", kind: "text", points: 1, knowledgeBase: { text: "b." } },
  ]);
});

test.each([
  ["'''question derivaton\n'''", 1, "Did you mean `derivation`?"],
  ["'''question\n'''", 1, "Name the kind"],
  ["'''question text points=1,5\n'''", 1, "not a number"],
  ["'''question text marks=2\n'''", 1, "does not take `marks=2`"],
  ["## A\n'''question text\n'''\n'''question text\n'''", 4, "`a` is repeated"],
  ["'''hint\n'''", 1, "after its question"],
  ["'''question mgu\n'''\n'''trial\n'''", 3, "goes with a `clauses` question"],
  ["'''question text\n'''\n'''soluton\n'''", 3, "Did you mean `solution`?"],
  ["'''question text\n'''\n'''hint\nTry.\n\n'''solution\nsecret\n'''", 3, "not closed"],
  ["Text.\n\n    '''solution\n    secret\n    '''", 3, "indented"],
  ["---\nhide: modle\n---", 2, "cannot be hidden"],
  ["x".repeat(1_000_001), 1, "limit"],
  [`[a]: #${"q".repeat(100_000)}\n\n${"[a] ".repeat(100)}`, 1, "too many"],
])("a slip is an error on its line: %#", (text, line, words) => {
  expect(read(text).problems).toMatchObject([
    { severity: "error", line, message: expect.stringContaining(words) },
  ]);
});

test("HTML stays text, and a link to a script is no link", () => {
  const prose =
    '<img src=x onerror="go()"> [a](javascript:go()) [b](JaVaScRiPt&colon;go()) <javascript:go()>';
  const { content } = read(prose).pages[0]!;
  expect(partsOf(content).map(({ tag }) => tag)).toEqual(["p"]);
  expect(wordsOf(content)).toContain('<img src=x onerror="go()">');
});

test("prose that is nested without end is read", () => {
  for (const text of [
    ">".repeat(50_000),
    `${"*a **a ".repeat(3_000)}b${" a** a*".repeat(3_000)}`,
    "[".repeat(50_000),
  ])
    expect(partsOf(read(text).pages[0]!.content).length).toBeLessThan(200);
});

test("the students' copy has no secret, and is otherwise the same sheet", () => {
  const copy = studentsCopy(read(SHEET), new Map());
  expect(copy).not.toContain("secret");
  const { frontMatter, questions, problems } = readSheet(copy);
  expect([frontMatter.isStudentsCopy, frontMatter.hide, questions.length, problems]).toEqual([
    true,
    ["model", "search"],
    2,
    [],
  ]);
});

test("a hand-in gives back any answers that were put in it", () => {
  const answers = [
    ["what-follows-and-why-", "a\n```\n```answer id=x\n\n  b"],
    ["own name", "~~~\n# Title\n\n\tindented"],
    ["gone", "kept"],
  ] as const;
  const handIn = readSheet(withAnswers(read(SHEET), answers, " 李 \n Wei"));
  expect([answersIn(handIn), handIn.frontMatter.student, handIn.problems]).toEqual([answers, "李 Wei", []]);
  expect(withAnswers(handIn, [], "")).toBe(withAnswers(read(SHEET), [], ""));
});

test("an answer follows its question to a new heading", () => {
  const answers = [
    ["what-follows-and-why-", "a"],
    ["gone", "b"],
  ] as const;
  expect(
    carriedOver(answers, read(SHEET), read(SHEET.replace("What follows, and why?", "Consequences"))),
  ).toEqual([
    ["consequences", "a"],
    ["gone", "b"],
  ]);
});
