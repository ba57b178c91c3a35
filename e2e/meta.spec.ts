import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expectAccessibleInBothThemes } from "./support/axe";
import { button, editor, editorText, open, queryBox, region, replaceText, typeAtEnd } from "./support/page";
import { expect, test } from "./support/test";

const VANILLA = `prove(true).
prove((A & B)) ← prove(A) ∧ prove(B).
prove(H) ← (H ⇐ B) ∧ prove(B).
`;
const WIRES = `live(W) ⇐ connected_to(W, W1) & live(W1).
live(outside) ⇐ true.
connected_to(w6, w5) ⇐ ok(cb2).
connected_to(w5, outside) ⇐ true.
ok(X) ⇐ true.
`;
const PLAIN = `% Who can see.
sees(ann).
sees(bob) ← lit(l2).   % by the lamp
sees(cy) ← lit(l1) ∨ lit(l2).
lit(l1) ← lit(l2) ∧ up(s2).
lit(l2).
up(s1).`;

const rows = (page: Page) => region(page, "Answer clauses").getByRole("listitem").filter({ hasText: "γ" });
const reached = (page: Page) => rows(page).filter({ hasNot: page.locator("[data-upcoming=clause]") });
const baseTree = (page: Page) => region(page, "Base-level proof tree");
const atom = (page: Page, name: string | RegExp) => baseTree(page).getByRole("treeitem", { name });
const answers = (page: Page) => region(page, "Answers");

async function command(page: Page, name: string) {
  await button(page, "Interpreters").click();
  await page.getByRole("menuitem", { name }).click();
}

test("the text's walk through prove(live(w5)), and then a change to the interpreter", async ({ page }) => {
  await open(page, { kb: VANILLA + WIRES, q: "prove(live(w5))" });
  await expect(rows(page).last()).toContainText("γ₉");
  await button(page, "Start").click();
  const walk: [clause: string, answerClause: string, atoms: number][] = [
    ["line 3 with prove(H₁) ← (H₁ ⇐ B₁) ∧ prove(B₁)", "(live(w5) ⇐ B₁) ∧ prove(B₁)", 1],
    [
      "line 4 with live(W₂) ⇐ connected_to(W₂, W1₂) & live(W1₂)",
      "prove(connected_to(w5, W1₂) & live(W1₂))",
      3,
    ],
    ["line 2 with prove(A₃ & B₃)", "prove(connected_to(w5, W1₂)) ∧ prove(live(W1₂))", 3],
    ["line 3", "(connected_to(w5, W1₂) ⇐ B₄) ∧ prove(B₄) ∧ prove(live(W1₂))", 3],
    ["line 7 with connected_to(w5, outside) ⇐ true", "prove(true) ∧ prove(live(outside))", 3],
    ["line 1 with prove(true)", "prove(live(outside))", 3],
    ["line 3", "(live(outside) ⇐ B₅) ∧ prove(B₅)", 3],
    ["line 5 with live(outside) ⇐ true", "prove(true)", 3],
    ["line 1", "", 3],
  ];
  for (const [step, [clause, answerClause, atoms]] of walk.entries()) {
    await button(page, "Step").click();
    await expect(reached(page).last()).toContainText(`γ${"₁₂₃₄₅₆₇₈₉"[step]} yes ← ${answerClause}`.trimEnd());
    await expect(rows(page).nth(step)).toContainText(clause);
    await expect(baseTree(page).getByRole("treeitem", { name: /^(?!.*not yet reached)/ })).toHaveCount(atoms);
    await expect(atom(page, /connected_to\(w5, outside\).*proved/)).toHaveCount(step >= 4 ? 1 : 0);
  }
  await expect(atom(page, /live\(w5\).*proved/)).toBeVisible();

  await replaceText(editor(page), VANILLA.replace("← (H", "← H ≠ live(outside) ∧ (H") + WIRES);
  await expect(answers(page)).toContainText("Every derivation fails.");
  await replaceText(editor(page), VANILLA + WIRES);
  await replaceText(queryBox(page), "prove((live(w7) ∨ live(w5)))");
  await expect(answers(page)).toContainText("Every derivation fails.");
  await typeAtEnd(page, "prove((A ; B)) <- prove(B).");
  await expect(answers(page)).toContainText("1 answer. There are no more.");
  await expect(baseTree(page).getByRole("treeitem")).toHaveCount(4);
});

