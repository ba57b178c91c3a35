import type { IncomingHttpHeaders } from "node:http";
import { expectAnswers, expectText, TWO_WIRES } from "./documents";
import { expectAccessible } from "./support/axe";
import { button, editorText, open, plainLink, queryBox, typeAtEnd } from "./support/page";
import { expect, test } from "./support/test";

const READABLE = { "access-control-allow-origin": "*" };

test("#lesson= opens a lesson, at another query if it gives one", async ({ page }) => {
  await page.goto("./#lesson=resolution-with-variables&q=connected_to(w6,W)");
  await expect(page).toHaveTitle("Resolution with variables · Hornbook");
  await expectAnswers(page, "W = w5");
});

test("#src= opens a file from a course site, without credentials", async ({ page, otherSite }) => {
  const requests: IncomingHttpHeaders[] = [];
  const course = await otherSite((request, response) => {
    requests.push(request.headers);
    response.writeHead(200, READABLE).end(Buffer.from(`\uFEFF${TWO_WIRES}`, "utf16le"));
  });
  await page.context().addCookies([{ name: "student", value: "1", url: course }]);
  await page.goto(`./#src=${encodeURIComponent(`${course}week 1/wires.pl`)}&q=live(A)`);
  await expectText(page, TWO_WIRES);
  await expectAnswers(page, "A = w6");
  await expect(page).toHaveTitle("wires.pl · Hornbook");
  expect(requests.map(({ cookie, referer }) => [cookie, referer])).toEqual([[undefined, undefined]]);

  await typeAtEnd(page, " mine.");
  await page.reload();
  await expectText(page, `${TWO_WIRES} mine.`);
});

test("#src= explains each refusal", async ({ page, otherSite, watchdog }) => {
  watchdog.allowError(/CORS|ERR_FAILED|404|403/);
  const course = await otherSite((request, response) => {
    const status = { "/missing": 404, "/private": 403 }[request.url ?? ""] ?? 200;
    response.writeHead(status, request.url === "/closed" ? {} : READABLE);
    if (request.url !== "/endless") return void response.end("<!DOCTYPE html><p>Sign in");
    const pour = () => response.write("p.\n".repeat(100_000));
    response.on("drain", pour);
    pour();
  });
  await open(page, { kb: "mine." });
  for (const [source, message] of [
    [`${course}missing`, "There is no file at"],
    [`${course}private`, "without signing in"],
    [`${course}closed`, "Access-Control-Allow-Origin"],
    [`${course}page`, "is a web page"],
    [`${course}endless`, "larger than 5 MB"],
    [course.replace("//", "//ann:secret@"), "user name or a password"],
    ["data:text/plain,p.", "must start with https: or http:"],
  ] as const) {
    await page.goto(`./#src=${encodeURIComponent(source)}`);
    await expect(page.getByRole("alert")).toContainText(message);
    await expectText(page, "mine.");
  }
});

test("the iframe snippet shows a working page within course notes", async ({ page, otherSite }) => {
  await open(page, { kb: TWO_WIRES, q: "live(A)" });
  await button(page, "Share").click();
  const snippet = await page.getByRole("textbox", { name: "For course notes" }).inputValue();
  const notes = await otherSite((_, response) =>
    response.writeHead(200, { "content-type": "text/html" }).end(`<h1>Week 1</h1>${snippet}`),
  );
  await page.goto(notes);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("region", { name: "Answers" })).toContainText("A = w6");
  await frame.getByRole("button", { name: "Back" }).click();
  await expect(frame.getByText("Step 4 of 5", { exact: true })).toBeVisible();
  await expect(frame.getByRole("button", { name: "Share" })).toBeHidden();
});

test.describe(() => {
  test.use({ serviceWorkers: "allow", viewport: { width: 720, height: 700 } });

  test("an embedded page stores nothing, and hands its edits to the full page", async ({ page, context }) => {
    await page.clock.install();
    await page.goto(`${plainLink({ kb: TWO_WIRES, q: "live(A)" })}&embed`);
    await typeAtEnd(page, " live(sun).");
    await expectAnswers(page, "A = sun");
    await page.clock.runFor(5000);
    await expectAccessible(page);
    const stored = await page.evaluate(async () => [
      ...Object.keys(localStorage),
      ...Object.keys(sessionStorage),
      ...(await indexedDB.databases()),
      ...(await caches.keys()),
      ...(await navigator.serviceWorker.getRegistrations()).map(({ scope }) => scope),
    ]);
    expect(stored).toEqual([]);

    const opening = context.waitForEvent("page");
    await page.getByRole("link", { name: "Open in Hornbook" }).click();
    const full = await opening;
    await expect(queryBox(full)).toHaveText("live(A)");
    await expect(button(full, "Share")).toBeVisible();
    await full.setViewportSize({ width: 1440, height: 800 });
    await expect.poll(() => editorText(full)).toContain("live(sun).");
  });
});
