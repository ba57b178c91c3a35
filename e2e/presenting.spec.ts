import type { Locator, Page } from "@playwright/test";
import { expectAnswers, TWO_WIRES } from "./documents";
import { expectAccessible } from "./support/axe";
import { button, editor, open, queryBox, region } from "./support/page";
import { expect, test } from "./support/test";

test.use({ viewport: { width: 1024, height: 768 } });
test.beforeEach(async ({ page }) => {
  await open(page, { kb: TWO_WIRES, q: "live(A)" });
  await expect(page.getByText("Step 5 of 5", { exact: true })).toBeVisible();
});

async function tabTo(page: Page, target: Locator): Promise<void> {
  for (let presses = 0; presses < 30; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press("Tab");
  }
  await expect(target).toBeFocused();
}

function typeSize(page: Page): Promise<number> {
  return queryBox(page).evaluate((element) => parseFloat(getComputedStyle(element).fontSize));
}

test("a lecture is given by keyboard alone", async ({ page }) => {
  const usual = await typeSize(page);
  await tabTo(page, button(page, "Present"));
  await page.keyboard.press("Enter");
  await expect(page.locator(":fullscreen")).toHaveCount(1);
  await expect(button(page, "File")).toBeHidden();
  expect(await typeSize(page)).toBeGreaterThanOrEqual(20);

  for (const key of ["Home", "PageDown", "PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(page.getByText("Step 2 of 5", { exact: true })).toBeVisible();
  await expect(editor(page)).toBeHidden();
  await expect(region(page, "Answer clauses").getByRole("listitem")).toHaveCount(3);
  await expect(region(page, "Answer clauses")).toContainText("with connected_to(w6, w5)");
  for (const part of [queryBox(page), button(page, "Step"), region(page, "Proof tree")])
    await expect(part).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);

  const presented = await typeSize(page);
  await page.keyboard.press("+");
  await expect.poll(() => typeSize(page)).toBeGreaterThan(presented);
  await page.keyboard.press("e");
  await expect(editor(page)).toContainText("live(outside).");
  await page.keyboard.press("3");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Minimal model");

  await page.keyboard.press("Escape");
  await expect(button(page, "Present")).toBeFocused();
  await expect(page.locator(":fullscreen")).toHaveCount(0);
  expect(await typeSize(page)).toBe(usual);
});

test("a presenter can type a query, go on clicking, and show the room a QR code", async ({ page }) => {
  await button(page, "Present").click();
  await queryBox(page).press("ControlOrMeta+a");
  await page.keyboard.type("live(outside)");
  await expect(page.getByText("Step 0 of 1", { exact: true })).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page.getByText("Step 1 of 1", { exact: true })).toBeVisible();

  await button(page, "Share").click();
  const code = page.getByRole("img", { name: "QR code of the link" });
  await expect(code).toBeInViewport({ ratio: 1 });
  expect((await code.boundingBox())!.width).toBeGreaterThan(450);
  await page.keyboard.press("Escape");
  await expect(code).toBeHidden();
  await expect(button(page, "Stop presenting")).toBeVisible();
});

test("a clicker goes on from the last step to the next derivation, and back", async ({ page }) => {
  await button(page, "Present").click();
  for (const key of ["End", "PageDown"]) await page.keyboard.press(key);
  await expect(page.getByText("Step 0 of 3", { exact: true })).toBeVisible();
  await page.keyboard.press("PageUp");
  await expect(page.getByText("Step 5 of 5", { exact: true })).toBeVisible();
});

test("leaving the full screen does not end the presentation, and F goes back to it", async ({ page }) => {
  await button(page, "Present").click();
  await expect(page.locator(":fullscreen")).toHaveCount(1);
  await page.evaluate(() => document.exitFullscreen());
  await expect(page.locator(":fullscreen")).toHaveCount(0);
  await expect(button(page, "Stop presenting")).toBeVisible();
  await page.keyboard.press("f");
  await expect(page.locator(":fullscreen")).toHaveCount(1);
});

test("Enter and Escape give the keys back to the view, and ? shows them all", async ({ page }) => {
  const selectedTab = page.getByRole("tab", { selected: true });
  await button(page, "Present").click();
  await queryBox(page).press("Enter");
  await page.keyboard.press("2");
  await expect(selectedTab).toHaveText("Search tree");
  await queryBox(page).press("Escape");
  await page.keyboard.press("1");
  await expect(selectedTab).toHaveText("Derivation");
  await expect(queryBox(page)).toHaveText("live(A)");
  await page.keyboard.press("?");
  for (const keys of ["Show or hide the editor", "Stop presenting", "Play or pause"])
    await expect(page.getByRole("dialog").getByText(keys)).toBeInViewport({ ratio: 1 });
});

test("Why not? and a query are typed without a pointer, and Escape closes only the tool", async ({
  page,
}) => {
  const tool = region(page, "Debugging a missing answer");
  await button(page, "Present").click();
  await page.keyboard.press("w");
  await expect(tool.getByRole("textbox")).toBeFocused();
  await page.keyboard.type("conected_to(a, b)\n");
  await expect(tool).toContainText("Did you mean connected_to?");
  await page.keyboard.press("Escape");
  await expect(tool).toBeHidden();
  await page.keyboard.press("w");
  await expect(tool.getByRole("textbox")).toBeFocused();
  await page.keyboard.press("Enter");
  await page.keyboard.press("q");
  await page.keyboard.type("live(w5)", { delay: 20 });
  await expect(queryBox(page)).toHaveText("live(w5)");
  await expectAnswers(page, "yes");
});

test("H shows the house and puts it away", async ({ page }) => {
  await page.goto("./#lesson=electrical-domain");
  await expect(button(page, "House")).toBeVisible();
  await button(page, "Present").click();
  await page.keyboard.press("h");
  await expect(region(page, "The house")).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("h");
  await expect(region(page, "The house")).toBeHidden();
});

test("beside the editor, the proof tree, its Export and the presenter's tools stay in sight", async ({
  page,
}) => {
  await button(page, "Present").click();
  for (const key of ["End", "e"]) await page.keyboard.press(key);
  await expect(button(page, "Editor (E)")).toHaveAttribute("aria-pressed", "true");
  const tree = region(page, "Proof tree");
  for (const part of [
    tree.getByRole("treeitem").last(),
    button(tree, "Export"),
    button(page, "Stop presenting"),
  ])
    await expect(part).toBeInViewport({ ratio: 0.99 });
});
