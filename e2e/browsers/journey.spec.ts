// The main job, once in each engine. Every other test of the page runs in Chromium alone.
import { expect, test } from "../support/test";
import { startWithPuppeteer, type Driver } from "./driver";
import { Reader } from "./reader";
import { startWebKit } from "./webkit";

const { HORNBOOK_BROWSER, HORNBOOK_FIREFOX, HORNBOOK_WEBKIT } = process.env;

const ENGINES: [name: string, path: string | undefined, start: (path: string) => Promise<Driver>][] = [
  ["WebKit", HORNBOOK_WEBKIT, startWebKit],
  [
    "Firefox",
    HORNBOOK_FIREFOX,
    (executablePath) => startWithPuppeteer({ browser: "firefox", executablePath }),
  ],
  [
    "Chromium",
    HORNBOOK_BROWSER,
    (executablePath) =>
      startWithPuppeteer({ executablePath, args: ["--no-sandbox", "--disable-quic", "--disable-gpu"] }),
  ],
];

const ANSWERS = "[aria-label=Answers]";
const EDITOR = "[role=textbox][aria-label='Knowledge base']";
const QUERY = "[role=textbox][aria-label=Query]";
const VIEW = "[role=tabpanel]";
const TREE = "[aria-label='Proof tree']";

test.describe.configure({ timeout: 240_000 });

for (const [name, path, start] of ENGINES) {
  test(`the main job works in ${name}`, async ({ site }) => {
    // In CI, the global set-up has already failed if a browser is missing.
    test.skip(!path, `${name} is not installed.`);
    const driver = await start(path!);
    const reader = new Reader(driver);
    try {
      await driver.open(site.url);
      for (const part of [askAndStep, visitTabs, exportTree, shareAndReturn, present, openLesson]) {
        await test.step(part.name, () => part(reader));
        expect(await reader.textOf("[role=alert]")).toBe("");
      }
    } finally {
      await driver.close();
    }
  });
}

async function askAndStep(reader: Reader): Promise<void> {
  await reader.sees("Who = cai", ANSWERS);
  await reader.click("Step");
  await reader.sees("Step 1 of 3");
  // The middle of the editor is below its last line.
  await reader.click("Knowledge base");
  await reader.type("parent(bob, eve).");
  await reader.sees("Who = eve", ANSWERS);
  // The cursor is where it was when the focus comes back.
  await reader.click("Derivation", "[role=tablist]");
  await reader.run((editor) => document.querySelector<HTMLElement>(editor)!.focus(), EDITOR);
  await reader.type("%");
  await reader.sees("parent(bob, eve).%", EDITOR);
}

async function visitTabs(reader: Reader): Promise<void> {
  await reader.click("Query");
  await reader.click("Search tree", "[role=tablist]");
  // WebKit types where the selection is, even when the focus has left.
  await reader.type("x");
  await reader.sees("yes(eve)", VIEW);
  expect(await reader.textOf(QUERY)).toBe("grandparent(ann, Who)");
  for (const [tab, words] of [
    ["Minimal model", "Fixed point"],
    ["Semantics", "interpretations are models"],
    ["Unify", "Most general unifier"],
    ["Derivation", "Answer clauses"],
  ] as const) {
    await reader.click(tab, "[role=tablist]");
    await reader.sees(words, VIEW);
  }
}

async function exportTree(reader: Reader): Promise<void> {
  await reader.sees("grandparent(ann, ", TREE);
  // The file is read where it would be handed over, since each browser has its own dialog for saving.
  await reader.run(() => {
    HTMLAnchorElement.prototype.click = function () {
      const image = new Image();
      image.onload = () => (document.body.dataset.saved = `${this.download} ${image.width > 100}`);
      image.src = this.href;
    };
  });
  await reader.click("Export", TREE);
  await reader.click("Download PNG");
  await expect.poll(() => reader.run(() => document.body.dataset.saved)).toMatch(/^proof-tree.*\.png true$/);
  await reader.click("Export", TREE);
  await reader.click("Copy LaTeX");
  await reader.sees("Copied as LaTeX.");
}

async function shareAndReturn(reader: Reader): Promise<void> {
  await reader.click("Start", VIEW);
  await reader.sees("Step 0 of 3");
  await reader.click("Step", VIEW);
  await reader.click("Share");
  await reader.sees("Link copied", "[aria-label=Sharing]");
  const link = await reader.run(
    () => document.querySelector<HTMLInputElement>("[aria-label=Sharing] input")!.value,
  );
  expect(link).toContain("#v1=");
  // Without the link, the page can only have these from storage.
  await reader.run(() => history.replaceState(null, "", location.pathname));
  await reader.driver.reload();
  await reader.sees("Who = eve", ANSWERS);

  await reader.driver.open(link.replace(/#.*/, "?other#kb=p(a).&q=p(X)"));
  await reader.sees("X = a", ANSWERS);
  await reader.driver.open(link);
  await reader.sees("Who = eve", ANSWERS);
  await reader.sees("Step 1 of 3");
}

async function present(reader: Reader): Promise<void> {
  await reader.click("Present");
  await expect.poll(() => reader.run(() => document.activeElement?.id)).toBe("view");
  await reader.driver.press("ArrowRight");
  await reader.sees("Step 2 of 3");
  await reader.click("Stop presenting");
}

async function openLesson(reader: Reader): Promise<void> {
  await reader.click("Lessons");
  await reader.click("Recursion", "[role=dialog]");
  await reader.sees("Y = table", ANSWERS);
  await reader.sees("Read on");
}
