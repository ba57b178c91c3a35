import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { fenced } from "../src/teaching/sheets/blocks";
import { expectAnswers, fileCommand } from "./documents";
import { expectAccessible, expectAccessibleInBothThemes } from "./support/axe";
import { button, editorText, queryBox, region, replaceText } from "./support/page";
import { expect, test } from "./support/test";

const GRAN = "gran(G, C) <- mum(G, Between) & mum(Between, C).";
const SHEET = [
  "---\nhide: model\n---\n# Week 2",
  fenced("kb", "picnic <- dry & free.\ndry.\nfree."),
  "<img src=x onerror=alert(1)> [bad](javascript:alert(1)) ![far](https://example.org/a.png)",
  "## Proof",
  fenced("question derivation points=2", "?picnic."),
  "## Gran",
  fenced("kb", "mum(ada, bea). mum(bea, cleo)."),
  "First [see the mothers](<#q=mum(M, C)>).",
  fenced("question clauses points=4", "?gran(G, C)."),
  fenced("solution", GRAN),
  fenced("trial", "mum(una, vi). mum(vi, wyn)."),
].join("\n\n");

const SHEET_LINK = `./#kb=${encodeURIComponent(SHEET)}`;

const question = (page: Page, number: number) => page.getByRole("group", { name: `Question ${number}` });
const answer = (page: Page, number: number) =>
  question(page, number).getByRole("textbox", { name: "Your answer" });

async function downloaded(page: Page, trigger: Locator): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return readFile(await download.path(), "utf8");
}

async function command(page: Page, name: string) {
  await button(page, "Sheet commands").click();
  await page.getByRole("menuitem", { name, exact: true }).click();
}

test("a student answers a sheet, keeps the answers through a correction, and hands in", async ({
  page,
  otherSite,
  watchdog,
}) => {
  test.slow();
  let sheet: string | undefined = SHEET;
  const course = await otherSite((_, response) =>
    response.writeHead(sheet ? 200 : 503, { "Access-Control-Allow-Origin": "*" }).end(sheet),
  );
  await page.goto(`./#src=${course}week2.md`);
  await expect(region(page, "Sheet")).toContainText(
    "<img src=x onerror=alert(1)> [bad](javascript:alert(1))",
  );
  await expect(region(page, "Sheet")).not.toContainText("Between");
  await expect(page.getByRole("tab")).toHaveText(["Derivation", "Search tree", "Semantics", "Unify"]);

  await replaceText(answer(page, 1), "yes <- picnic\nyes <- dry & free\nyes <-");
  await answer(page, 1).press("ControlOrMeta+Enter");
  await expect(region(page, "Feedback")).toContainText("line 3");
  await button(page, "Show me").click();
  await button(page, "dry").click();
  await page
    .getByRole("tabpanel")
    .getByRole("button", { name: /line 2/ })
    .click();
  await button(page, "Use my work").click();
  await expect(answer(page, 1).locator(".cm-line")).toHaveText([
    "yes ← picnic",
    "yes ← dry ∧ free",
    "yes ← free",
  ]);
  await expectAccessibleInBothThemes(region(page, "Sheet"));

  await page.getByRole("link", { name: "see the mothers" }).click();
  await expectAnswers(page, "M = bea, C = cleo");
  await replaceText(answer(page, 2), "gran(ada, cleo).");
  await button(question(page, 2), "Check").click();
  await expect(region(page, "Feedback")).toContainText("Partly right: 2 of 4");
  await button(region(page, "Feedback"), "Show me").click();
  await expect(queryBox(page)).toHaveText("gran(ada,cleo)");
  expect(await editorText(page)).toContain("mum(una, vi)");
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();

  sheet = SHEET.replace("## Gran", "## Grandmothers");
  await page.reload();
  await button(page, "Open it with my answers").click();
  await expect(page.getByRole("heading", { name: "Grandmothers" })).toBeVisible();
  await expect(answer(page, 2)).toHaveText("gran(ada, cleo).");
  await page.getByRole("textbox", { name: "Your name" }).fill("李 Wei");
  const handIn = await downloaded(page, button(page, "Hand in"));
  expect(handIn).toContain(fenced("answer id=grandmothers", "gran(ada, cleo)."));
  expect(handIn).toContain("student: 李 Wei");
  expect(handIn).not.toMatch(/Between|wyn/);

  sheet = undefined;
  watchdog.allowError(/503/);
  await page.goto("./#lesson=lists");
  await page.goto(`./#src=${course}week2.md`);
  await expect(page.getByText("This is your saved copy")).toBeVisible();
  await expect(answer(page, 2)).toHaveText("gran(ada, cleo).");
});

