// The longest task of the main thread, during each kind of heavy use. Each row fails if the use had no effect.
import { expect as expectSoon, type Locator, type Page } from "@playwright/test";
import { RUNAWAYS } from "../../runaways";
import { button, editor, open, region } from "../../support/page";
import { chain, links } from "../workloads/graphs";
import { longestTask, nextFrame, shows } from "./longest-task";
import type { BrowserRow } from "./row";

const expect = expectSoon.configure({ timeout: 60_000 });

const [VIEW, ANSWERS] = ["#view", "[aria-label=Answers]"];
/** A quick typist's time between two keys. */
const KEY_MS = 80;

/** Three steps for each number above zero, and one for zero. */
const COUNTDOWN = { kb: "down(0).\ndown(N) <- N > 0 & M is N - 1 & down(M).", q: "down(3333)" };
/** A proof of 1 + 99 × (1 + 100) atoms. */
const BUSHY = {
  kb: `top <- ${Array(99).fill("branch").join(" & ")}.\nbranch <- ${Array(100).fill("leaf").join(" & ")}.\nleaf.`,
  q: "top",
};

/** The point that is so far across and so far down an element. */
async function pointsOf(element: Locator) {
  const { x, y, width, height } = (await element.boundingBox())!;
  return (across: number, down = 0.5) => [x + across * width, y + down * height] as const;
}

/** Drags the mouse through some points, and gives what a probe of the page says at each. */
async function drag(page: Page, points: (readonly [number, number])[], probe: () => Promise<unknown>) {
  const seen = new Set<unknown>();
  await page.mouse.move(...points[0]!);
  await page.mouse.down();
  for (const point of points) {
    await page.mouse.move(...point);
    await nextFrame(page);
    seen.add(await probe());
  }
  await page.mouse.up();
  return seen;
}

function fractions(count: number): number[] {
  return Array.from({ length: count + 1 }, (_, index) => index / count);
}

const derivation: BrowserRow = {
  name: "derivation",
  group: "browser",
  async measure(page) {
    await open(page, COUNTDOWN);
    await expect(page.getByText("Step 10,000 of 10,000", { exact: true })).toBeVisible();
    await page.locator(VIEW).focus();
    const stepping = await longestTask(page, async () => {
      for (let step = 9999; step >= 9940; step--) {
        await page.keyboard.press("ArrowLeft");
        await shows(page, VIEW, `Step ${step.toLocaleString("en")} of`);
      }
    });
    const clauses = region(page, "Answer clauses");
    await expect(clauses).toContainText("down(20)");

    const slider = await pointsOf(page.getByRole("slider", { name: "Position" }));
    const list = (await clauses.elementHandle())!;
    const scrubbing = await longestTask(page, async () => {
      const path = fractions(60).map((part) => slider(0.98 * (1 - part)));
      const seen = await drag(page, path, () => list.evaluate(({ textContent }) => textContent));
      expect(seen.size, "different answer clauses shown on the way").toBeGreaterThan(20);
    });
    await expect(page.getByText("Step 0 of 10,000", { exact: true })).toBeVisible();
    return [
      ["Longest task: stepping a 10,000-step derivation", stepping],
      ["Longest task: scrubbing it", scrubbing],
    ];
  },
};

const tree: BrowserRow = {
  name: "tree",
  group: "browser",
  async measure(page) {
    await open(page, BUSHY);
    const pane = region(page, "Proof tree");
    await expect(pane).toContainText("of its 10,000 atoms are shown");
    await button(pane, "Show all").click();
    await expect(pane).not.toContainText("atoms are shown");
    await pane.getByText("Drawn").click();
    const canvas = pane.getByRole("tree");
    const [at, world] = [await pointsOf(canvas), (await canvas.locator("> div").elementHandle())!];
    const pan = () =>
      longestTask(page, async () => {
        const places = new Set<unknown>();
        for (let sweep = 0; sweep < 5; sweep++) {
          const path = fractions(20).map((part) => at(0.1 + 0.8 * part, 0.95));
          for (const place of await drag(page, sweep === 3 ? path.toReversed() : path, () =>
            world.evaluate(({ style }) => style.transform),
          ))
            places.add(place);
        }
        expect(places.size, "places that the tree was moved to").toBeGreaterThan(10);
      });
    await nextFrame(page);
    const near = await pan();
    await button(pane, "Fit").click();
    await nextFrame(page);
    return [
      ["Longest task: panning a 10,000-node tree", near],
      ["Longest task: panning it, zoomed out", await pan()],
    ];
  },
};

