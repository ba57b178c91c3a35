import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { region } from "../../support/page";
import { PAGE_FOLDER } from "../../support/server";
import { figure } from "../table";
import type { BrowserRow } from "./row";

/** Every script that the page and its worker have asked for by the time a first visit shows an answer. */
export const firstScript: BrowserRow = {
  name: "first-script",
  group: "browser",
  async measure(page) {
    const asked = new Map<string, number>();
    page.context().on("request", (request) => {
      if (request.url().endsWith(".js") && !asked.has(request.url())) asked.set(request.url(), Date.now());
    });
    await page.goto("./", { waitUntil: "commit" });
    const answers = await region(page, "Answers").elementHandle();
    const shown = await page.waitForFunction(
      (element) => element?.textContent.includes("Who = cai") && Date.now(),
      answers,
    );
    const shownAt = Number(await shown.jsonValue());

    const site = new URL("./", page.url()).href;
    const sizes = [...asked]
      .filter(([, askedAt]) => askedAt <= shownAt)
      .map(([url]) => gzipSync(readFileSync(`${PAGE_FOLDER}/${url.slice(site.length)}`)).length);
    const total = sizes.reduce((sum, size) => sum + size, 0);
    return [
      [
        `Script fetched before the first answer, gzipped (${sizes.length} files)`,
        figure(total / 1000, " kB"),
      ],
    ];
  },
};
