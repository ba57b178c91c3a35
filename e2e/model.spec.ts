import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, editor, open, region, replaceText } from "./support/page";
import { expect, test } from "./support/test";

const TWO_WIRES = `live(Y) <- connected_to(Y, Z) & live(Z).
live(outside).
connected_to(w6, w5).
connected_to(w5, outside).`;
const NINE = "a <- b & c.\na <- e & f.\nb <- f & k.\nc <- e.\nd <- k.\ne.\nf <- j & e.\nf <- c.\nj <- c.";

const progress = (page: Page) => region(page, "Progress");
const tables = (page: Page) => region(page, "Derived atoms");
const row = (page: Page, atom: string) => tables(page).locator(`[data-atom="${atom}"]`);
const offered = (page: Page) =>
  region(page, "Applicable clause instances").getByRole("button", { name: /line \d/ });

/** Expects the atoms that the tables hold at the step that is shown. */
async function expectAtoms(page: Page, expected: string[]): Promise<void> {
  const rows = tables(page).locator("[data-atom]:not([data-state=upcoming])");
  await expect
    .poll(() => rows.evaluateAll((all) => all.map(({ dataset }) => dataset.atom)))
    .toEqual(expected);
}

/** Opens the link that Share makes in another page. */
async function share(page: Page, other: Page): Promise<void> {
  await button(page, "Share").click();
  await expect(page).toHaveURL(/#v1=/);
  await other.goto(page.url());
}

test("the model grows by rounds and by atoms, and a link restores the step", async ({ page, freshPage }) => {
  await open(page, { kb: TWO_WIRES, q: "live(A)", view: "model" });
  await expect(progress(page)).toContainText("Fixed point");
  await expect(tables(page).getByRole("cell", { name: "answers the query" })).toHaveCount(3);
  await expect(page.getByRole("table", { name: "connected_to/2" }).getByRole("cell")).toHaveText([
    "w6",
    "w5",
    "1",
    "w5",
    "outside",
    "1",
  ]);
  await row(page, "live(w6)").click();
  await expect(progress(page)).toContainText("live(w6) ← connected_to(w6, w5) ∧ live(w5)");
  await expect(tables(page).locator("[data-premise]")).toHaveCount(2);
  await expectAccessible(page.getByRole("tabpanel"));

  await button(page, "Start").click();
  await expectAtoms(page, []);
  await button(page, "Step").click();
  await expectAtoms(page, ["live(outside)", "connected_to(w6, w5)", "connected_to(w5, outside)"]);
  await tables(page).getByText("By atom").click();
  await button(page, "Step").click();
  await expect(progress(page)).toContainText("Step 4, in round 2, adds live(w5)");
  await row(page, "live(w5)").click();
  await button(page, "Show its proof tree").click();

  const other = await freshPage();
  await share(page, other);
  await expect(progress(other)).toContainText("Step 4, in round 2, adds live(w5)");
  await expect(region(other, "Proof tree").getByRole("treeitem")).toHaveCount(3);
});

test("rows open proof trees, point at their clauses, and are lit from the editor", async ({ page }) => {
  await open(page, { kb: TWO_WIRES, view: "model" });
  await row(page, "live(w5)").click();
  await button(page, "Show its proof tree").click();
  await expect(region(page, "Proof tree").getByRole("treeitem")).toHaveCount(3);
  await expect(page.locator(".cm-line.cm-lit")).toContainText("live(Y)");
  await page.getByRole("table", { name: "live/1" }).press("ArrowDown");
  await expect(region(page, "Proof tree").getByRole("treeitem")).toHaveCount(5);

  await button(progress(page), "line 1").click();
  await expect(editor(page)).toBeFocused();
  await expect(tables(page).locator("[data-lit]")).toHaveCount(2);
});

test("the filter takes text or an atom, and the export follows it", async ({ page }) => {
  await open(page, { kb: TWO_WIRES, view: "model" });
  const filter = page.getByRole("searchbox", { name: "Filter" });
  await filter.fill("nothing");
  await button(page, "Clear the filter").click();
  await filter.fill("w6");
  await expectAtoms(page, ["live(w6)", "connected_to(w6, w5)"]);
  await filter.fill("connected_to(X, outside)");
  await expectAtoms(page, ["connected_to(w5, outside)"]);

  await button(tables(page), "Export").click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "Download CSV" }).click();
  const lines = (await readFile(await (await download).path(), "utf8")).trim().split(/\r?\n/);
  expect(lines).toHaveLength(2);
  expect(lines[1]).toContain("connected_to(w5, outside)");
});

