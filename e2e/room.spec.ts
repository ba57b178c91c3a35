// What must be in sight, and clear of its neighbours, on a laptop and on a projector.
import type { Locator, Page } from "@playwright/test";
import { expectSaved, TWO_WIRES } from "./documents";
import { button, editor, open, queryBox, region, typeAtEnd } from "./support/page";
import { expect, test } from "./support/test";

test.use({ viewport: { width: 1024, height: 768 } });

const boxOf = async (part: Locator) => (await part.boundingBox())!;
const atom = (page: Page, name: string) => region(page, "Proof tree").getByRole("treeitem", { name });
const WHOLE = { ratio: 0.99 };

test("a proof tree opens whole where it can be read so", async ({ page }) => {
  await page.setViewportSize({ width: 1440, height: 800 });
  await page.goto("./#lesson=electrical-domain");
  for (const name of ["lit(l2)", "light(l2)", "live(outside)"])
    await expect(atom(page, name)).toBeInViewport(WHOLE);
});

test("a larger tree opens at its root, and then follows the steps", async ({ page }) => {
  await page.goto("./#lesson=electrical-domain");
  for (const name of ["lit(l2)", "light(l2)"]) await expect(atom(page, name)).toBeInViewport(WHOLE);
  await button(page, "Back").click();
  await expect(atom(page, "connected_to(w5, outside)")).toBeInViewport(WHOLE);
  await page.getByRole("tab", { name: "Search tree" }).click();
  await expect(page.getByRole("treeitem", { level: 1 })).toBeInViewport(WHOLE);
});

test("between a lesson and the house, the editor has nine lines, with the clause in use", async ({
  page,
}) => {
  await page.goto("./#lesson=electrical-domain");
  await expect(region(page, "The house").getByRole("switch").first()).toBeVisible();
  const inUse = editor(page).locator(".cm-line", { hasText: "live(outside)." });
  await expect(inUse).toBeInViewport(WHOLE);
  const { height } = await boxOf(page.locator(".cm-editor").first());
  expect(height / (await boxOf(inUse)).height).toBeGreaterThanOrEqual(9);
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
  expect(height).toBeLessThan(40);
});

test("the answers stand close under the query", async ({ page }) => {
  await open(page, { kb: TWO_WIRES, q: "live(A)" });
  const [query, answer] = [await boxOf(queryBox(page)), await boxOf(button(page, "A = w6"))];
  expect(answer.y - query.y - query.height).toBeLessThan(16);
});

test("a loop that fills the memory gets one notice", async ({ page }) => {
  test.slow();
  await open(page, { kb: "p(X) <- p(X) & q(X).\nq(a).", q: "p(a)" });
  await button(page, "Keep going").click();
  const answers = region(page, "Answers");
  await expect(answers.getByRole("alert")).toContainText(/A loop.*memory limit/, { timeout: 60_000 });
  expect((await boxOf(answers)).height).toBeLessThan(150);
});

test("a long unifier takes three lines between its answer clauses", async ({ page }) => {
  await open(page, { kb: "p(X).", q: `p([${Array.from({ length: 80 }, (_, i) => i).join(", ")}])` });
  const step = region(page, "Answer clauses").getByRole("button", { name: /^line 1 ·/ });
  expect((await boxOf(step)).height).toBeLessThan(80);
});

test("a long answer is written out once, under a chip of one line", async ({ page }) => {
  await open(page, { kb: `p(${"long_".repeat(30)}name).`, q: "p(X)" });
  await expect(region(page, "Answers")).toContainText("long_name");
  expect((await boxOf(page.getByRole("button", { name: /^X = long_/ }))).height).toBeLessThan(40);
});
