import { expectAnswers, expectText, TWO_WIRES } from "./documents";
import { expectAccessible } from "./support/axe";
import { button, open, plainLink, queryBox, region, replaceText } from "./support/page";
import { expect, test } from "./support/test";

const LOAD_ERRORS = /ERR_FAILED|Failed to fetch dynamically imported module/;

test("a worker killed in mid-search is replaced, and nothing is lost", async ({ page }) => {
  const kb = "loop <- loop.\np(a).";
  await open(page, { kb, q: "p(X)" });
  await expectAnswers(page, "X = a");
  // The worker starts on the next query, and dies without a word, as one that runs out of memory does.
  await page.workers()[0]!.evaluate(() => {
    addEventListener("message", ({ data }: MessageEvent<{ kind: string }>) => {
      if (data.kind === "request") setTimeout(() => self.close());
    });
  });
  await replaceText(queryBox(page), "loop");
  await expect(page.getByText("The reasoning engine stopped, and was restarted.")).toBeVisible();
  await expect(button(page, "Keep going")).toBeVisible();
  await expectText(page, kb);
  await replaceText(queryBox(page), "p(Y)");
  await expectAnswers(page, "Y = a");
});

test("a worker that cannot start is reported, and can be run again", async ({ page, watchdog }) => {
  watchdog.allowError(/ERR_FAILED|worker/i);
  await page.route("**/worker-*.js", (route) => route.abort());
  await open(page, { kb: TWO_WIRES, q: "live(A)" });
  const notice = page.getByRole("alert").filter({ hasText: "The reasoning engine has stopped." });
  await expect(notice).toBeVisible();
  await expectText(page, TWO_WIRES);
  await expectAccessible(notice);
  await page.unrouteAll();
  await button(notice, "Run again").click();
  await expectAnswers(page, "A = w6");
  await expect(notice).toBeHidden();
});

test("a view that cannot be fetched says so, and leaves the rest working", async ({ page, watchdog }) => {
  watchdog.allowError(LOAD_ERRORS);
  await page.route("**/ModelView-*.js", (route) => route.abort());
  await open(page, { kb: TWO_WIRES, q: "live(A)", view: "model" });
  await expect(page.getByRole("alert")).toContainText("The Minimal model view could not be loaded.");
  await replaceText(queryBox(page), "live(B)");
  await expectAnswers(page, "B = w6");
  await page.unrouteAll();
  await button(page, "Reload").click();
  await expect(page.getByRole("tabpanel")).toContainText("outside");
  await expect(queryBox(page)).toHaveText("live(B)");
});

test("a menu that cannot be fetched says so, and Reload mends it", async ({ page, watchdog }) => {
  watchdog.allowError(LOAD_ERRORS);
  await page.route("**/overlays-*.js", (route) => route.abort());
  await open(page, { kb: TWO_WIRES, q: "live(A)" });
  await button(page, "File").click();
  await expect(page.getByRole("alert")).toContainText("Part of Hornbook could not be loaded.");
  await page.unrouteAll();
  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  await button(page, "File").click();
  await expect(page.getByRole("menu")).toBeVisible();
});

test("a part of the worker that cannot be fetched is not blamed on the query", async ({ page, watchdog }) => {
  watchdog.allowError(LOAD_ERRORS);
  await page.route("**/search-*.js", (route) => route.abort());
  await open(page, { kb: TWO_WIRES, q: "live(A)", view: "search" });
  await expect(page.getByRole("alert")).toContainText("Part of Hornbook could not be loaded.");
  await expectAnswers(page, "A = w6");
  await expect(page.getByRole("tabpanel")).toContainText("This view has no result");
  await page.unrouteAll();
  await button(page, "Reload").click();
  await expect(region(page, "Search tree")).toContainText("yes(A)");
});

test("a first script that cannot be fetched says so, and Reload mends it", async ({ page, watchdog }) => {
  watchdog.allowError(LOAD_ERRORS);
  await page.route("**/index-*.js", (route) => route.abort());
  await page.goto(plainLink({ kb: TWO_WIRES, q: "live(A)" }));
  await expect(page.getByRole("alert")).toContainText("Hornbook could not be loaded.");
  await page.unrouteAll();
  await button(page, "Reload").click();
  await expectAnswers(page, "A = w6");
});

test("a browser that is too old is told which ones will do", async ({ page }) => {
  await page.addInitScript(() => (CSS.supports = (condition: string) => !condition.includes(":has(")));
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText(/too old.*Safari 16\.4.*Edge 117.*Firefox 121/);
  await expect(page.getByRole("main")).toHaveCount(0);
});

test("Share and the keys work without the Popover API, as in Safari 16", async ({ page }) => {
  // That browser ignores the attributes and rejects the selector, so neither may be used.
  await page.route("**/assets/*.{js,css}", async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replaceAll(":popover-open", ":not-a-selector");
    await route.fulfill({ response, body });
  });
  await open(page, { kb: TWO_WIRES, q: "live(A)" });
  await button(page, "Share").click();
  await expect(region(page, "Sharing")).toContainText("It opens this knowledge base");
  await expect(page.locator("[popover], [popovertarget]")).toHaveCount(0);
  await page.keyboard.press("Tab");
  await expect(button(region(page, "Sharing"), "Close")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(region(page, "Sharing")).toBeHidden();
  await expect(button(page, "Share")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(region(page, "Sharing")).toBeVisible();
  await page.getByRole("tab", { name: "Derivation" }).click();
  await expect(region(page, "Sharing")).toBeHidden();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toBeVisible();
});
