import type { Page } from "@playwright/test";
import { DARK_HOUSE, HOUSE } from "../src/teaching/debugging/testing/house";
import { expectAccessible, expectAccessibleInBothThemes } from "./support/axe";
import { button, editor, open, queryBox, region, replaceText, typeAtEnd } from "./support/page";
import { expect, test } from "./support/test";

const MISWIRED = HOUSE.replace("(w1, w3) <- up(s1)", "(w1, w3) <- down(s1)");
const LEFT_RECURSIVE =
  "path(X, Y) <- path(X, Z) & edge(Z, Y).\npath(X, Y) <- edge(X, Y).\nedge(a, b). edge(b, c).";
const LAMP = "lit <- powered & bulb_ok.\npowered <- switch_on.\naskable switch_on.\naskable bulb_ok.";

const litLines = (page: Page) => editor(page).locator(".cm-lit");

async function shared(page: Page, freshPage: () => Promise<Page>): Promise<Page> {
  await button(page, "Share").click();
  await expect(page).toHaveURL(/#v1=/);
  const other = await freshPage();
  await other.goto(page.url());
  await page.keyboard.press("Escape");
  return other;
}

test("Debug this answer finds a planted clause, and remembers the replies", async ({ page, freshPage }) => {
  await open(page, { kb: MISWIRED, q: "lit(l1)" });
  await button(page, "Debug this answer").click();
  const tool = region(page, "Debugging a wrong answer");
  const falsehoods = ["live(l1)", "live(w0)", "live(w1)", "connected_to(w1, w3)"];
  const asked = [
    "light(l1)",
    "ok(l1)",
    "live(l1)",
    "connected_to(l1, w0)",
    "live(w0)",
    "connected_to(w0, w1)",
    "live(w1)",
    "connected_to(w1, w3)",
    "down(s1)",
    "ok(s1)",
  ];
  for (const atom of asked) {
    await expect(tool).toContainText(`Is ${atom} true in the intended interpretation?`);
    await button(tool, falsehoods.includes(atom) ? "False" : "True").press("Enter");
  }
  await expect(tool).toContainText("The rule on line 4 is wrong.");
  await expect(litLines(page)).toHaveText([/^connected_to\(w1, w3\)/]);

  const other = await shared(page, freshPage);
  await expect(region(other, "Debugging a wrong answer")).toContainText("The rule on line 4 is wrong.");
  await other.getByRole("combobox", { name: "Truth of down(s1)" }).first().selectOption("false");
  await expect(region(other, "Debugging a wrong answer")).toContainText("The fact on line 14 is wrong.");

  await replaceText(queryBox(page), "live(w0)");
  await expect(region(page, "Answer clauses")).toContainText("live(w0)");
  await button(page, "Debug this answer").click();
  await expect(tool).toContainText("The rule on line 4 is wrong.");
  await replaceText(editor(page), HOUSE);
  await expect(tool).toContainText("live(w0) is no longer an answer.");
  await button(page, "Back to the views").click();
  await expect(region(page, "Answer clauses")).toBeVisible();
});

test("a false negation leads on to the missing answer", async ({ page }) => {
  await open(page, { kb: "flies(X) <- bird(X) & ~heavy(X).\nbird(emu).\nhaevy(emu).", q: "flies(emu)" });
  await button(page, "Debug this answer").click();
  await button(page, "True").click();
  await expect(page.getByText("Is ¬heavy(emu) true")).toBeVisible();
  await button(page, "False").click();
  await button(page, "Find the missing answer").click();
  await expect(region(page, "Debugging a missing answer")).toContainText(
    "Line 3 comes close, but spells heavy as haevy.",
  );
});

test("Why not? finds a planted missing fact", async ({ page }) => {
  await open(page, { kb: HOUSE.replace("up(s3).", ""), q: "lit(l2)" });
  await button(page, "Why not?").click();
  const tool = region(page, "Debugging a missing answer");
  await expect(tool).toContainText("No clause matches up(s3).");
  await expect(litLines(page)).toHaveText([/^connected_to\(w4, w3\)/]);
  await tool.getByRole("button", { name: "proved: light(l2)" }).click();
  await expect(tool).toContainText("light(l2) can be proved.");
  await typeAtEnd(page, " up(s3).");
  await expect(tool).toContainText("lit(l2) can be proved");
});

test("Why not? takes an answer that is missing among others", async ({ page, freshPage }) => {
  await open(page, { kb: HOUSE, q: "lit(L)" });
  await button(page, "Why not?").click();
  const expected = page.getByRole("textbox", { name: "The answer you expected" });
  await expected.fill("lit(l1");
  await expect(expected).toHaveAttribute("aria-invalid", "true");
  await expected.fill("lit(l1)");
  const other = await shared(page, freshPage);
  await expect(region(other, "Debugging a missing answer")).toContainText("No clause matches up(s1).");
});

test("a left-recursive loop is explained, and can be left in several ways", async ({ page }) => {
  await open(page, { kb: LEFT_RECURSIVE, q: "path(a, W)" });
  const answers = region(page, "Answers");
  await expect(answers).toContainText("path(a, W) leads back to path(a, Z₁) by line 1.");
  await expect(litLines(page)).toHaveText([/path\(X, Z\)/]);
  await button(answers, "Show the loop").click();
  await button(page, "Use iterative deepening").click();
  await expect(button(answers, "W = c")).toBeVisible();
  await button(answers, "Show the loop").click();
  await button(page, "Open the minimal model").click();
  await expect(page.getByRole("tab", { name: "Minimal model" })).toHaveAttribute("aria-selected", "true");
});

test("with a cut, only a bound is offered", async ({ page }) => {
  await open(page, { kb: "p :- q, !.\nq :- p.", q: "p" });
  await button(page, "Show the loop").click();
  const tool = region(page, "Debugging a loop");
  await expect(tool.getByRole("list").last().getByRole("button")).toHaveText(["Use depth bound 3"]);
  await button(tool, "Use depth bound 3").click();
  await expect(region(page, "Answers")).toContainText("The bound cut the search off");
});

test("the dark house has two conflicts and seven diagnoses, with no query", async ({ page }) => {
  await open(page, { kb: DARK_HOUSE, q: "" });
  await button(page, "Diagnose").click();
  await expect(region(page, "Minimal conflicts").getByRole("listitem")).toContainText([
    "{ok(cb1), ok(l2), ok(s3)}",
    "{ok(cb1), ok(l1), ok(s1), ok(s2)}",
  ]);
  const diagnoses = region(page, "Minimal diagnoses").getByRole("listitem");
  await expect(diagnoses).toHaveCount(7);
  await expect(diagnoses.first()).toHaveText("{ok(cb1)}");
  await replaceText(queryBox(page), "live(w1)");
  await expect(region(page, "Minimal explanations")).toContainText("live(w1) assuming {ok(cb1), ok(s1)}");
  await expect(region(page, "Answers")).toContainText("yes assuming ok(cb1), ok(s1)");
  await button(
    region(page, "Minimal conflicts"),
    "Show the proof of false from {ok(cb1), ok(l2), ok(s3)}",
  ).click();
  await expect(region(page, "Proof tree")).toContainText("dark(l2)");
});

test("askables are asked and explained, and replies last", async ({ page, freshPage }) => {
  await open(page, { kb: LAMP, q: "lit & write(done)" });
  const answers = region(page, "Answers");
  await expect(answers).toContainText("Is switch_on true?");
  for (const rule of ["powered ← switch_on", "lit ← powered ∧ bulb_ok", "your query"]) {
    await button(answers, "Why?").click();
    await expect(answers).toContainText(rule);
  }
  await expectAccessible(answers);
  await button(answers, "Yes").click();
  await expect(answers).toContainText("Is bulb_ok true?");
  await button(answers, "Unknown").click();
  await expect(answers).toContainText("Every derivation fails.");
  await typeAtEnd(page, "\nbulb_ok.");
  await expect(region(page, "Output")).toHaveText("done");

  const other = await shared(page, freshPage);
  await expect(region(other, "Output")).toHaveText("done");
  await other.getByRole("combobox", { name: "Reply for switch_on" }).selectOption("no");
  await button(other, "Why not?").click();
  await expect(region(other, "Debugging a missing answer")).toContainText("You replied that it is false.");
  await other.getByRole("combobox", { name: "Reply for switch_on" }).selectOption("yes");
  await expect(region(other, "Debugging a missing answer")).toContainText("can be proved");
});

const TOOLS = [
  { kb: MISWIRED, q: "lit(l1)", opener: "Debug this answer", ready: "Is light(l1) true" },
  { kb: HOUSE, q: "lit(l1)", opener: "Why not?", ready: "No clause matches" },
  { kb: LEFT_RECURSIVE, q: "path(a, W)", opener: "Show the loop", ready: "What would work" },
  { kb: DARK_HOUSE, q: "live(w1)", opener: "Diagnose", ready: "Minimal explanations: 1" },
];

for (const { opener, ready, ...link } of TOOLS)
  test(`${opener} is accessible in both themes`, async ({ page }) => {
    await open(page, link);
    await button(page, opener).click();
    await expect(page.getByText(ready)).toBeVisible();
    await expectAccessibleInBothThemes(page);
  });

test("Why not? names a misspelt fact, though a rule carries the trail past it", async ({ page }) => {
  await open(page, { kb: HOUSE.replace("live(outside)", "live(outsde)"), q: "lit(l2)" });
  await button(page, "Why not?").click();
  await expect(page.getByText("Line 12 comes close, but spells outside as outsde.")).toBeVisible();
});

test("answers that come round and round are a loop", async ({ page }) => {
  const kb = "path(X, Y) <- edge(X, Y).\npath(X, Y) <- edge(X, Z) & path(Z, Y).\nedge(a, b). edge(b, a).";
  await open(page, { kb, q: "path(a, W)" });
  await expect(region(page, "Answers")).toContainText("path(a, W) leads back to path(a, W) by line 2.");
});
