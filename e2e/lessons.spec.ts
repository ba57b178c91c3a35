import type { Page } from "@playwright/test";
import { readdirSync } from "node:fs";
import { expectAnswers } from "./documents";
import { expectAccessible, expectAccessibleInBothThemes } from "./support/axe";
import { button, editor, editorText, queryBox, region, typeAtEnd } from "./support/page";
import { expect, test } from "./support/test";

const IDS = readdirSync("src/lessons/course").flatMap((name) => /^(.+)\.md$/.exec(name)?.[1] ?? []);

const lesson = (page: Page) => region(page, "Lesson");
const follow = (page: Page, name: string | RegExp) => lesson(page).getByRole("link", { name }).click();

async function expectVerdict(page: Page, words: string) {
  await button(lesson(page), "Check").click();
  await expect(lesson(page).getByRole("status")).toContainText(words);
}

async function command(page: Page, name: string) {
  await button(page, "Lesson commands").click();
  await page.getByRole("menuitem", { name }).click();
}

test("a lesson, from the list to its solved task", async ({ page }) => {
  await page.goto("./");
  await button(page, "Lessons").click();
  await page.getByRole("link", { name: "Recursion" }).click();
  await expectAnswers(page, "Y = table");
  await button(page, "Read on").click();
  await follow(page, "two between");
  await expect(queryBox(page)).toHaveText("above(a, d)");
  await button(page, "Read on").click();
  await follow(page, "round 3");
  await expect(page.getByText("Round 3 of 5")).toBeVisible();
  await button(page, "Read on").click();

  await expectVerdict(page, "even(X) should have the answer X = d");
  await typeAtEnd(page, "even(X) <- on(X, table).\neven(b).");
  await expectVerdict(page, "even(b) is proved, but should not be");
  await button(lesson(page), "Hint").click();
  await expect(page.getByRole("note", { name: "Hint" })).toContainText("two blocks at a time");
  await editor(page).press("Shift+Home");
  await page.keyboard.insertText("even(X) <- on(X, Y) & on(Y, Z) & even(Z).");
  await expectVerdict(page, "Solved");

  await page.reload();
  await expect(button(page, "Task solved")).toHaveAttribute("aria-current", "step");
  await command(page, "Start again");
  await expect(page.getByText("Your edits are kept as “My work: Recursion”")).toBeVisible();
  expect(await editorText(page)).not.toContain("even");
  await button(page, "Lessons").click();
  await expect(page.getByRole("link", { name: "Recursion solved" })).toBeVisible();
  await expect(page.getByText(`You have solved 1 of ${IDS.length}`)).toBeVisible();
});

test("work in each kind of view is checked", async ({ page }) => {
  test.slow();
  for (const id of ["top-down", "bottom-up", "models-and-consequence", "interpretations", "unifiers"]) {
    await page.goto(`./#lesson=${id}`);
    await expect(button(page, "Read on")).toBeVisible();
    await button(page, "Task").click();
    await lesson(page).getByRole("link").click();
    await expectVerdict(page, "Not yet");
    await button(lesson(page), "Hint").click();
    await button(lesson(page), "Solution").click();
    await page.getByRole("note", { name: "Solution" }).getByRole("link").click();
    await expectVerdict(page, "Solved");
  }
});

test("Finish for me solves no task, and a trial's counterexample leaves the editor alone", async ({
  page,
}) => {
  await page.goto("./#lesson=top-down");
  await button(page, "Task").click();
  await lesson(page).getByRole("link").click();
  await button(page, "Finish for me").click();
  await expect(button(page, "Finish for me")).toBeDisabled();
  await expectVerdict(page, "Steps that Hornbook takes for you do not count");

  await page.goto("./#lesson=recursion");
  await button(page, "Task").click();
  await typeAtEnd(page, "even(d). even(b).");
  await expectVerdict(page, "Suppose that on had just");
  const opened = page.context().waitForEvent("page");
  await button(page, "Show me in a new tab").click();
  await expectAnswers(await opened, "yes");
});

