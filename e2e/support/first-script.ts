import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { PAGE_FOLDER } from "./server";

/** Runs in the page, and notes when the first example's answer is put into it. */
function noteFirstAnswer(): void {
  const observer = new MutationObserver(() => {
    if (!document.querySelector("[aria-label=Answers]")?.textContent.includes("Who = cai")) return;
    document.documentElement.dataset.answeredAt = String(Date.now());
    observer.disconnect();
  });
  observer.observe(document, { subtree: true, childList: true });
}

/** Makes a first visit. Gives the gzipped size of each script that the page or its worker asked for before the answer. */
export async function scriptsBeforeFirstAnswer(page: Page): Promise<number[]> {
  const asked = new Map<string, number>();
  page.context().on("request", (request) => {
    if (request.url().endsWith(".js") && !asked.has(request.url())) asked.set(request.url(), Date.now());
  });
  await page.addInitScript(noteFirstAnswer);
  await page.goto("./");
  const answeredAt = Number(await page.locator("html[data-answered-at]").getAttribute("data-answered-at"));
  const site = new URL("./", page.url()).href;
  return [...asked]
    .filter(([, askedAt]) => askedAt <= answeredAt)
    .map(([url]) => gzipSync(readFileSync(`${PAGE_FOLDER}/${url.slice(site.length)}`)).length);
}