test("atoms with variables are general or ground, over an invented constant if need be", async ({ page }) => {
  await open(page, { kb: "p(X). q <- p(Y).", view: "model" });
  await expectAtoms(page, ["q", "p(X)"]);
  await page.getByText("Ground instances").click();
  await expectAtoms(page, ["q", "p(c)"]);
  await expect(progress(page)).toContainText("c is invented");
});

test("an infinite model pauses and keeps going, and a cut is named", async ({ page }) => {
  await open(page, { kb: "nat(z). nat(s(N)) <- nat(N).", view: "model" });
  await expect(progress(page)).toContainText("limit of 100 rounds");
  await button(progress(page), "Keep going").click();
  await expect(progress(page)).toContainText("limit of 1,000 rounds");

  await replaceText(editor(page), "q.\np :- q, !.");
  await expect(progress(page).getByRole("alert")).toContainText(/A cut.*line 2/);
  await expectAtoms(page, ["q"]);
  await expectAccessible(page.getByRole("tabpanel"));
});

test("a join that explodes can be stopped", async ({ page }) => {
  await open(page, { kb: "n(X) <- between(1, 999, X).\np(D) <- n(A) & n(B) & n(C) & n(D).", view: "model" });
  await button(progress(page), "Stop").click();
  await expect(progress(page)).toContainText("Stopped after 1,998 atoms");
});

test("half a million rows can be scrolled to their end", async ({ page }) => {
  const edges = Array.from({ length: 999 }, (_, i) => `edge(n${i}, n${i + 1}).`).join("\n");
  await open(page, {
    kb: `${edges}\npath(X, Y) <- edge(X, Y).\npath(X, Z) <- path(X, Y) & edge(Y, Z).`,
    view: "model",
  });
  await expect(progress(page)).toContainText("500,499 atoms are the minimal model", { timeout: 60_000 });
  await page.getByRole("group", { name: "path/2" }).evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await row(page, "path(n0, n999)").click();
  await expect(progress(page)).toContainText("← path(n0, n998) ∧ edge(n998, n999)");
  expect(await tables(page).getByRole("row").count()).toBeLessThan(150);
});

test("under an interpreter the base level's model comes first", async ({ page }) => {
  const vanilla = "prove(true).\nprove(A & B) <- prove(A) & prove(B).\nprove(H) <- (H <= B) & prove(B).";
  await open(page, {
    kb: `${vanilla}\nwet <= rain & out.\nrain <= true.\nout <= true.`,
    q: "prove(wet)",
    view: "model",
  });
  await expectAtoms(page, ["rain", "out", "wet"]);
  await expect(row(page, "wet")).toContainText("✓");
  await page.getByRole("radiogroup", { name: "Level" }).getByText("Meta level").click();
  await expect(progress(page)).toContainText("may be infinite", { timeout: 60_000 });
});

test("choosing by hand reaches the same fixed point, with undo, links and the machine's help", async ({
  page,
  freshPage,
}) => {
  await open(page, { kb: NINE, q: "a", view: "model" });
  await button(page, "Let me choose").click();
  await expect(offered(page)).toHaveText(["e line 6"]);
  await offered(page).click();
  await expect(offered(page)).toHaveText(["c ← e line 4"]);
  await page.keyboard.press("Enter");
  await expect(offered(page)).toHaveText(["f ← c line 8", "j ← c line 9"]);
  await page.keyboard.press("Enter");
  await expect(progress(page)).toContainText("C = {e, c, f}");
  await button(region(page, "Applicable clause instances"), "Undo").click();
  await offered(page).filter({ hasText: "f ← c" }).focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await offered(page).filter({ hasText: "f ← j ∧ e" }).click();
  await expect(offered(page)).toHaveText(["a ← e ∧ f line 2"]);
  await expectAccessible(page.getByRole("tabpanel"));

  const other = await freshPage();
  await share(page, other);
  await row(other, "f").click();
  await expect(progress(other)).toContainText("f ← j ∧ e");
  await offered(other).click();
  await expect(progress(other)).toContainText(/C = \{e, c, j, f, a\}.*Fixed point/);

  await button(other, "Back").click();
  await button(other, "Back").click();
  await expect(offered(other)).toHaveCount(2);
  await button(other, "Finish for me").click();
  await expect(progress(other)).toContainText(/C = \{e, c, j, f, a\}.*Fixed point/);
});
