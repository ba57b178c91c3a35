import type { Locator } from "@playwright/test";
import { writeLink } from "../src/sharing/link";
import { button, editor, openTab, queryBox, region, replaceText } from "./support/page";
import { expect, test } from "./support/test";

test("markup in names, comments, output and titles stays text in every view", async ({ page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  const name = `'${markup}'`;
  const text = `# ${markup}\n% ${markup}\n% ask p(${name}).\np(${name}) <- ${name}.\n${name}.`;
  const expectAsText = async (place: Locator) => {
    await expect(place).toContainText(markup);
    await expect(page.locator("img")).toHaveCount(0);
  };
  await page.goto(`./${writeLink({ text, name: markup, query: "p(X)" })}`);
  await expect(page).toHaveTitle(`${markup} · Hornbook`);
  for (const place of [
    page.getByRole("banner"),
    editor(page),
    region(page, "Answers"),
    region(page, "Proof tree"),
  ])
    await expectAsText(place);

  await button(page, "Show how").click();
  await expectAsText(page.getByRole("tabpanel", { name: "Unify" }));
  for (const tab of ["Search tree", "Minimal model", "Semantics"])
    await expectAsText(await openTab(page, tab));
  for (const part of ["Consequence", "Interpretation"]) {
    await page.getByRole("radio", { name: part, exact: true }).check();
    await expectAsText(page.getByRole("tabpanel"));
  }
  await expectAsText(await openTab(page, "Derivation"));
  await button(page, "Let me choose").click();
  await expectAsText(page.getByRole("tabpanel"));

  await replaceText(queryBox(page), `write(${name}) & X is ${name}`);
  await expectAsText(region(page, "Answers").locator("samp"));
  await expectAsText(region(page, "Answers").getByRole("alert"));
});