test("selecting at one level selects at the other, and lights the clause", async ({ page }) => {
  await open(page, { kb: VANILLA + WIRES, q: "prove(live(w5))" });
  await atom(page, /^connected_to/).click();
  await expect(region(page, "Answer clauses").getByRole("button", { expanded: true })).toContainText(
    "line 7",
  );
  await expect(editor(page).locator(".cm-line[class*=lit]")).toHaveText("connected_to(w5, outside) ⇐ true.");
  await rows(page).filter({ hasText: "γ₆" }).getByRole("button", { name: "line" }).click();
  await expect(atom(page, /^live\(outside/)).toHaveAttribute("aria-selected", "true");

  await button(baseTree(page), "Export").click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "SVG" }).first().click();
  expect((await download).suggestedFilename()).toBe("base-level-proof-tree-live-w5.svg");
  expect(readFileSync(await (await download).path(), "utf8")).toContain("connected_to");

  await expect(
    region(page, "Meta-level proof tree").getByRole("treeitem", { name: /^prove\(live\(w5/ }),
  ).toBeAttached();
});

test("the switch hides conjunction steps, the transport skips them, and a link keeps it", async ({
  page,
  freshPage,
}) => {
  await open(page, { kb: (VANILLA + WIRES).replaceAll("prove", "demo"), q: "demo(live(w5))" });
  await page.getByText("Hide conjunction steps").click();
  await expect(page.getByRole("slider")).toHaveAttribute("max", "8");
  await button(page, "Start").click();
  for (const step of [1, 3, 4]) {
    await button(page, "Step").click();
    await expect(page.getByRole("group", { name: "Transport" })).toContainText(`Step ${step} of 9`);
  }

  await button(page, "Share").click();
  await expect(page).toHaveURL(/#v1=/);
  const other = await freshPage();
  await other.goto(page.url());
  await expect(reached(other)).toContainText(["γ₀", "γ₁", "γ₃", "γ₄"]);
  await expect(reached(other)).toHaveCount(4);
});

test("a derivation of over 10,000 steps can be stepped at both levels", async ({ page }) => {
  const counting = `${VANILLA}prove((N is E)) ← N is E.\nn(2000) ⇐ true.\nn(N) ⇐ M is N + 1 & n(M).`;
  await open(page, { kb: counting, q: "prove(n(0))" });
  await expect(baseTree(page)).toContainText("of its 4,001 atoms");
  await expect(atom(page, /^n\(2000\)/)).toBeVisible();
  await page.getByRole("slider").fill("5001");
  await expect(atom(page, /^n\(1000\)/)).toBeVisible();
  await page.getByRole("group", { name: "Steps" }).evaluate((list) => list.scrollTo(0, 0));
  await rows(page).filter({ hasText: /^γ₁ / }).getByRole("button", { name: "line" }).click();
  await expect(atom(page, /^n\(0\)/)).toHaveAttribute("aria-selected", "true");
});

test("base-level clauses get a hint, and a model of their own", async ({ page }) => {
  await open(page, { kb: VANILLA + WIRES, q: "live(w5)", view: "model" });
  await expect(page.getByRole("tabpanel")).toContainText(/base level/i);
  await expect(page.getByRole("tabpanel")).toContainText(/fixed point/i);
  await page.getByRole("button", { name: "Ask prove(live(w5))" }).click();
  await expect(answers(page)).toContainText("1 answer.");
});

test("lift and lower change text and query together, and are undone together", async ({ page }) => {
  await open(page, { kb: PLAIN, q: "sees(P)" });
  await command(page, "Add an interpreter");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("has no clause for disjunction");
  await dialog.getByRole("radio", { name: /^Disjunction/ }).check();
  await expect(dialog).not.toContainText("has no clause for");
  await button(dialog, "Add").click();
  await expect(queryBox(page)).toHaveText("prove(sees(P))");
  await expect(editor(page)).toContainText("sees(bob) ⇐ lit(l2).   % by the lamp");
  await expect(answers(page)).toContainText("3 answers.");
  await expect(atom(page, /^sees\(ann/)).toBeVisible();

  await command(page, "Remove the interpreter");
  await expect(queryBox(page)).toHaveText("sees(P)");
  expect(await editorText(page)).toBe(PLAIN);
  await button(page, "Undo").click();
  await expect(queryBox(page)).toHaveText("prove(sees(P))");
  await editor(page).press("ControlOrMeta+z");
  await expect(queryBox(page)).toHaveText("sees(P)");
  expect(await editorText(page)).toBe(PLAIN);
});

test("a cut is not lifted, and the dialog says why", async ({ page }) => {
  await open(page, { kb: "a.\nb :- a, !.", q: "b" });
  await command(page, "Add an interpreter");
  await expect(page.getByRole("dialog")).toContainText("There is a cut (!) in line 2.");
  await expect(button(page.getByRole("dialog"), "Add")).toBeDisabled();
});

test("interpreters are compared, live, and a link restores the comparison", async ({ page, freshPage }) => {
  const cells = (on: Page, answer: string) => on.getByRole("row", { name: answer }).getByRole("cell");
  await open(page, { kb: PLAIN, q: "sees(P)" });
  await command(page, "Compare");
  await expect(cells(page, "P = cy")).toHaveText(["not provable", "proved", "not within depth 2"]);
  const bound = page.getByRole("slider", { name: "Depth bound" });
  await bound.fill("0");
  await expect(cells(page, "Compared with Vanilla")).toHaveText(["", "1 more", "1 fewer"]);
  await bound.press("ArrowRight");
  await expect(cells(page, "P = bob")).toHaveText(["proved", "proved", "proved"]);

  await replaceText(editor(page), `sees(P) ← sees(P).\n${PLAIN}`);
  await expect(cells(page, "P = ann")).toHaveText(["not known: paused", "not known: paused", "proved"]);
  await button(page, "Built-ins and call").click();
  await button(page, "Share").click();
  await expect(page).toHaveURL(/#v1=/);
  const other = await freshPage();
  await other.goto(page.url());
  await expect(cells(other, "P = ann")).toHaveText(["not known: paused", "proved"]);
  await expect(other.getByRole("slider", { name: "Depth bound" })).toHaveValue("1");
  await button(other, "Back to the derivation").click();
  await expect(region(other, "Answer clauses")).toBeVisible();
});

test("both levels, adding an interpreter and Compare are accessible in both themes", async ({ page }) => {
  await open(page, { kb: PLAIN, q: "sees(P)" });
  await command(page, "Add an interpreter");
  await expect(page.getByRole("dialog")).toContainText("prove(sees(P))");
  await expectAccessibleInBothThemes(page.getByRole("dialog"));
  await button(page.getByRole("dialog"), "Add").click();
  await expect(atom(page, /^sees/)).toBeVisible();
  await expectAccessibleInBothThemes(page);
  await command(page, "Compare");
  await expect(page.getByRole("columnheader", { name: "In the editor" })).toBeVisible();
  await expectAccessibleInBothThemes(page.getByRole("tabpanel"));
});
