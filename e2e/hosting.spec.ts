import { readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import sirv from "sirv";
import { expectAnswers, expectSaved, expectText } from "./documents";
import { button, plainLink, queryBox, replaceText, typeAtEnd } from "./support/page";
import { PAGE_FOLDER } from "./support/server";
import { expect, test } from "./support/test";

const servePageFile = sirv(PAGE_FOLDER, { dev: true });

/** A site with these files, and with a copy of the page in every folder at its top. */
function siteWith(files: Record<string, string>): RequestListener {
  return (request, response) => {
    const path = request.url!;
    const type = path.endsWith(".html") ? "text/html" : "text/plain";
    if (path in files) return void response.writeHead(200, { "content-type": type }).end(files[path]);
    request.url = path.replace(/^\/\w+/, "");
    servePageFile(request, response);
  };
}

test("the iframe in the docs can practise, copy, download and open the full page", async ({
  page,
  context,
  otherSite,
}) => {
  const manual = readFileSync(new URL("../docs/hosting.md", import.meta.url), "utf8");
  const snippet = /```html\n(.*?)```/s.exec(manual)![1]!;
  // Notes on another origin than the page's are the harder case.
  const site = await otherSite(siteWith({ "/week3/wiring.pl": "lit(X) <- live(X).\nlive(l1)." }));
  const notes = await otherSite(
    siteWith({ "/notes.html": `<link rel="icon" href="data:,"><base href="${site}">${snippet}` }),
  );
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`${notes}notes.html`);
  const frame = page.frameLocator("iframe").locator("body");
  const clauses = frame.getByRole("region", { name: "Answer clauses", exact: true });

  await button(clauses, "Export").click();
  await frame.getByRole("menuitem", { name: "Copy text" }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("yes(L) ← lit(L)");
  await button(clauses, "Export").click();
  await Promise.all([
    page.waitForEvent("download"),
    frame.getByRole("menuitem", { name: "Download text" }).click(),
  ]);

  await button(frame, "Let me choose").click();
  await frame.getByRole("combobox", { name: "Practice" }).selectOption("unifier");
  await clauses.getByRole("button", { name: "line 1 " }).click();
  await frame.getByRole("textbox", { name: "Your unifier" }).fill("{X1/a}");
  await button(frame, "Check").click();
  await expect(clauses).toContainText("That is not a unifier");

  const opening = context.waitForEvent("page");
  await frame.getByRole("link", { name: "Open in Hornbook" }).click();
  const full = await opening;
  await expectText(full, "lit(X) <- live(X).\nlive(l1).");
  // This assignment changes nothing, but throws in a page that is still in the sandbox.
  expect(await full.evaluate(() => (document.domain = location.hostname))).toBe("127.0.0.1");
});

test("files with one name in two folders are two files", async ({ page, otherSite }) => {
  const site = await otherSite(siteWith({ "/a/week1.pl": "a.", "/b/week1.pl": "b." }));
  await page.goto(`${site}a/#src=week1.pl`);
  await expectText(page, "a.");
  await typeAtEnd(page, " mine.");
  await expectSaved(page);
  await page.goto(`${site}b/#src=week1.pl`);
  await expectText(page, "b.");
  await expect(button(page, "Open my version")).toBeHidden();
  await page.goto(`${site}b/#src=../a/week1.pl`);
  await button(page, "Open my version").click();
  await expectText(page, "a. mine.");
});

/** Has a worker note in `outcomes` what comes of each `new Function`. */
function watchNewFunctions(): void {
  const outcomes: string[] = [];
  const original = Function;
  function watched(...args: string[]) {
    try {
      const made = Reflect.construct(original, args);
      outcomes.push("compiled");
      return made;
    } catch (error) {
      outcomes.push("refused");
      throw error;
    }
  }
  Object.assign(globalThis, {
    outcomes,
    Function: Object.assign(watched, { prototype: original.prototype }),
  });
}

for (const [host, policy, outcome] of [
  ["sets no policy", undefined, /^compiled(,compiled)*$/],
  ["forbids eval in workers too", "script-src 'self'", /^refused$/],
] as const) {
  test(`a long search has its answer on a host that ${host}`, async ({ page, otherSite }) => {
    const site = await otherSite((request, response) => {
      if (policy) response.setHeader("content-security-policy", policy);
      servePageFile(request, response);
    });
    const text = "sum(0, S, S). sum(N, A, S) <- N > 0 & M is N - 1 & B is A + N & sum(M, B, S).";
    await page.goto(site + plainLink({ kb: text, q: "sum(3, 0, S)" }));
    await expectAnswers(page, "S = 6");
    await expect(page.locator("meta[http-equiv=Content-Security-Policy]")).not.toHaveAttribute(
      "content",
      /eval/,
    );
    const worker = page.workers()[0]!;
    await worker.evaluate(watchNewFunctions);

    // A search does not wait for the compiler to be fetched, so the first one may end without it.
    let start = 0;
    await expect(async () => {
      await replaceText(queryBox(page), `sum(100000, ${++start}, S)`);
      await expectAnswers(page, `S = ${5_000_050_000 + start}`);
      expect(await worker.evaluate("outcomes.join()")).toMatch(outcome);
    }).toPass({ timeout: 20_000 });
  });
}
