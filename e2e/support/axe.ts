import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, type Locator, type Page } from "@playwright/test";
import type Axe from "axe-core";

declare const axe: typeof Axe;

const AXE_SOURCE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/**
 * Fails with a list of accessibility violations, if axe finds any. A scan is slow, and `page.spec.ts` scans the whole
 * page in each view. So give it only the part of the page that is new in your test.
 */
export async function expectAccessible(part: Page | Locator): Promise<void> {
  expect(await violationsIn(part), "accessibility violations").toEqual([]);
}

/** As `expectAccessible`, and then checks the colours of the dark theme. Nothing else differs between the themes. */
export async function expectAccessibleInBothThemes(part: Page | Locator): Promise<void> {
  await expectAccessible(part);
  const page = rootOf(part).page();
  await page.emulateMedia({ colorScheme: "dark" });
  const found = await violationsIn(part, { runOnly: ["color-contrast", "link-in-text-block"] });
  expect(found, "accessibility violations in the dark theme").toEqual([]);
  await page.emulateMedia({ colorScheme: "light" });
}

function rootOf(part: Page | Locator): Locator {
  return "goto" in part ? part.locator(":root") : part;
}

async function violationsIn(part: Page | Locator, options: Axe.RunOptions = {}): Promise<string[]> {
  const root = rootOf(part);
  if (await root.page().evaluate(() => typeof axe === "undefined")) await root.page().evaluate(AXE_SOURCE);
  return root.evaluate(async (element, rules) => {
    // Colours that are still fading in would be judged half way.
    const ending = document
      .getAnimations()
      .filter(({ effect }) => effect?.getTiming().iterations !== Infinity);
    await Promise.allSettled(ending.map((animation) => animation.finished));
    const { violations } = await axe.run(element === document.documentElement ? document : element, {
      ...rules,
      resultTypes: ["violations"],
      selectors: false,
    });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id} at ${node.html.slice(0, 200)}: ${node.failureSummary ?? ""}`),
    );
  }, options);
}
