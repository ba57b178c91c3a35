import type { Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, open, region } from "./support/page";
import { expect, test } from "./support/test";

const box = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const unifier = (page: Page) => region(page, "Most general unifier");
const steps = (page: Page) => page.getByRole("list", { name: "Steps" }).getByRole("listitem");

async function typeTerms(page: Page, first: string, second: string): Promise<void> {
  await box(page, "First term").fill(first);
  await box(page, "Second term").fill(second);
}

test("the slide's example is stepped, its substitutions judged, and a link restores both", async ({
  page,
  freshPage,
}) => {
  await open(page, { kb: "p.", view: "unify" });
  await expect(unifier(page)).toContainText("θ = {X/A, Y/b, Z/C, D/e}");
  await expect(steps(page)).toHaveCount(6);
  await button(page, "Start").click();
  await button(page, "Step").click();
  await button(page, "Step").click();
  await expect(steps(page).last()).toHaveText(/Bind Replace X by A.*b = Y, C = Z, D = e\s*\{X\/A\}/);

  const verdict = region(page, "Try a substitution");
  for (const [substitution, words] of [
    ["{A/V, X/V, Y/b, C/W, Z/W, D/e}", "A most general unifier."],
    ["{Y/b, D/e}", "Not a unifier."],
    ["{X/a, X/b}", "X is on the left twice"],
    ["{X/A, Y/b, Z/C, D/e, W/a}", "It is θ followed by {W/a}."],
  ] as const) {
    await box(page, "Substitution").fill(substitution);
    await expect(verdict).toContainText(words);
  }
  await expectAccessible(page.getByRole("tabpanel"));

  await button(page, "Share").click();
  await expect(page).toHaveURL(/#v1=/);
  const second = await freshPage();
  await second.goto(page.url());
  await expect(steps(second)).toHaveCount(3);
  await expect(region(second, "Try a substitution")).toContainText("A unifier, but not most general.");
});

test("it says what stops it: a clash, the occurs check, or a term that cannot be read", async ({ page }) => {
  await open(page, { kb: "p.", view: "unify" });
  await typeTerms(page, "p(X, X)", "p(a, b)");
  await expect(unifier(page)).toContainText("Clash: One side is a and the other is b");
  await typeTerms(page, "lt(X, s(X))", "lt(Y, Y)");
  await expect(unifier(page)).toContainText("Occurs check: X occurs inside s(X)");
  await typeTerms(page, "p(a", "p(a)");
  await expect(box(page, "First term")).toHaveAttribute("aria-invalid", "true");
  await expectAccessible(page.getByRole("tabpanel"));
  await typeTerms(page, "", "");
  await expect(unifier(page)).toContainText("{X/A, Y/b, Z/C, D/e}");
});

test("terms that double at each step are cut short", async ({ page }) => {
  await open(page, { kb: "p.", view: "unify" });
  const list = (write: (i: number) => string) =>
    `p(${Array.from({ length: 100 }, (_, i) => write(i)).join()})`;
  await typeTerms(
    page,
    list((i) => `X${i + 1}`),
    list((i) => `f(X${i},X${i})`),
  );
  await expect(steps(page).last()).toContainText("None: the terms are unified.");
  await expect(page.getByRole("group", { name: "Transport" })).toContainText("Step 101 of 101");
  const lengthShown = async () => (await unifier(page).innerText()).length;
  const short = await lengthShown();
  expect(short).toBeLessThan(1000);
  await button(unifier(page), "Show more").first().click();
  await expect.poll(lengthShown).toBeGreaterThan(short);
});

test("a derivation step opens its unification, in which Z₁ and Z1 stay apart", async ({ page }) => {
  await open(page, { kb: "p(Z, b).", q: "p(a, Z1)" });
  await button(region(page, "Answer clauses"), "Show how").click();
  await expect(box(page, "Second term")).toHaveValue("p(Z₁, b)");
  await expect(unifier(page)).toContainText("θ = {Z₁/a, Z1/b}");
});
