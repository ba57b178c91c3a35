import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, editor, open, queryBox, region, replaceText } from "./support/page";
import { expect, test } from "./support/test";

const SLIDE = "p <- q.\nq.\nr <- s.\n";

const openPart = (page: Page, name: string) => page.getByRole("radio", { name, exact: true }).check();
const rows = (page: Page) => page.getByRole("table", { name: "Truth table" }).getByRole("row");
const chain = (atoms: number) => Array.from({ length: atoms - 1 }, (_, i) => `a${i + 1} <- a0.`).join("\n");

async function sharedLink(page: Page): Promise<string> {
  await button(page, "Share").click();
  await expect(page).toHaveURL(/#v1=/);
  return page.url();
}

test("the table marks the slide's models, follows a flip, and travels in a link", async ({
  page,
  freshPage,
}) => {
  await open(page, { kb: SLIDE, view: "semantics" });
  const chosen = region(page, "This interpretation");
  await expect(region(page, "Interpretations")).toContainText("3 of 16 interpretations are models");
  await expect(chosen).toContainText("The minimal model.");

  await button(chosen, "s").click();
  await expect(chosen).toContainText("Not a model. 1 clause is false.");
  await expect(chosen.getByRole("listitem")).toHaveText([/true\s*p ← q/, /true\s*q/, /false\s*r ← s/]);
  await expect(rows(page).and(page.locator("[aria-current]"))).toHaveText(/TTFT✗ falsifies r ← s/);
  await expectAccessible(page.getByRole("tabpanel"));

  await page.getByRole("group", { name: "Truth table" }).press("ArrowDown");
  await expect(chosen).toContainText("A model.");
  await page.getByRole("switch", { name: "Models only" }).check();
  const models = [/A model\?/, /TTFF✓ minimal model/, /TTTF✓ model/, /TTTT✓ model/];
  await expect(rows(page)).toHaveText(models);

  const second = await freshPage();
  await second.goto(await sharedLink(page));
  await expect(rows(second)).toHaveText(models);
  await expect(button(region(second, "This interpretation"), "r")).toHaveAttribute("aria-pressed", "true");
});

test("a clause leads to its line, and the table exports", async ({ page }) => {
  await open(page, { kb: SLIDE, view: "semantics" });
  await button(page, "line 3").click();
  await expect(editor(page)).toBeFocused();

  await button(region(page, "Interpretations"), "Export").click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "Download CSV" }).click();
  const csv = await readFile(await (await download).path(), "utf8");
  expect(csv).toContain("14,T,T,F,T,no,r ← s");
});

test("20 atoms scroll to the last row, and 21 keep one interpretation to edit", async ({ page }) => {
  await open(page, { kb: chain(20), view: "semantics" });
  await expect(region(page, "Interpretations")).toContainText(
    "524,289 of 1,048,576 interpretations are models",
  );
  await page.getByRole("switch", { name: "Models only" }).check();
  await expect(page.getByRole("table", { name: "Truth table" })).toHaveAttribute("aria-rowcount", "524290");
  await page
    .getByRole("group", { name: "Truth table" })
    .evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(button(page, "Interpretation 1,048,576")).toBeVisible();

  await replaceText(editor(page), chain(21));
  await expect(region(page, "Atoms")).toContainText("too many for the table");
  await button(region(page, "Atoms"), "a0").click();
  await expect(region(page, "This interpretation")).toContainText("20 clauses are false");
});

test("consequence stands beside both procedures, with a model in which the query is false", async ({
  page,
}) => {
  await open(page, { kb: SLIDE, q: "p", view: "semantics" });
  await openPart(page, "Consequence");
  await expect(region(page, "By the models")).toContainText("KB ⊨ g");
  await expect(region(page, "Top down")).toContainText("KB ⊢ g");
  await expect(region(page, "Bottom up")).toContainText("KB ⊢ g");

  await replaceText(queryBox(page), "r");
  await expect(region(page, "By the models")).toContainText("KB ⊭ g");
  await expect(region(page, "A model in which the query is false")).toContainText("{p, q}");
  const atoms = region(page, "True in all models?").getByRole("listitem");
  await expect(atoms).toHaveText([/p.*in all/, /q.*in all/, /r.*some \(2 of 3\)/, /s.*some \(1 of 3\)/]);
  await expectAccessible(page.getByRole("tabpanel"));

  await page.getByRole("textbox", { name: "Any atom" }).fill("enrolled(sam, cs422)");
  await expect(atoms).toHaveText([/enrolled\(sam, cs422\)only in some/]);
});

