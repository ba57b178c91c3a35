import { expectAnswers, TWO_WIRES } from "./documents";
import { expectAccessible, expectAccessibleInBothThemes } from "./support/axe";
import { scriptsBeforeFirstAnswer } from "./support/first-script";
import { button, editor, open, queryBox, region, typeAtEnd } from "./support/page";
import { expect, test } from "./support/test";

const TABS = ["Derivation", "Search tree", "Minimal model", "Semantics", "Unify"];
const BUDGET_BYTES = 330_000;

test("a first visit shows a worked example, within the budget for script", async ({ page }) => {
  const sizes = await scriptsBeforeFirstAnswer(page);
  expect(sizes.length, "the page, its worker and the engine").toBeGreaterThanOrEqual(3);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(BUDGET_BYTES);
  await expect(region(page, "Answer clauses")).toContainText("yes(Who)");
  await expect(page).toHaveTitle("A first example · Hornbook");
});

test("the page's policy lets no script be written into it", async ({ page, watchdog }) => {
  watchdog.allowError(/Content.security.policy/i);
  await open(page, { kb: "p." });
  const refused = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener("securitypolicyviolation", (event) => resolve(event.originalPolicy));
        document.head.append(Object.assign(document.createElement("script"), { text: "document.title = 1" }));
      }),
  );
  expect(refused).toContain("script-src 'self';");
  await expect(page).toHaveTitle(/Hornbook/);
});

for (const [width, height] of [
  [1024, 768],
  [375, 667],
] as const) {
  test(`every view is accessible and fits in both themes, ${width} px wide`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await page.goto("./");
    await expectAnswers(page, "Who = cai");
    for (const name of TABS) {
      const tab = page.getByRole("tab", { name });
      await expect(tab).toBeInViewport({ ratio: 0.99 });
      await tab.click();
      await expect(page.getByRole("tabpanel", { name }).getByRole("region").first()).toBeVisible();
      await expectAccessibleInBothThemes(page);
      const { scrollWidth, scrollHeight } = await page.evaluate(() => {
        const { scrollWidth, scrollHeight } = document.documentElement;
        return { scrollWidth, scrollHeight };
      });
      expect([scrollWidth, scrollHeight], name).toEqual([width, height]);
    }
  });
}

test("on a phone the editor and the views take turns", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, { kb: `${TWO_WIRES}\n?live(B).`, q: "live(A)" });
  await expect(editor(page)).toBeHidden();
  await page.getByRole("radio", { name: "Editor" }).check();
  await expect(queryBox(page)).toBeHidden();
  await typeAtEnd(page, "\nlive(sun).");
  await expectAccessible(page);
  await button(page, "Run live(B)").click();
  await expectAnswers(page, "B = sun");
  await expect(editor(page)).toBeHidden();
});

test("arrow keys move among the tabs, but after a click they step", async ({ page }) => {
  await open(page, { kb: TWO_WIRES, q: "live(A)" });
  await page.getByRole("tab", { name: "Derivation" }).press("ArrowLeft");
  await expect(page.getByRole("tab", { name: "Unify", selected: true })).toBeFocused();
  await page.getByRole("tab", { name: "Derivation" }).click();
  await expect(page.getByText("Step 5 of 5", { exact: true })).toBeVisible();
  await page.keyboard.press("ArrowLeft");
  await expect(page.getByText("Step 4 of 5", { exact: true })).toBeVisible();
});

test("the theme and the editor's width are remembered", async ({ page }) => {
  await open(page, { kb: "p." });
  await button(page, "Theme").click();
  await page.getByRole("menuitemcheckbox", { name: "Dark" }).click();
  const splitter = page.getByRole("separator", { name: "Width of the editor" });
  await splitter.hover();
  await page.mouse.down();
  await page.mouse.move(720, 400);
  await page.mouse.up();
  await splitter.press("ArrowRight");
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  expect((await splitter.boundingBox())!.x).toBeCloseTo(0.52 * 1440, 0);
});

test("? lists the keys, unless it is being typed, and Help has them too", async ({ page }) => {
  await open(page, { kb: "p." });
  await typeAtEnd(page, "?");
  await expect(editor(page)).toHaveText("p.?");
  await button(page, "Help").press("?");
  await expect(
    page.getByRole("dialog", { name: "Keyboard shortcuts" }).getByText("Play or pause"),
  ).toBeInViewport();
  await page.keyboard.press("Escape");
  await button(page, "Help").press("Enter");
  const help = page.getByRole("dialog", { name: "Help" });
  await expect(help.getByRole("heading", { level: 3 })).toContainText([
    "Notation",
    "Keyboard shortcuts",
    "Glossary",
    "Credits",
  ]);
  await expectAccessible(help);
  await page.keyboard.press("Escape");
  await expect(button(page, "Help")).toBeFocused();
});
