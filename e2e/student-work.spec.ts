import type { Page } from "@playwright/test";
import { documentMenu, expectAnswers, expectSaved, TWO_WIRES } from "./documents";
import { button, editor, open, queryBox, region, replaceText } from "./support/page";
import { expect, test } from "./support/test";

const clauseToChoose = (page: Page, text: string) => page.locator("[data-option]", { hasText: text });
const notice = (page: Page, text: string) => page.getByRole("status").filter({ hasText: text });

test("a derivation by hand outlasts its switch, and another query can be undone", async ({ page }) => {
  await open(page, { kb: TWO_WIRES, q: "live(A)" });
  await button(page, "Let me choose").click();
  await clauseToChoose(page, "live(outside)").click();
  const steps = region(page, "Answer clauses");
  await expect(steps).toContainText("yes(outside)");
  await button(page, "Let me choose").click();
  await expect(steps).toContainText("yes(w6)");
  await button(page, "Let me choose").click();
  await expect(steps).toContainText("yes(outside)");

  await replaceText(queryBox(page), "live(w5)");
  await button(notice(page, "the derivation that you made by hand"), "Undo").click();
  await expect(queryBox(page)).toHaveText("live(A)");
  await expect(steps).toContainText("yes(outside)");
});

test("atoms added by hand outlast their switch", async ({ page }) => {
  await open(page, { kb: "a. b <- a. c <- b.", view: "model" });
  await button(page, "Let me choose").click();
  const options = region(page, "Applicable clause instances");
  await options.getByRole("button", { name: /^a/ }).click();
  await expect(options.getByRole("button", { name: /^b/ })).toBeVisible();
  await page.getByRole("button", { name: /^(Stop choosing|Let me choose)$/ }).click();
  await expect(options).toBeHidden();
  await button(page, "Let me choose").click();
  await expect(options.getByRole("button", { name: /^b/ })).toBeVisible();
});

test("an edited interpretation comes back after a lesson's link, and after the lesson is opened again", async ({
  page,
}) => {
  await page.goto("./#lesson=interpretations");
  const individual = page.getByRole("textbox", { name: "Individual 1" });
  const link = region(page, "Lesson").locator("a[href*='view=semantics']").first();
  await link.click();
  await expect(notice(page, "your interpretation")).toBeHidden();
  await individual.fill("my cat");
  await expect(documentMenu(page)).toHaveText("My work: Interpretations");
  await link.click();
  await expect(individual).not.toHaveValue("my cat");
  await button(notice(page, "your interpretation"), "Undo").click();
  await expect(individual).toHaveValue("my cat");
  await expectSaved(page);

  await page.goto("./#lesson=interpretations");
  await button(page, "Open my version").click();
  await expect(individual).toHaveValue("my cat");
});

test("by hand, an atom that no clause fits says so at once", async ({ page }) => {
  await open(page, { kb: "p <- q(a). p. q(b).", q: "p" });
  await button(page, "Let me choose").click();
  await clauseToChoose(page, "q(a)").click();
  await expect(page.getByText("No clause has a head that unifies with q(a)")).toBeVisible();
  await expect(page.getByText("Choose a clause")).toBeHidden();
});

test("left recursion comes with advice, and an edit that can be undone", async ({ page }) => {
  const kb = "on(a, b). on(b, c).\nabove(X, Y) <- above(X, Z) & on(Z, Y).\nabove(X, Y) <- on(X, Y).";
  await open(page, { kb, q: "above(a, W)" });
  await expect(page.getByText("Put on(Z, Y) before it.")).toBeVisible();
  await button(page, "Reorder line 2").click();
  await expect(editor(page)).toContainText("above(X, Y) <- on(Z, Y) & above(X, Z).");
  await expectAnswers(page, "W = c");
  await button(notice(page, "Reordered line 2."), "Undo").click();
  await expect(editor(page)).toContainText("above(X, Y) <- above(X, Z) & on(Z, Y).");
});

test("on a phone, Why not? and Semantics name the line of a skipped clause", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, { kb: "p(a).\np(b)\np(c).", q: "p(b)", view: "semantics" });
  const sentence = "A clause was skipped because of an error on line 2";
  await expect(page.getByRole("tabpanel")).toContainText(sentence);
  await button(page, "Why not?").click();
  const tool = region(page, "Debugging a missing answer");
  await expect(tool).toContainText(sentence);
  await button(tool, "line 2").click();
  await expect(editor(page)).toBeFocused();
});