const model: BrowserRow = {
  name: "model",
  group: "browser",
  async measure(page) {
    await open(page, { kb: chain(), view: "model" });
    await expect(page.locator(VIEW)).toContainText("500,499 atoms are the minimal model");
    const list = page.getByRole("group", { name: "path/2" });
    await list.evaluate((element) => element.scrollTo(0, 0));
    await list.hover();
    const rows = (await list.elementHandle())!;
    const scrolling = await longestTask(page, async () => {
      const seen = new Set<unknown>();
      const note = async () => seen.add(await rows.evaluate(({ textContent }) => textContent));
      for (let turn = 0; turn < 50; turn++) {
        await page.mouse.wheel(0, 400);
        await nextFrame(page);
        await note();
      }
      for (const part of fractions(50)) {
        await rows.evaluate((element, to) => element.scrollTo(0, to * element.scrollHeight), part);
        await nextFrame(page);
        await note();
      }
      await page.waitForFunction((element) => element.querySelector('[data-atom="path(n0, n999)"]'), rows);
      expect(seen.size, "different rows shown on the way").toBeGreaterThan(40);
    });
    return [["Longest task: scrolling a 500,000-row model", scrolling]];
  },
};

const largeText: BrowserRow = {
  name: "large-text",
  group: "browser",
  async measure(page) {
    await open(page, { kb: "" });
    const buffer = Buffer.from(`?link(typed, To, _).\n${links(20_000)}`);
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "links.pl", mimeType: "text/plain", buffer });
    await expect(page.getByText("20,000 clauses")).toBeVisible();
    await editor(page).press("ControlOrMeta+End");
    await nextFrame(page);
    const typing = await longestTask(page, async () => {
      for (const to of ["first", "second", "third"]) {
        await page.keyboard.type(`link(typed, ${to}, n0).\n`, { delay: KEY_MS });
        await shows(page, ANSWERS, `To = ${to}`);
      }
    });
    await expect(page.getByText("20,003 clauses")).toBeVisible();
    return [["Longest task: typing in 20,000 clauses", typing]];
  },
};

const endlessSearch: BrowserRow = {
  name: "endless-search",
  group: "browser",
  async measure(page) {
    const { program, query } = RUNAWAYS["recursion that grows the goal"];
    await open(page, { kb: `${program}\n`, q: query });
    await expect(button(page, "Keep going")).toBeVisible();
    await editor(page).press("ControlOrMeta+End");
    const status = (await region(page, "Answers").locator("output").elementHandle())!;
    const keys = "typed(while, it, runs).\n".repeat(3);
    // Each key starts the search afresh, so the next one meets it running.
    const typing = await longestTask(page, async () => {
      let duringSearch = 0;
      for (const key of keys) {
        if (await status.evaluate(({ ariaBusy }) => ariaBusy === "true")) duringSearch++;
        await page.keyboard.type(key, { delay: KEY_MS / 4 });
      }
      expect(duringSearch, "keys typed while the search ran").toBeGreaterThan(keys.length / 2);
    });
    await expect(page.getByText("5 clauses")).toBeVisible();
    return [["Longest task: typing during an endless search", typing]];
  },
};

/** One row for each kind of heavy use. */
export const SMOOTHNESS: readonly BrowserRow[] = [derivation, tree, model, largeText, endlessSearch];