test("a loop is a fault of the search, which iterative deepening mends", async ({ page }) => {
  await open(page, { kb: "p <- p.\np.", q: "p", view: "semantics" });
  await openPart(page, "Consequence");
  const verdicts = region(page, "Does the query follow?");
  await expect(verdicts).toContainText("The search is at fault, not the logic");
  await expect(region(page, "By the models")).toContainText("KB ⊨ g");
  await button(verdicts, "Use iterative deepening").click();
  await expect(region(page, "Top down")).toContainText("Derived.");
});

test("the phone and pencil interpretation can be edited and shared", async ({ page, freshPage }) => {
  await open(page, { kb: "noisy(X) <- left_of(X, pencil).", view: "semantics" });
  await openPart(page, "Interpretation");
  await button(page, "Start from").click();
  await page.getByRole("menuitem", { name: "Phone and pencil" }).click();
  const sentences = page.getByRole("list", { name: "Your sentences" }).getByRole("listitem");
  await expect(sentences).toHaveText([/^✓/, /^✓/, /^✗/, /^✓/, /^✗/, /^✓/, /^✗/, /^✓/]);
  const truth = region(page, "What is true in this interpretation");
  await expect(truth).toContainText("when X is the scissors");
  await expectAccessible(page.getByRole("tabpanel"));

  await page.getByRole("checkbox", { name: "noisy(the scissors)" }).check();
  await expect(truth).toContainText("A model.");
  await page.getByRole("combobox", { name: "telephone denotes" }).selectOption({ label: "the pencil" });
  await expect(sentences.nth(1)).toHaveText(/^✗ false\s*noisy\(telephone\)/);
  await page.getByRole("textbox", { name: "Individual 3" }).fill("my pen");
  const box = page.getByRole("textbox", { name: "Atom or clause" });
  await box.fill("noisy(lid(phone))");
  await expect(truth).toContainText("Function symbols are not in this view");
  await box.fill("noisy(Y)");
  await box.press("Enter");
  await expect(sentences.nth(8)).toContainText("False when Y is my pen.");

  const second = await freshPage();
  await second.goto(await sharedLink(page));
  await expect(region(second, "What is true in this interpretation")).toContainText(
    "False when Y is my pen.",
  );
});

test("what is beyond Datalog is named, with a next move", async ({ page }) => {
  await open(page, { kb: "nat(0).\nnat(s(N)) <- nat(N).", view: "semantics" });
  const view = page.getByRole("tabpanel");
  await expect(view).toContainText("Function symbols are not in this view");
  await expect(button(view, "Go to line 2")).toBeVisible();
  for (const [text, words] of [
    ["p <- ~q.", "Negation is not"],
    ["p <- 1 < 2.", "Built-ins are not"],
    ["askable p.", "Askables are not"],
  ] as const) {
    await replaceText(editor(page), text);
    await expect(view).toContainText(words);
  }
  await button(view, "Open the minimal model").click();
  await expect(page.getByRole("tab", { name: "Minimal model" })).toHaveAttribute("aria-selected", "true");
});

test("the status line's sublogic says which clause keeps it out of the next smaller", async ({ page }) => {
  await open(page, { kb: "q(a).\np(X) <- q(X)." });
  await page.getByRole("button", { name: /Datalog/ }).click();
  await expect(page.getByRole("dialog")).toContainText(
    "line 2 has the variable X, so this knowledge base is not in the next kind, No variables",
  );
  await expectAccessible(page.getByRole("dialog"));
});
