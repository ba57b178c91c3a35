// What must be in sight, and clear of its neighbours, on a laptop, a projector and a phone.
import type { Locator, Page } from "@playwright/test";
import { expectSaved, TWO_WIRES } from "./documents";
import { button, editor, open, queryBox, region, typeAtEnd } from "./support/page";
import { expect, test } from "./support/test";

test.use({ viewport: { width: 1024, height: 768 } });

const boxOf = async (part: Locator) => (await part.boundingBox())!;
const lines = (page: Page) => region(page, "Answer clauses").getByRole("listitem");
const nodes = (page: Page) => region(page, "Proof tree").getByRole("treeitem");
const atoms = (page: Page) => region(page, "Derived atoms").locator("[data-atom]");

/** Expects so many items, with all of each in sight. */
async function expectWhole(items: Locator, count: number): Promise<void> {
  await expect(items).toHaveCount(count);
  for (const item of await items.all()) await expect(item).toBeInViewport({ ratio: 0.95 });
}

test("a laptop shows the house's whole derivation, proof tree and model", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await page.goto("./#lesson=electrical-domain");
  await expectWhole(lines(page), 15);
  await expectWhole(nodes(page), 14);
  const line = await boxOf(editor(page).locator(".cm-line", { hasText: "live(outside)." }));
  expect((await boxOf(page.locator(".cm-editor").first())).height / line.height).toBeGreaterThanOrEqual(14);
  await page.getByRole("tab", { name: "Minimal model" }).click();
  await expectWhole(atoms(page), 29);
});

test("a projector shows the house's whole proof tree and model", async ({ page }) => {
  await page.goto("./#lesson=electrical-domain");
  await expect(nodes(page)).toHaveCount(14);
  await button(page, "Present").click();
  await page.keyboard.press("End");
  await expectWhole(nodes(page), 14);
  await page.keyboard.press("3");
  await expect(page.getByText("Round 0 of 6", { exact: true })).toBeVisible();
  await page.keyboard.press("End");
  await expectWhole(atoms(page), 29);
});

test("a phone shows the whole derivation and model of the two wires", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, { kb: TWO_WIRES, q: "live(A)" });
  await expectWhole(lines(page), 6);
  await page.getByRole("tab", { name: "Minimal model" }).click();
  await expectWhole(atoms(page), 5);
});

test("a tree is an outline until it has room to be drawn, and the reader can choose", async ({ page }) => {
  await page.goto("./#lesson=electrical-domain");
  const pane = region(page, "Proof tree");
  await expect(pane.getByRole("radio", { name: "Outline" })).toBeChecked();
  await button(pane, "Fill the window").click();
  await expect(pane.getByRole("radio", { name: "Drawn" })).toBeChecked();
  await expect(editor(page)).toBeHidden();
  await expectWhole(nodes(page), 14);
  await page.keyboard.press("Escape");
  await expect(editor(page)).toBeVisible();

  // A drawn tree that does not fit opens at its root, and follows the steps.
  await pane.getByText("Drawn").click();
  await expect(pane.getByRole("treeitem", { name: "lit(l2)" })).toBeInViewport({ ratio: 0.95 });
  await button(page, "Back").click();
  await expect(pane.getByRole("treeitem", { name: "connected_to(w5, outside)" })).toBeInViewport({
    ratio: 0.95,
  });
});

test("the labels of two digits stand clear of their clauses", async ({ page }) => {
  await page.goto("./#lesson=electrical-domain");
  const label = region(page, "Answer clauses").locator("span:has(+ *)", { hasText: /^γ(14|₁₄) $/ });
  const text = await boxOf(label.locator("> *"));
  const clause = await boxOf(label.locator("+ *"));
  expect(clause.x - text.x - text.width).toBeGreaterThan(8);
});

test("the longest status line takes two lines", async ({ page }) => {
  await open(page, { kb: "p.", q: "p" });
  await typeAtEnd(page, " q.");
  await expectSaved(page);
  const { height } = await boxOf(page.getByText(/^Only facts ·/).locator(".."));
  expect(height).toBeLessThan(48);
});

test("the query and its answers share a row", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await open(page, { kb: TWO_WIRES, q: "live(A)" });
  const [query, answer] = [await boxOf(queryBox(page)), await boxOf(button(page, "A = w6"))];
  expect(answer.x).toBeGreaterThan(query.x + query.width);
  expect(Math.abs(answer.y - query.y)).toBeLessThan(8);
});

test("a loop that fills the memory gets one notice", async ({ page }) => {
  test.slow();
  await open(page, { kb: "p(X) <- p(X) & q(X).\nq(a).", q: "p(a)" });
  await button(page, "Keep going").click();
  const answers = region(page, "Answers");
  await expect(answers.getByRole("alert")).toContainText(/A loop.*memory limit/, { timeout: 60_000 });
  await expect(
    answers.getByRole("alert").or(answers.getByRole("status").filter({ hasText: /loop/i })),
  ).toHaveCount(1);
});

test("a long unifier is written out only when its step is opened", async ({ page }) => {
  await open(page, { kb: "p(X).", q: `p([${Array.from({ length: 30 }, (_, i) => i).join(", ")}])` });
  await expect(lines(page).first()).toContainText("{…} line 1");
  await button(lines(page).first(), "line 1").click();
  await expect(lines(page).first()).toContainText("and the unifier {X₁/[0, 1, 2");
});

test("a long answer is written out once, under a chip of one line", async ({ page }) => {
  await open(page, { kb: `p(${"long_".repeat(30)}name).`, q: "p(X)" });
  await expect(region(page, "Answers")).toContainText("long_name");
  expect((await boxOf(page.getByRole("button", { name: /^X = long_/ }))).height).toBeLessThan(40);
});
