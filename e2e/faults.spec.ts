import { expectAnswers, expectText, TWO_WIRES } from "./documents";
import { expectAccessible } from "./support/axe";
import { button, open, queryBox, replaceText } from "./support/page";
import { expect, test } from "./support/test";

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
  watchdog.allowError(/ERR_FAILED|could not be fetched/);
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
