import { appendFile, cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { expectAnswers, expectText } from "./documents";
import { button, editor, replaceText } from "./support/page";
import { PAGE_FOLDER, servePage } from "./support/server";
import { expect, test } from "./support/test";

test.use({ serviceWorkers: "allow" });

async function visit(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
}

for (const reload of [true, false]) {
  test(`after one visit every view works offline, ${reload ? "after" : "without"} a reload`, async ({
    page,
    watchdog,
  }) => {
    const site = await servePage();
    watchdog.allowOrigin(site.url);
    await visit(page, site.url);
    await site.close();
    if (reload) await page.reload();

    await expectAnswers(page, "Who = cai");
    for (const [tab, words] of [
      ["Search tree", "yes(cai)"],
      ["Minimal model", "Fixed point"],
      ["Semantics", "model"],
      ["Unify", "unifier"],
    ] as const) {
      await page.getByRole("tab", { name: tab }).click();
      await expect(page.getByRole("tabpanel", { name: tab })).toContainText(words);
      await expect(page.getByRole("alert")).toHaveCount(0);
    }
    await button(page, "Help").click();
    await expect(page.getByRole("dialog")).toContainText("Keyboard shortcuts");
    expect(await page.evaluate(() => [...document.fonts].map(({ status }) => status))).not.toContain("error");
  });
}

test("an update waits for the reader, and reloads no other tab", async ({
  page,
  context,
  watchdog,
}, info) => {
  const folder = info.outputPath("site");
  await cp(PAGE_FOLDER, folder, { recursive: true });
  const site = await servePage(folder);
  watchdog.allowOrigin(site.url);
  await visit(page, site.url);
  await replaceText(editor(page), "mine.");
  const lecture = await context.newPage();
  // A tab starts to listen for updates a moment after it opens.
  await Promise.all([lecture.waitForResponse("**/offline-*.js"), visit(lecture, site.url)]);
  await button(lecture, "Present").click();

  await appendFile(join(folder, "index.html"), '<p id="new" hidden></p>');
  const worker = await readFile(join(folder, "sw.js"), "utf8");
  await writeFile(join(folder, "sw.js"), worker.replace(/(index\.html["`],revision:["`])/, "$1new"));
  await page.evaluate(() => navigator.serviceWorker.ready.then((registration) => void registration.update()));
  await expect(page.getByText("A new version of Hornbook is ready.")).toBeVisible();
  await expect(page.locator("#new")).toHaveCount(0);

  await button(page, "Update now").click();
  await expect(page.locator("#new")).toHaveCount(1);
  await expectText(page, "mine.");
  await expect(lecture.getByText(/new version|was updated/)).toBeHidden();
  await button(lecture, "Stop presenting").click();
  await expect(lecture.locator("#new")).toHaveCount(0);
  await expect(lecture.getByText("Hornbook was updated in another tab.")).toBeVisible();
  await site.close();
});

test("a copy in a folder above leaves another copy working offline", async ({ page, watchdog }, info) => {
  const folder = info.outputPath("site");
  for (const copy of [folder, join(folder, "2025")]) await cp(PAGE_FOLDER, copy, { recursive: true });
  const site = await servePage(folder);
  watchdog.allowOrigin(site.url);
  await visit(page, `${site.url}2025/`);
  await visit(page, site.url);
  await site.close();
  await page.goto(`${site.url}2025/`);
  await expectAnswers(page, "Who = cai");
});
