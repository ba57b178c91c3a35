import { expect, type Page } from "@playwright/test";

import { editor, queryBox, region } from "../../support/page";
import { servePage } from "../../support/server";
import { median } from "../statistics";
import { figure } from "../table";
import { BASELINE, buildBaseline } from "./baseline";
import type { BrowserRow } from "./row";

/** It has no bracket, since typing over a closing one changes nothing. */
const ATOM = "typed";

/**
 * Runs in the page. From the next key's own time stamp to the frame after the last stale result was replaced.
 * A view may ask the worker twice in a row, so that is known only once all has been fresh for a while.
 */
function timeNextKey(): { elapsed: Promise<number> } {
  const [QUIET_MS, GIVE_UP_MS] = [120, 20_000];
  const elapsed = new Promise<number>((resolve, reject) => {
    let [pressedAt, drawnAt, wasStale] = [NaN, NaN, false];
    let quiet: ReturnType<typeof setTimeout> | undefined;
    addEventListener("keydown", ({ timeStamp }) => (pressedAt = timeStamp), { once: true, capture: true });
    const observer = new MutationObserver(() => {
      const isStale = document.querySelector("div[aria-busy=true]") !== null;
      if (isStale) clearTimeout(quiet);
      else if (wasStale) {
        requestAnimationFrame(() => setTimeout(() => (drawnAt = performance.now())));
        quiet = setTimeout(() => requestAnimationFrame(() => setTimeout(finish)), QUIET_MS);
      }
      wasStale = isStale;
    });
    const finish = () => {
      observer.disconnect();
      resolve(drawnAt - pressedAt);
    };
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ["aria-busy"] });
    setTimeout(() => reject(new Error("A keystroke brought no new result.")), GIVE_UP_MS);
  });
  return { elapsed };
}

async function timeKeys(page: Page, keys: readonly string[]): Promise<number[]> {
  const times: number[] = [];
  for (const key of keys) {
    const timer = await page.evaluateHandle(timeNextKey);
    await page.keyboard.press(key);
    times.push(await timer.evaluate(({ elapsed }) => elapsed));
  }
  return times;
}

async function clauseCount(page: Page): Promise<number> {
  return Number(
    /(\d+) clauses?/.exec(
      await page
        .getByText(/\d+ clauses? ·/)
        .last()
        .innerText(),
    )?.[1],
  );
}

/** In the view that a lesson opens with, a fact is typed, and then a query of it. */
async function typeInLesson(page: Page, site: string, id: string): Promise<number[]> {
  await page.goto("about:blank");
  await page.goto(`${site}#lesson=${id}`, { waitUntil: "networkidle" });
  await expect(page.locator("div[aria-busy=true], .splash")).toHaveCount(0);
  const clauses = await clauseCount(page);
  await editor(page).press("ControlOrMeta+End");
  const times = await timeKeys(page, `\n${ATOM}.`.split(""));
  await expect.poll(() => clauseCount(page)).toBe(clauses + 1);
  await queryBox(page).press("ControlOrMeta+a");
  times.push(...(await timeKeys(page, ATOM.split(""))));
  await expect(region(page, "Answers").getByTitle(ATOM, { exact: true })).toHaveText("yes");
  expect(times.every((time) => time > 0)).toBe(true);
  return times;
}

/** This build and the baseline take turns, in each of the baseline's lessons, on a laptop's screen. */
export const keystroke: BrowserRow = {
  name: "keystroke",
  group: "browser",
  async measure(page) {
    const { folder, lessons } = buildBaseline();
    const sites = [await servePage(), await servePage(folder)];
    const times: [number[], number[]] = [[], []];
    await page.setViewportSize({ width: 1366, height: 650 });
    try {
      for (const id of lessons)
        for (const [index, { url }] of sites.entries())
          times[index]!.push(...(await typeInLesson(page, url, id)));
    } finally {
      await Promise.all(sites.map((site) => site.close()));
    }
    const compared = (statistic: (values: number[]) => number) => {
      const [now, before] = [statistic(times[0]), statistic(times[1])];
      return `${figure(now, " ms")}, ${(now / before).toFixed(2)} of the ${figure(before, " ms")} at ${BASELINE}`;
    };
    const what = `Keystroke to updated view (${times[0].length} keys in ${lessons.length} lessons)`;
    return [
      [`${what}, 90th percentile`, compared((values) => percentile(values, 90))],
      ["The same, median", compared(median)],
    ];
  },
};

function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((one, other) => one - other)[Math.ceil((values.length * percent) / 100) - 1]!;
}
