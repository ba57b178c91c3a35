import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { expectAnswers, expectText, TWO_WIRES } from "./documents";
import { expectAccessible } from "./support/axe";
import { button, editor, open, region, replaceText, typeAtEnd } from "./support/page";
import { expect, test } from "./support/test";

const WIRING = readFileSync("src/cli/testing/cases/kb/wiring.ail", "utf8");
const BASE_LEVEL = readFileSync("src/cli/testing/cases/kb/wiring-base.ail", "utf8");

const house = (page: Page) => region(page, "The house");
const control = (within: Locator, name: string) => within.getByRole("switch", { name, exact: true });

async function expectTruth(within: Locator, part: string, truth: "yes" | "no" | "unknown") {
  await expect(within.locator(`[data-part=${part}]`)).toHaveAttribute("data-truth", truth);
}

test("flipping a switch edits its fact and lights the lamp, and one undo takes it back", async ({ page }) => {
  await open(page, { kb: WIRING, q: "lit(L)" });
  await button(page, "House").click();
  const s1 = control(house(page), "Switch s1 up");
  await expect(s1).not.toBeChecked();
  await expectTruth(house(page), "l1", "no");
  await s1.click();
  await expectText(page, WIRING.replace("down(s1).", "up(s1)."));
  await expect(s1).toBeChecked();
  await expectTruth(house(page), "w1", "yes");
  await expectTruth(house(page), "w2", "no");
  await expect(house(page).getByRole("status")).toHaveText("l1 and l2 are lit");
  await expectAnswers(page, "L = l1");
  await editor(page).press("ControlOrMeta+z");
  await expectText(page, WIRING);
  await expectTruth(house(page), "l1", "no");
});

test("a breaker under a general base-level fact is broken and restored by keyboard", async ({ page }) => {
  await open(page, { kb: BASE_LEVEL });
  await button(page, "House").click();
  const cb1 = control(house(page), "Breaker cb1 ok");
  await cb1.press("Space");
  await expect(cb1).not.toBeChecked();
  await expect(editor(page)).toContainText("% ok(cb1) ⇐ true.");
  await expect(house(page).getByRole("group")).toHaveAccessibleDescription(
    "No light is lit. Live: outside, w5, w6 and p2.",
  );
  await page.keyboard.press("ControlOrMeta+z");
  await expect(cb1).toBeChecked();
  await expect(editor(page)).toContainText("ok(X) ⇐ true.");
});

test("the house is fetched only when it is opened, and admits what the model leaves open", async ({
  page,
}) => {
  const asked: string[] = [];
  page.context().on("request", (request) => asked.push(request.url()));
  await open(page, { kb: TWO_WIRES, q: "live(A)" });
  await expectAnswers(page, "A = w6");
  await expect(button(page, "House")).toHaveCount(0);
  await replaceText(editor(page), WIRING);
  expect(asked.join()).not.toMatch(/HousePane|\/house-/);
  await button(page, "House").click();
  await expectTruth(house(page), "w1", "no");
  expect(asked.join()).toMatch(/HousePane/);
  await typeAtEnd(page, "n(0). n(s(N)) <- n(N).");
  await expect(house(page)).toContainText("reached a limit before its fixed point");
  await expectTruth(house(page), "w1", "unknown");
  await expectTruth(house(page), "w2", "yes");
});

for (const [colorScheme, width] of [
  ["light", 1024],
  ["dark", 375],
] as const) {
  test(`the house is accessible, and can fill the window: ${colorScheme}, ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 768 });
    await open(page, { kb: WIRING, q: "lit(L)" });
    await button(page, "House").click();
    await expect(house(page).getByRole("group")).toBeInViewport({ ratio: 1 });
    await expectAccessible(house(page));
    await button(house(page), "Fill the window").click();
    await expect(page.getByRole("tablist")).toBeHidden();
    await control(house(page), "Switch s3 up").press("Enter");
    await expect(house(page)).toContainText("The text now says down(s3).");
    await expectTruth(house(page), "l2", "no");
    await page.keyboard.press("Escape");
    await button(page, "Why not?").click();
    await expect(
      region(page, "Debugging a missing answer").getByRole("region", { name: "The house" }),
    ).toBeVisible();
    await button(page, "Close the house").click();
    await expect(house(page)).toBeHidden();
  });
}
