import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, open, region } from "./support/page";
import { expect, test } from "./support/test";

const NINE = "a ← b ∧ c.\na ← e ∧ f.\nb ← f ∧ k.\nc ← e.\nd ← k.\ne.\nf ← j ∧ e.\nf ← c.\nj ← c.";

const node = (page: Page, name: string | RegExp) =>
  region(page, "Search tree").getByRole("treeitem", { name });
const lastRow = (page: Page) =>
  region(page, "Answer clauses").getByRole("listitem").filter({ hasText: "γ" }).last();
const clauses = (page: Page) => page.getByRole("group", { name: "Choose a clause" });

/** Selects an atom, chooses the clause on a line, and expects the answer clause that this gives. */
async function resolve(page: Page, atom: string, line: number, expected: string) {
  await button(page.getByRole("group", { name: "Select an atom" }), atom)
    .first()
    .click();
  await clauses(page)
    .getByRole("button", { name: `line ${line} ` })
    .click();
  await expect(lastRow(page)).toContainText(expected);
}

test.describe("with a clipboard", () => {
  test.use({ permissions: ["clipboard-read", "clipboard-write"] });

  test("the slides' failing derivation is made by hand, and a link restores it", async ({
    page,
    freshPage,
  }) => {
    await open(page, { kb: NINE, q: "a" });
    await button(page, "Let me choose").click();
    await resolve(page, "a", 1, "γ₁ yes ← b ∧ c");
    await resolve(page, "b", 3, "γ₂ yes ← f ∧ k ∧ c");
    await resolve(page, "f", 8, "γ₃ yes ← c ∧ k ∧ c");
    await resolve(page, "c", 4, "γ₄ yes ← e ∧ k ∧ c");
    await resolve(page, "e", 6, "γ₅ yes ← k ∧ c");
    await button(page, "k").click();
    await expect(lastRow(page)).toContainText("no clause for k");
    await button(page, "Hint").click();
    await expect(lastRow(page)).toContainText("dead end");
    await expectAccessible(page.getByRole("tabpanel"));

    await button(page, "Share").click();
    await expect(page).toHaveURL(/#v1=/);
    const other = await freshPage();
    await other.goto(page.url());
    await expect(lastRow(other)).toContainText("γ₅ yes ← k ∧ c");
    await button(other, "Undo").click();
    await expect(lastRow(other)).toContainText("γ₄ yes ← e ∧ k ∧ c");
  });
});

test("the slides' successful derivation is made by hand, the last steps by keyboard", async ({ page }) => {
  await open(page, { kb: NINE, q: "a" });
  await button(page, "Let me choose").click();
  await resolve(page, "a", 2, "γ₁ yes ← e ∧ f");
  await resolve(page, "e", 6, "γ₂ yes ← f");
  await resolve(page, "f", 8, "γ₃ yes ← c");
  for (const line of [4, 6]) {
    await expect(clauses(page).getByRole("button", { name: `line ${line} ` })).toBeFocused();
    await page.keyboard.press("Enter");
  }
  await expect(lastRow(page)).toContainText("γ₅ yes ←");
  await expect(lastRow(page)).toContainText("This is an answer");
});

test("a student branches from an earlier step, and lets the machine finish", async ({ page }) => {
  await open(page, { kb: NINE, q: "a" });
  await button(page, "Let me choose").click();
  await resolve(page, "a", 1, "γ₁ yes ← b ∧ c");
  await resolve(page, "c", 4, "γ₂ yes ← b ∧ e");
  await button(page, "Start").click();
  await resolve(page, "a", 2, "γ₁ yes ← e ∧ f");
  await button(page, "Finish for me").click();
  await expect(lastRow(page)).toContainText("This is an answer");
});

test("a clause that does not unify shows its clash, and practice checks the unifier", async ({ page }) => {
  await open(page, { kb: "in(kim, r1).\nin(X, Y) <- part(Z, Y) & in(X, Z).", q: "in(alan, B)" });
  await button(page, "Let me choose").click();
  await clauses(page).getByRole("button", { name: "line 1 " }).click();
  await expect(clauses(page)).toContainText("alan is not kim");
  await page.getByRole("combobox", { name: "Practice" }).selectOption("unifier");
  await clauses(page).getByRole("button", { name: "line 2 " }).click();
  const field = page.getByRole("textbox", { name: "Your unifier" });
  await field.fill("{X1/alan}");
  await field.press("Enter");
  await expect(clauses(page)).toContainText("That is not a unifier");
  await field.fill("{X1/alan, B/Y1}");
  await field.press("Enter");
  await expect(lastRow(page)).toContainText("γ₁ yes(B) ← part(Z₁, B) ∧ in(alan, Z₁)");
});

test("the search is replayed with its backtracking and frontier, and a node opens its derivation", async ({
  page,
}) => {
  await open(page, { kb: "p <- q.\np <- r.\nr.", q: "p", view: "search" });
  await expect(page.getByText("Step 4 of 4", { exact: true })).toBeVisible();
  await expectAccessible(page.getByRole("tabpanel"));
  await button(page, "Start").click();
  await expect(page.getByRole("list", { name: "Frontier" }).getByRole("listitem")).toHaveText([
    "yes ← q",
    "yes ← r",
  ]);
  await button(page, "Step").click();
  await expect(region(page, "This answer clause")).toContainText("no clause for q");
  await button(page, "Step").click();
  await expect(page.getByRole("tabpanel")).toContainText("Backtrack to yes ← p");
  await node(page, /\bq\b/).click();
  await button(page, "Open its derivation").click();
  await expect(lastRow(page)).toContainText("γ₁ yes ← q");
});

test("a bound is never a no, and one click shows where it cut off", async ({ page }) => {
  await open(page, { kb: "p <- p.", q: "p" });
  await button(page, "Depth first").click();
  await page.getByRole("textbox", { name: "Depth bound" }).fill("3");
  await expectAccessible(page.getByRole("dialog"));
  await page.keyboard.press("Escape");
  await expect(region(page, "Answers")).toContainText("The bound cut the search off");
  await page.getByRole("tab", { name: "Search tree" }).click();
  await expect(node(page, /cut off/)).toHaveCount(1);
  await button(page, "Show where").click();
  await expect(lastRow(page)).toContainText("This derivation is cut off.");
});

test("a cut greys out what it removes, and refuses another strategy", async ({ page }) => {
  await open(page, { kb: "p(X) :- q(X), !.\np(c).\nq(a).\nq(b).", q: "p(W)", view: "search" });
  await expect(node(page, /removed by a cut/)).toHaveCount(2);
  await button(page, "Depth first").click();
  await page.getByRole("radio", { name: /Breadth first/ }).check();
  await page.keyboard.press("Escape");
  await expect(region(page, "Answers")).toContainText("The cut (!) on line 1");
  await button(page, "Search depth first from the left").click();
  await expect(button(page, "W = a")).toBeVisible();
});
