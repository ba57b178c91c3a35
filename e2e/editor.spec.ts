import type { Locator, Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, editor, editorText, open, queryBox, region, replaceText, typeAtEnd } from "./support/page";
import { expect, test } from "./support/test";

const WIRES = `live(Y) <- connected_to(Y, Z) & live(Z).
live(outside).
connected_to(w6, w5).
connected_to(w5, outside).`;

const INTERPRETED = `prove(true).
prove(A & B) <- prove(A) & prove(B).
prove(H) <- (H <= B) & prove(B).
live(outside) <= true.`;

const facts = (count: number) => Array.from({ length: count }, (_, index) => `n(c${index}).`).join("\n");

async function expectText(page: Page, text: string): Promise<void> {
  await expect.poll(() => editorText(page)).toBe(text);
}

async function paste(box: Locator, text: string, times = 1): Promise<void> {
  await box.evaluate(
    (element, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted.text.repeat(pasted.times));
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    },
    { text, times },
  );
}

async function choose(page: Page, menu: string, item: string): Promise<void> {
  await button(page, menu).click();
  await page.getByRole("menuitem", { name: item }).click();
}

const suggestions = (page: Page) => page.getByRole("listbox", { name: "Completions" }).getByRole("option");

test.describe("typing", () => {
  test("Enter starts a new line while suggestions show, and bodies are indented", async ({ page }) => {
    await open(page, { kb: WIRES });
    await typeAtEnd(page, "\nlit(L) <-\nconn");
    await expect(suggestions(page)).toHaveText([/connected_to\(_, _\)/]);
    await page.keyboard.type("\n& live(L).\nok.");
    await expectText(page, `${WIRES}\nlit(L) <-\n    conn\n    & live(L).\nok.`);
  });

  test("completes predicates, constants, variables, built-ins and symbols", async ({ page }) => {
    await open(page, { kb: WIRES });
    await typeAtEnd(page, "\nfed(Wire) ");
    for (const [typed, offered] of [
      ["\\if", "←"],
      [" con", "connected_to(_, _)"],
      ["Wi", "Wire"],
      [", ou", "outside"],
      [") & writel", "writeln(_)"],
    ] as const) {
      await page.keyboard.type(typed);
      await expect(suggestions(page).first()).toContainText(offered);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.type("Wire).");
    await expectText(page, `${WIRES}\nfed(Wire) ← connected_to(Wire, outside) & writeln(Wire).`);
  });

  test("Enter takes a suggestion that was chosen with the arrow keys", async ({ page }) => {
    await open(page, { kb: WIRES });
    await queryBox(page).pressSequentially("liv");
    await expect(suggestions(page)).toHaveText([/live\(_\)/]);
    await page.keyboard.press("ArrowDown");
    await page.keyboard.type("\nw5");
    await expect(queryBox(page)).toHaveText("live(w5)");
  });

  test("a word typed before completion has been fetched is still completed", async ({ page }) => {
    let release!: () => void;
    const typed = new Promise<void>((resolve) => (release = resolve));
    await page.route(/assistance-.*\.js/, (route) => typed.then(() => route.continue()));
    await open(page, { kb: WIRES });
    await typeAtEnd(page, "\nconn");
    release();
    await expect(suggestions(page)).toHaveText([/connected_to\(_, _\)/]);
    await page.keyboard.type(" ");
    await expect(suggestions(page)).toHaveCount(0);
  });

  test("a long list of suggestions is accessible", async ({ page }) => {
    await open(page, { kb: Array.from({ length: 20 }, (_, i) => `wire${i}.`).join("\n") });
    await typeAtEnd(page, "\nwi");
    await expect(suggestions(page)).toHaveCount(7);
    await expectAccessible(page);
  });

  test("Tab leaves the editor", async ({ page }) => {
    await open(page, { kb: WIRES });
    await editor(page).press("Tab");
    await expect(editor(page)).not.toBeFocused();
    await expectText(page, WIRES);
  });

  test("toggles comments, and finds and replaces", async ({ page }) => {
    await open(page, { kb: "p(a).\nq(a)." });
    await editor(page).press("ControlOrMeta+/");
    await expectText(page, "% p(a).\nq(a).");
    await expect(page.getByText("1 clause ·")).toBeVisible();
    await page.keyboard.press("ControlOrMeta+f");
    await page.getByRole("textbox", { name: "Find" }).pressSequentially("(a)");
    await page.getByRole("textbox", { name: "Replace" }).pressSequentially("(b)");
    await expectAccessible(page);
    await button(page, "Replace all").click();
    await expectText(page, "% p(b).\nq(b).");
  });

  test("rewrites the symbols, undoably, and inserts one", async ({ page }) => {
    await open(page, { kb: "p <- q & r. % a & b" });
    await choose(page, "Symbols", "Rewrite with typeset symbols");
    await expectText(page, "p ← q ∧ r. % a & b");
    await choose(page, "Symbols", "Rewrite with ASCII symbols");
    await expectText(page, "p <- q & r. % a & b");
    await expect(editor(page)).toBeFocused();
    await page.keyboard.press("ControlOrMeta+z");
    await expectText(page, "p ← q ∧ r. % a & b");
    await page.keyboard.press("End");
    await choose(page, "Symbols", "≠ different");
    await expectText(page, "p ← q ∧ r. % a & b≠");
  });

  test("an edit at the end of 20,000 clauses is answered", async ({ page }) => {
    await open(page, { kb: "n(first).", q: "n(last)" });
    await paste(editor(page), `${facts(19_999)}\n`);
    await typeAtEnd(page, "\nn(last).");
    await expect(page.getByText("20,001 clauses")).toBeVisible();
    await expect(region(page, "Answers")).toContainText("yes");
  });
});

test.describe("problems", () => {
  test("a wrong clause is skipped, and mended by keyboard", async ({ page }) => {
    await open(page, { kb: "p(a).\np(b)\np(c).", q: "p(X)" });
    await expect(page.locator(".cm-skippedEnd.cm-line")).toHaveText("p(b)");
    await editor(page).press("F8");
    await expect(page.getByRole("button", { name: /full stop/ })).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press("ControlOrMeta+.");
    await expectText(page, "p(a).\np(b).\np(c).");
    await expect(page.getByText("Only facts · 3 clauses · no problems")).toBeVisible();
    await expect(page.locator(".cm-skipped")).toHaveCount(0);
  });

  test("a fix is not applied to text that has changed", async ({ page }) => {
    await open(page, { kb: "p(b)\np(c)." });
    await expect(button(page, "1 problem")).toBeVisible();
    await editor(page).press("F8");
    // Both happen in one task, so the worker cannot have read the new text in between.
    await editor(page).evaluate((element) => {
      const modifier = navigator.userAgent.includes("Mac") ? "metaKey" : "ctrlKey";
      for (const key of ["/", "."])
        element.dispatchEvent(new KeyboardEvent("keydown", { key, [modifier]: true }));
    });
    await expect(page.getByText("no problems")).toBeVisible();
    await expectText(page, "% p(b)\np(c).");
  });

  test("hovering a problem offers its fix", async ({ page }) => {
    await open(page, { kb: "light.\nlit <- ligth." });
    await page.locator(".cm-lintRange").hover();
    await page.getByRole("button", { name: /Change to light/ }).click();
    await expectText(page, "light.\nlit <- light.");
  });

  test("the status line lists the problems, and goes to each", async ({ page }) => {
    await open(page, { kb: `p <- nothing.\n${facts(300)}\nq(a =/= b).` });
    await button(page, "2 problems").click();
    await expect(button(page, "Line 1")).toBeVisible();
    await expectAccessible(page);
    await button(page, "Line 302").click();
    await expect(editor(page)).toBeFocused();
    await expect(editor(page).getByText("=/=")).toBeInViewport();
  });
});

test("the status line explains the sublogic", async ({ page }) => {
  await open(page, { kb: WIRES });
  await button(page, "Datalog").click();
  await expect(page.getByRole("dialog", { name: "The kind of logic" })).toContainText("has the variable Y");
});

test.describe("pasting", () => {
  test("decodes the text", async ({ page }) => {
    await open(page, { kb: "r." });
    await paste(editor(page), "\uFEFFp.\r\nq.\r");
    await expectText(page, "p.\nq.\nr.");
  });

  for (const [what, text, times, reason] of [
    ["binary data", "\u0001\u0002\u0003", 100, "binary data"],
    ["text past the limit", "p(a).\n", 1_000_000, "5 MB"],
    ["text that takes the whole past the limit", "p(abcde).\n", 500_000, "5 MB"],
  ] as const)
    test(`refuses ${what}`, async ({ page }) => {
      await open(page, { kb: WIRES });
      await paste(editor(page), text, times);
      await expect(page.getByRole("alert")).toContainText(reason);
      await expectText(page, WIRES);
    });
});

test.describe("queries", () => {
  test("run from their markers, and by key", async ({ page }) => {
    await open(page, { kb: `${WIRES}\n% ask live(w5).\n?connected_to(w6, W).` });
    await button(page, "Run live(w5)").click();
    await expect(queryBox(page)).toHaveText("live(w5)");
    await typeAtEnd(page, "\n?live(A).");
    await page.keyboard.press("ControlOrMeta+Enter");
    await expect(queryBox(page)).toHaveText("live(A)");
    await expect(region(page, "Answers")).toContainText("outside");
  });

  test("stay on one line", async ({ page }) => {
    await open(page, { kb: WIRES });
    await paste(queryBox(page), "live(A) & % which\n  live(w5)\n");
    await queryBox(page).press("Enter");
    await expect(queryBox(page).locator(".cm-line")).toHaveText(["live(A) & live(w5)"]);
  });

  test("show an error without moving the view, and can be fixed", async ({ page }) => {
    await open(page, { kb: WIRES, q: "live(A)" });
    const top = async () => (await page.getByRole("tabpanel").boundingBox())?.y;
    await expect(region(page, "Answers")).toContainText("outside");
    const before = await top();
    await replaceText(queryBox(page), "live(A");
    await expect(queryBox(page)).toHaveAccessibleDescription(/error/);
    expect(await top()).toBe(before);
    await replaceText(queryBox(page), "liev(A)");
    await expect(queryBox(page)).toHaveAccessibleDescription(/Did you mean live/);
    expect((await top())! - before!, "a warning takes one line beside the answers").toBeLessThan(30);
    await page.keyboard.press("ControlOrMeta+.");
    await expect(queryBox(page)).toHaveText("live(A)");
  });

  test("a rule is moved to the knowledge base, and undo brings both back", async ({ page }) => {
    await open(page, { kb: "q.", q: "p <- q" });
    await button(page, "Add it to the knowledge base").click();
    await expectText(page, "q.\n\np <- q.\n");
    await expect(queryBox(page)).toHaveText("");
    await editor(page).press("ControlOrMeta+z");
    await expectText(page, "q.");
    await expect(queryBox(page)).toHaveText("p <- q");
    await page.keyboard.press("ControlOrMeta+Shift+z");
    await expect(queryBox(page)).toHaveText("");
  });

  test("a base-level goal is offered to the interpreter, and the levels are tinted", async ({ page }) => {
    await open(page, { kb: INTERPRETED, q: "live(X)" });
    await expect(page.locator(".cm-line.cm-base")).toHaveText(["live(outside) <= true."]);
    await expect(page.locator(".cm-line.cm-meta")).toHaveCount(3);
    await button(page, "Ask prove(live(X))").click();
    await expect(region(page, "Answers")).toContainText("outside");
  });
});

test.describe("following the page", () => {
  test("the clause in use is lit and scrolled to", async ({ page }) => {
    await open(page, { kb: `p <- q.\n${facts(300)}\nq.`, q: "p" });
    const lit = page.locator(".cm-line.cm-lit");
    await expect(lit).toHaveText("q.");
    await expect(lit).toBeInViewport();
    await button(page, "Back").click();
    await expect(lit).toHaveText("p <- q.");
    await expect(lit).toBeInViewport();
  });

  test("a hovered step lights its clause, and only that clause of a shared line", async ({ page }) => {
    await open(page, { kb: "r. p <- q.\nq.", q: "p" });
    await expect(page.locator(".cm-line.cm-lit")).toHaveText("q.");
    await region(page, "Answer clauses").getByText("line 1").hover();
    await expect(editor(page).locator(".cm-lit")).toHaveText("p <- q.");
  });

  test("typing is not scrolled away from", async ({ page }) => {
    await open(page, { kb: `p <- q.\n${facts(300)}\nq.`, q: "p" });
    await expect(page.locator(".cm-line.cm-lit")).toHaveText("q.");
    await editor(page).press("ControlOrMeta+Home");
    await page.keyboard.type("r.\n");
    await expect(region(page, "Answer clauses")).toContainText("line 303");
    await expect(editor(page).getByText("r.", { exact: true })).toBeInViewport();
  });

  test("undo does not reach into the knowledge base that was open before", async ({ page }) => {
    await open(page, { kb: "p." });
    await typeAtEnd(page, " q.");
    await open(page, { kb: "r." });
    await expectText(page, "r.");
    await editor(page).press("ControlOrMeta+z");
    await expectText(page, "r.");
  });
});