test("an instructor writes a sheet, and shares it without its solutions", async ({ page, freshPage }) => {
  test.slow();
  await page.goto("./");
  await fileCommand(page, "New sheet");
  const source = page.getByRole("textbox", { name: "Markdown of the sheet" });
  await expect(page.getByText("Ready to share")).toBeVisible();
  await replaceText(source, SHEET.replace("derivation", "derivaton"));
  await expect(page.getByRole("list", { name: "Problems of the sheet" })).toContainText(
    "Line 16 error derivaton",
  );
  await expect(source.locator(".cm-lintRange-error")).toContainText("question derivaton");
  await replaceText(source, `${SHEET}\n\n`);
  await expect(page).toHaveTitle("Week 2 · Hornbook");

  await page.getByText("Playground", { exact: true }).click();
  await replaceText(queryBox(page), "mum(ada, W)");
  await page.getByRole("tab", { name: "Search tree" }).click();
  await button(page, "Insert a link to the views").click();
  await expect(source).toContainText("[see it](<#q=mum(ada, W)&view=search>)");
  await expectAccessible(page);

  await button(page, "Share").click();
  await button(page, "The students’ copy").click();
  const student = await freshPage({ viewport: { width: 375, height: 667 } });
  await student.goto(await page.getByRole("textbox", { name: "Link", exact: true }).inputValue());
  await replaceText(answer(student, 2), "gran(X, Z) :- mum(X, Y), mum(Y, Z)");
  await button(question(student, 2), "Check").click();
  await expect(region(student, "Feedback")).toContainText("Right.");
  await expect(button(student, "Solution")).toHaveCount(0);
  await student.getByRole("link", { name: "see it" }).click();
  await expect(student.getByRole("tabpanel", { name: "Search tree" })).toBeFocused();
  expect(await downloaded(page, button(page, "Save this copy to a file"))).not.toMatch(/Between|wyn/);
});

test("an instructor marks a class", async ({ page }) => {
  await page.goto(SHEET_LINK);
  await command(page, "Mark a class");
  const handIn = (text: string) => strToU8(fenced("answer id=gran", text));
  const zip = zipSync({
    "ann_1_11_a.md": handIn(GRAN),
    "bo_2_12_a.md": handIn("gran(X, Y) <- mum(X, Y)."),
    "cy_3_13_a.md": handIn("gran(A, B) :- mum(A, B)"),
    "di_4_14_a.pdf": strToU8("%PDF-1.7"),
  });
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Choose files").click(),
  ]);
  await chooser.setFiles([
    { name: "submissions.zip", mimeType: "application/zip", buffer: Buffer.from(zip) },
    {
      name: "grades.csv",
      mimeType: "text/csv",
      buffer: Buffer.from("Student,ID,Week 2 (7)\nAnn,1,\nBo,2,\nDi,4,"),
    },
  ]);
  await expect(region(page, "Commonest wrong answers")).toContainText("2 studentsgran(X, Y) <- mum(X, Y).");
  await expect(page.getByRole("row", { name: /^di/ })).toContainText("Could not be read");
  await expect(page.getByText("cy matches nobody in the gradebook")).toBeVisible();
  await button(page, "ann, question 2: right, 4 of 4").press("ArrowDown");
  await expect(region(page, "Feedback")).toContainText("gran(ada, bea) is proved");
  await expectAccessibleInBothThemes(page);
  expect(await downloaded(page, button(page, "Download CSV"))).toContain(
    "ann,1,submissions.zip/ann_1_11_a.md,0,4,4,6",
  );
  expect(await downloaded(page, button(page, "Download the gradebook"))).toBe(
    "Student,ID,Week 2 (7)\nAnn,1,4\nBo,2,0\nDi,4,\n",
  );
});

test("a sheet prints alone, with or without its solutions", async ({ page }) => {
  await page.addInitScript(() => (window.print = () => (document.title = "printed")));
  await page.goto(SHEET_LINK);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("heading", { name: "Gran" })).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });
  await command(page, "Print with solutions");
  await expect(page).toHaveTitle("printed");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("note", { name: "Solution" })).toHaveText([/yes ← dry ∧ free/, GRAN]);
});