test("a lesson folds, leads to its neighbours, and closes", async ({ page }) => {
  await page.goto("./#lesson=lists");
  await button(page, "Fold the lesson").click();
  await expect(lesson(page)).toHaveText("Lists", { useInnerText: true });
  await command(page, "Previous lesson");
  await expect(lesson(page)).toContainText("Nobody wants a constant");
  await command(page, "Close the lesson");
  await expect(lesson(page)).toBeHidden();
  await expectAnswers(page, "T = pm(4, 55)");
});

test("every lesson opens, and leaves the editor room", async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 1024, height: 768 });
  for (const id of IDS) {
    await page.goto(`./#lesson=${id}`);
    await expect(lesson(page).locator(`a[href^="#lesson=${id}&"]`).first()).toBeVisible();
    await expect(page.getByText(/\d+ clauses? ·/)).toBeAttached();
    await expect(page.getByRole("alert")).toHaveCount(0);
    const { height } = (await page.locator(".cm-editor").first().boundingBox())!;
    expect(height, id).toBeGreaterThan(160);
  }
});

test("on a phone a link in the text leads to the view", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto("./");
  await button(page, "Lessons").click();
  await page.getByRole("link", { name: "Top-down proofs" }).click();
  await follow(page, /begin with/);
  await expect(page.getByRole("tabpanel")).toBeFocused();
  await expect(page.getByText("Step 0 of 5", { exact: true })).toBeVisible();
  await expect(lesson(page)).toBeHidden();
});

test("on a phone a lesson's link opens its text, and a link to a place in it opens the view", async ({
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto("./#lesson=recursion&view=model");
  await expect(page.getByRole("tabpanel", { name: "Minimal model" })).toBeVisible();
  await page.goto("./#lesson=electrical-domain");

  await expect(page.locator(".cm-line", { hasText: "live(outside)." })).toBeInViewport();
  await expect(lesson(page)).toBeInViewport({ ratio: 1 });
});

test("a lecturer goes through slides and scenes by keyboard", async ({ page }) => {
  await page.goto("./#lesson=top-down");
  await button(page, "Present").press("Enter");
  await expect(lesson(page)).toContainText("starts the slides");
  await page.keyboard.press("n");
  await expect(page.getByRole("dialog", { name: "Start from the question" })).toBeVisible();
  await expectAccessible(page.getByRole("dialog"));
  await page.keyboard.press("PageDown");
  await expect(lesson(page)).toHaveText("For the query ?a we begin with yes ← a.");
  await expect(page.getByText("Step 0 of 5", { exact: true })).toBeVisible();
  await page.keyboard.press("PageUp");
  await expect(page.getByRole("dialog", { name: "Start from the question" })).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page.getByText("Step 0 of 5", { exact: true })).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page.getByText("Step 1 of 5", { exact: true })).toBeVisible();
  for (const key of "nnn") await page.keyboard.press(key);
  await expect(page.getByText("Step 2 of 5", { exact: true })).toBeVisible();
  await expectAccessible(page);
  for (const key of "pp") await page.keyboard.press(key);
  await expect(page.getByRole("dialog", { name: "Resolution" })).toBeVisible();
  for (const key of "nnnnnnnnnn") await page.keyboard.press(key);
  await expect(page.getByRole("dialog", { name: "Two decisions in each step" })).toBeVisible();
});

test("an embedded lesson can be solved, and stores nothing", async ({ page }) => {
  await page.goto("./#lesson=queries-and-answers&embed");
  await button(page, "Task").click();
  await typeAtEnd(page, "occupied(P) <- in(X, P).");
  await expectVerdict(page, "Solved");
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
});

test("the lesson, its task and the list are accessible in both themes", async ({ page }) => {
  await page.goto("./#lesson=datalog-syntax");
  await follow(page, "in(alan, R)");
  await expectAccessibleInBothThemes(page);
  await button(page, "Task").click();
  await expectVerdict(page, "Not yet");
  await expectAccessibleInBothThemes(lesson(page));
  await button(page, "Lessons").click();
  await expect(page.getByRole("dialog", { name: "Lessons" })).toBeVisible();
  await expectAccessibleInBothThemes(page.getByRole("dialog"));
});
