import type { Page } from "@playwright/test";
import released from "../src/sharing/testing/released-storage.json" with { type: "json" };
import {
  documentMenu,
  expectAnswers,
  expectSaved,
  expectText,
  fileCommand,
  openKept,
  rename,
} from "./documents";
import { expectAccessible } from "./support/axe";
import { button, editor, open, queryBox, replaceText, typeAtEnd } from "./support/page";
import { expect, test } from "./support/test";

async function startOwn(page: Page, name: string, text: string): Promise<void> {
  await fileCommand(page, "New");
  await expectText(page, "");
  await replaceText(editor(page), text);
  await rename(page, name);
}

async function secondTab(page: Page): Promise<Page> {
  const tab = await page.context().newPage();
  await tab.goto("./");
  return tab;
}

test("text, query and view survive a reload", async ({ page }) => {
  await page.goto("./");
  await replaceText(editor(page), "p(a).");
  await replaceText(queryBox(page), "p(X)");
  await page.getByRole("tab", { name: "Minimal model" }).click();
  await page.reload();
  await expectText(page, "p(a).");
  await expectAnswers(page, "X = a");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Minimal model");
});

for (const [size, lines] of [
  ["short", 1],
  ["long", 20_000],
] as const) {
  test(`a ${size} text survives a tab closed in mid-edit`, async ({ page, context }) => {
    await page.goto("./");
    const buffer = Buffer.from("% a line of comment\n".repeat(lines));
    await page.locator("input[type=file]").setInputFiles({ name: "a.pl", mimeType: "text/plain", buffer });
    await expectSaved(page);
    await typeAtEnd(page, "last(word).");
    await page.close();
    const next = await context.newPage();
    await next.goto("./");
    await replaceText(queryBox(next), "last(X)");
    await expectAnswers(next, "X = word");
  });
}

test("knowledge bases are made, renamed, duplicated, deleted and brought back", async ({ page }) => {
  await page.goto("./");
  await startOwn(page, "First", "one.");
  await startOwn(page, "Second", "two.");
  await fileCommand(page, "Duplicate");
  await expect(page).toHaveTitle("Second (copy) · Hornbook");
  await typeAtEnd(page, " three.");
  await fileCommand(page, "Delete");
  await expectText(page, "two.");
  await button(page, "Undo").click();
  await expectText(page, "two. three.");
  await openKept(page, "Second");
  await fileCommand(page, "Delete");
  await expect(button(page, "Undo")).toBeVisible();

  await page.reload();
  await openKept(page, "First");
  await expectText(page, "one.");
  await documentMenu(page).click();
  await expect(page.getByRole("menuitemcheckbox")).toHaveText([/^First\d/, /^Second \(copy\)\d/]);
  await expectAccessible(page);
});

test("markup in a name stays text", async ({ page }) => {
  const name = `<img src=x onerror="alert(1)"></title>`;
  await open(page, { kb: "p." });
  await rename(page, name);
  await expect(documentMenu(page)).toHaveText(name);
  await expect(page).toHaveTitle(`${name} · Hornbook`);
  await fileCommand(page, "Delete");
  await expect(page.getByText(`“${name}” was deleted.`)).toBeVisible();
  await expect(page.locator("img")).toHaveCount(0);
});

test("two tabs on one knowledge base follow each other", async ({ page }) => {
  await page.goto("./");
  await startOwn(page, "Shared", "a.");
  await expectSaved(page);
  const tab = await secondTab(page);
  await typeAtEnd(tab, " b.");
  await expectText(page, "a. b.");
  await typeAtEnd(page, " c.");
  await replaceText(queryBox(tab), "a");
  await expectText(tab, "a. b. c.");
  await tab.reload();
  await expectText(tab, "a. b. c.");
});

test("two tabs that edit at once keep both versions", async ({ page, context }) => {
  // Tabs that do not hear of each other's edits are as good as simultaneous.
  await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => undefined));
  await page.goto("./");
  await startOwn(page, "Shared", "a.");
  await expectSaved(page);
  const tab = await secondTab(page);
  await expectText(tab, "a.");
  await typeAtEnd(page, " left.");
  await expectSaved(page);
  await typeAtEnd(tab, " right.");
  await expect(tab.getByText("was edited in two tabs at once")).toBeVisible();
  await expectSaved(tab);

  await tab.reload();
  await expectText(tab, "a. right.");
  await expect(documentMenu(tab)).toHaveText("Shared (other version)");
  await openKept(tab, "Shared");
  await expectText(tab, "a. left.");
});

test("with storage blocked the page says so, works, and keeps edits while it is open", async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches", "BroadcastChannel"])
      Object.defineProperty(window, name, { get });
    Object.defineProperty(navigator, "serviceWorker", { get });
  });
  await open(page, { kb: "p(a).", q: "p(X)" });
  await expect(page.getByRole("alert")).toContainText("storage is blocked");
  await typeAtEnd(page, " p(b).");
  await expectAnswers(page, "X = b");
  await expect(page.getByText("Not saved", { exact: true })).toBeVisible();
  await expectAccessible(page);
  await fileCommand(page, "New");
  await openKept(page, "p");
  await expectText(page, "p(a). p(b).");

  const asking = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await asking).type()).toBe("beforeunload");
  await (await asking).accept();
});

test("with storage full the page says so, and saves again when there is room", async ({ page, context }) => {
  await open(page, { kb: "p." });
  const browser = await context.newCDPSession(page);
  const { origin } = new URL(page.url());
  await browser.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await typeAtEnd(page, " q.");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await page.reload();
  await expectText(page, "p. q.");

  await browser.send("Storage.overrideQuotaForOrigin", { origin });
  await typeAtEnd(page, " r.");
  await expectSaved(page);
  await expect(page.getByRole("alert")).toBeHidden();
  await page.reload();
  await expectText(page, "p. q. r.");
});

test("what a released version stored still opens", async ({ page }) => {
  // An embedded page gives the origin without touching its storage.
  await page.goto("./#kb=&embed");
  await page.evaluate(({ local, database }) => {
    for (const [key, value] of Object.entries(local)) localStorage.setItem(key, JSON.stringify(value));
    const request = indexedDB.open("hornbook");
    request.onupgradeneeded = () => {
      const store = request.result.createObjectStore("knowledge-bases");
      for (const [key, value] of Object.entries(database)) store.put(value, key);
      store.put({ version: 99 }, "entry:later");
    };
    return new Promise<void>((resolve) => (request.onsuccess = () => resolve(request.result.close())));
  }, released);
  await page.goto("./");
  await expectText(page, released.database["text:k3j9"]);
  await expect(page.getByText("Step 3 of 5", { exact: true })).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await openKept(page, "Closed in mid-edit");
  await expectText(page, "p ← q. q.");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Minimal model");
});
