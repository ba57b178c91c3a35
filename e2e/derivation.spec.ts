import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, editor, open, queryBox, region, replaceText, typeAtEnd } from "./support/page";
import { expect, test } from "./support/test";

const WIRES = `live(Y) <- connected_to(Y, Z) & live(Z).
live(outside).
connected_to(w6, w5).
connected_to(w5, outside).`;

const rows = (page: Page) => region(page, "Answer clauses").getByRole("listitem").filter({ hasText: "γ" });
/** The answer clauses up to the step that is shown. */
const reached = (page: Page) => rows(page).filter({ hasNot: page.locator("[data-upcoming=clause]") });
const atom = (page: Page, name: string) => region(page, "Proof tree").getByRole("treeitem", { name });

test.describe("with a clipboard", () => {
  test.use({ permissions: ["clipboard-read", "clipboard-write"] });

  test("a student types the two wires, steps through the slide's derivation, and shares it", async ({
    page,
    freshPage,
  }) => {
    await page.goto("./");
    await expect(region(page, "Answer clauses")).toContainText("γ₀");
    await replaceText(editor(page), WIRES);
    await replaceText(queryBox(page), "live(A)");
    await expect(region(page, "Answers")).toContainText("3 answers. There are no more.");
    await expect(rows(page)).toContainText([
      "γ₀ yes(A) ← live(A)",
      "γ₁ yes(A) ← connected_to(A, Z₁) ∧ live(Z₁)",
      "γ₂ yes(w6) ← live(w5)",
      "γ₃ yes(w6) ← connected_to(w5, Z₂) ∧ live(Z₂)",
      "γ₄ yes(w6) ← live(outside)",
      "γ₅ yes(w6) ←",
    ]);

    await button(page, "Back").click();
    await button(page, "Back").click();
    await expect(reached(page)).toHaveCount(4);
    await expect(rows(page)).toHaveCount(6);
    await expect(rows(page).nth(2)).toContainText("live(Y₂) ← connected_to(Y₂, Z₂) ∧ live(Z₂)");
    await expect(rows(page).nth(2)).toContainText("{Y₂/w5} line 1");
    await expect(atom(page, "live(Z")).toBeAttached();

    await page.getByRole("tab", { name: "Minimal model" }).click();
    await expect(page.getByRole("tabpanel")).toContainText(/fixed point/i);
    await page.getByRole("tab", { name: "Derivation" }).click();
    await button(page, "Share").click();
    await expect(page).toHaveURL(/#v1=/);
    const link = await page.evaluate(() => navigator.clipboard.readText());

    const other = await freshPage();
    await other.goto(link);
    await expect(other.getByText("Step 3 of 5", { exact: true })).toBeVisible();
    await expect(reached(other).last()).toContainText("γ₃ yes(w6) ← connected_to(w5, Z₂) ∧ live(Z₂)");
  });
});

test("the step survives an edit, and another answer shows its derivation whole", async ({ page }) => {
  await open(page, { kb: WIRES, q: "live(A)" });
  await expect(page.getByText("Step 5 of 5", { exact: true })).toBeVisible();
  await page.keyboard.press("ArrowLeft");
  await typeAtEnd(page, "\nconnected_to(w7, w6).");
  await expect(button(page, "A = w7")).toBeVisible();
  await expect(page.getByText("Step 4 of 5", { exact: true })).toBeVisible();
  await button(page, "A = w5").click();
  await expect(page.getByText("Step 3 of 3", { exact: true })).toBeVisible();
});

test("after a no, each failing derivation ends with why", async ({ page }) => {
  await open(page, { kb: "a <- b & c.\na <- d.\nb <- e(one).\ne(two).\nc.", q: "a" });
  await expect(region(page, "Answers")).toContainText("Every derivation fails.");
  await expect(region(page, "Answer clauses")).toContainText("e(two): one is not two");
  await expectAccessible(page);
  await button(page, "Next derivation").click();
  await expect(region(page, "Answer clauses")).toContainText("Failing derivation 2 of 2");
  await expect(region(page, "Answer clauses")).toContainText("no clause for d");
});

test("an endless search pauses, goes on, stops, and gives way to typing", async ({ page }) => {
  await open(page, { kb: "p <- repeat(z).\nrepeat(X) <- between(1, inf, N) & N < 0.\nq.", q: "p" });
  await expect(region(page, "Answers")).toContainText("Paused after 1,000,000 steps");
  await button(page, "Keep going").click();
  await expect(region(page, "Answers")).toContainText("Paused after 10,000,000 steps", { timeout: 60_000 });
  await button(page, "Keep going").click();
  await button(page, "Stop").click();
  await expect(region(page, "Answers")).toContainText("Stopped after");
  await button(page, "Keep going").click();
  await replaceText(queryBox(page), "q");
  await expect(button(page, "yes")).toBeVisible();
});

test("a question says why it is asked, and its reply can be changed", async ({ page }) => {
  await open(page, { kb: "lit <- live.\nlive <- up(s1).\naskable up(S).", q: "lit" });
  const question = page.getByRole("group", { name: "Question" });
  await expect(question).toContainText("Is up(s1) true?");
  await button(page, "Why?").click();
  await button(page, "Why?").click();
  await expect(question.getByRole("listitem")).toContainText(["live ← up(s1)", "lit ← live"]);
  await expectAccessible(question);
  await button(page, "Yes").click();
  await expect(button(page, "yes")).toBeVisible();
  await typeAtEnd(page, "\nother.");
  await page.getByRole("combobox", { name: "Reply for up(s1)" }).selectOption("no");
  await expect(region(page, "Answers")).toContainText("Every derivation fails.");
});

test("a negation opens its inner search, and output stands beside the answers", async ({ page }) => {
  const kb = "seat(s1). seat(s2). taken(s1).\nfree(S) <- ~taken(S) & seat(S) & write('<b>') & write(S).";
  await open(page, { kb, q: "free(S)" });
  await expect(region(page, "Output")).toHaveText("<b>s2");
  await button(page, "inner search").click();
  await button(page, "Open the inner search").click();
  await expect(region(page, "Answer clauses")).toContainText("s2 is not s1");
  await button(page, "Back out").click();
  await expect(rows(page).first()).toContainText("free(S)");
});

test("a long answer is elided, and can be expanded", async ({ page }) => {
  await open(page, { kb: "", q: "numlist(1, 300, L)" });
  await expect(region(page, "The whole answer")).not.toContainText("299");
  await region(page, "The whole answer").getByRole("button", { name: "Show more" }).click();
  await expect(region(page, "The whole answer")).toContainText("299, 300]");
});

test("the beginning of an endless derivation is not passed off as the whole", async ({ page }) => {
  await open(page, { kb: "p <- p & q.\nq.", q: "p" });
  await expect(page.getByText("Step 11 of the first 11", { exact: true })).toBeVisible({ timeout: 30_000 });
  await expect(region(page, "Answer clauses")).toContainText("Only the beginning is shown.");
});

test("the answers and the model name a skipped clause, until it is mended", async ({ page }) => {
  await open(page, { kb: "q(a).\nq(b)\nq(c).", q: "q(X)", view: "model" });
  for (const name of ["Answers", "Progress"])
    await expect(region(page, name)).toContainText("skipped because of an error on line 2");
  await button(region(page, "Answers"), "line 2").click();
  await expect(editor(page)).toBeFocused();
  await replaceText(editor(page), "q(b).");
  await expect(page.getByText("skipped because")).toHaveCount(0);
});

test("a grammar rule is shown beside its clause, and a phrase has a parse tree", async ({ page }) => {
  await open(page, { kb: "s --> noun, [sings].\nnoun --> [wren].", q: "phrase(s, Words)" });
  const nodes = region(page, "Parse tree").getByRole("treeitem");
  await expect(nodes).toHaveText([/^s/, /^noun/, /^wren/, /^sings/]);
  await expect(nodes.last()).toHaveAccessibleName("sings, a word");
  await editor(page).press("ControlOrMeta+End");
  await expect(page.getByRole("note")).toHaveText("This grammar rule becomes noun([wren|S], S).");
});
