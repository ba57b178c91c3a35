import { documentMenu, expectAnswers, expectText } from "./documents";
import { button, editor, editorText, open, region, replaceText } from "./support/page";
import { expect, test } from "./support/test";

test("a first visit opens a small example at its first step, with two ways on", async ({ page }) => {
  await page.goto("./");
  await expectAnswers(page, "Who = cai");
  await expect(button(page, "Step")).toBeEnabled();
  await expect(page.getByText("no problems")).toBeVisible();
  const example = await editorText(page);

  await button(page, "Start the course").click();
  await expect(region(page, "Lesson")).toContainText("Representation and reasoning");
  await expect(button(page, "Start the course")).toBeHidden();
  await page.goBack();
  await expectText(page, example);

  await button(page, "Write your own").click();
  await expect(editor(page)).toBeFocused();
  await expect(documentMenu(page)).toHaveText("My knowledge base");
  await page.keyboard.insertText("likes(ann, tea). drinks(X) <- likes(X, tea).");
  await expect(documentMenu(page)).toHaveText("likes, drinks");
});

test("Back and Forward move between one's own text and the lessons opened over it", async ({ page }) => {
  await page.goto("./#lesson=recursion");
  await replaceText(editor(page), "mine(a).");
  await expect(documentMenu(page)).toHaveText("mine");
  for (const title of ["Unifiers", "Lists"]) {
    await button(page, "Lessons").click();
    await page
      .getByRole("dialog")
      .getByRole("link", { name: new RegExp(`${title}$`) })
      .click();
    await expect(documentMenu(page)).toHaveText(title);
  }
  await page.goBack();
  await expect(documentMenu(page)).toHaveText("Unifiers");
  await page.goBack();
  await expectText(page, "mine(a).");
  await page.reload();
  await expectText(page, "mine(a).");
  await page.goForward();
  await expect(documentMenu(page)).toHaveText("Unifiers");
});

test("a term of the course explains itself on hover and focus, inside the window", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, { kb: "p.", view: "unify" });
  const [term, tooltip] = [page.getByText("most general", { exact: true }), page.getByRole("tooltip")];
  await term.hover();
  await expect(tooltip).toContainText("fixes no more than it must");
  await expect(tooltip).toBeInViewport({ ratio: 1 });
  await page.mouse.move(0, 0);
  await expect(tooltip).toBeHidden();
  await term.focus();
  await expect(term).toHaveAccessibleDescription(/fixes no more than it must/);
  await page.keyboard.press("Escape");
  await expect(tooltip).toBeHidden();
});

test("the letter l has a tail to the right and no foot, even on a canvas", async ({ page }) => {
  await open(page, { kb: "p." });
  for (const family of ["Hornbook Code", "Hornbook Prose"]) {
    const { stem, foot } = await page.evaluate(async (font) => {
      await document.fonts.load(font);
      const context = new OffscreenCanvas(200, 200).getContext("2d")!;
      context.font = font;
      context.fillText("l", 20, 180);
      const inked = (y: number) => {
        const { data } = context.getImageData(0, y, 200, 1);
        const columns = Array.from({ length: 200 }, (_, x) => x).filter((x) => data[4 * x + 3]! > 128);
        return { left: columns[0]!, right: columns.at(-1)! };
      };
      return { stem: inked(110), foot: inked(175) };
    }, `200px "${family}"`);
    expect(foot.left, family).toBeGreaterThanOrEqual(stem.left);
    expect(foot.right, family).toBeGreaterThan(stem.right + 5);
  }
});
