import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, open, region } from "./support/page";
import { expect, test } from "./support/test";

const WIRES = `live(Y) <- connected_to(Y, Z) & live(Z).
live(outside).
connected_to(w6, w5).
connected_to(w5, outside).`;

const PROPOSITIONS = "p <- q. q. r <- s.";

function exportButton(pane: Locator): Locator {
  return pane.getByRole("button", { name: /^(Export|Copied)$/ });
}

async function choose(pane: Locator, command: string): Promise<void> {
  await exportButton(pane).click();
  await pane.page().getByRole("menuitem", { name: command, exact: true }).click();
}

async function downloaded(pane: Locator, format: string) {
  const [download] = await Promise.all([
    pane.page().waitForEvent("download"),
    choose(pane, `Download ${format}`),
  ]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString("utf8") };
}

async function openProof(page: Page, kb: string, q: string): Promise<Locator> {
  await open(page, { kb, q });
  const tree = region(page, "Proof tree");
  await expect(tree.getByRole("treeitem", { name: /, proved/ }).first()).toBeVisible();
  return tree;
}

/** The lines of text in an SVG document, as a strict XML parser reads them. */
function textsOf(page: Page, svg: string): Promise<string[]> {
  return page.evaluate(
    (source) => {
      const parsed = new DOMParser().parseFromString(source, "image/svg+xml");
      if (parsed.querySelector("parsererror")) throw new Error("The SVG is not well formed.");
      return Array.from(parsed.querySelectorAll("text"), (text) => text.textContent);
    },
    svg.replace(/<style>.*<\/style>/s, ""),
  );
}

/** How many pixels of a PNG image are as dark as ink. Lines and fills are all lighter. */
function inkIn(page: Page, png: Buffer): Promise<number> {
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    let ink = 0;
    for (let at = 0; at < data.length; at += 4) if (Math.max(...data.subarray(at, at + 3)) < 60) ink++;
    return ink;
  }, png.toString("base64"));
}

test("a proof tree is exported as SVG, PNG and LaTeX", async ({ page }) => {
  const tree = await openProof(page, WIRES, "live(A)");

  const svg = await downloaded(tree, "SVG");
  expect(svg.name).toBe("proof-tree-live-w6.svg");
  expect(svg.text).toContain("src: url(data:font/woff2;base64,");
  expect(await textsOf(page, svg.text)).toEqual(
    expect.arrayContaining(["live(w6)", "connected_to(w5, outside)"]),
  );

  const png = await downloaded(tree, "PNG");
  expect(png.name).toBe("proof-tree-live-w6.png");
  expect(await inkIn(page, png.bytes)).toBeGreaterThan(2000);

  const latex = await downloaded(tree, "LaTeX");
  expect(latex.name).toBe("proof-tree-live-w6.tex");
  expect(latex.text).toContain("\\begin{forest}");
  expect(latex.text).toContain("[{\\texttt{connected\\_to(w6, w5)}}, is proved]");
});

test("a branch folded by keyboard is left out of the figure, which says so", async ({ page }) => {
  const tree = await openProof(page, WIRES, "live(A)");
  await tree.getByRole("treeitem").first().focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  const branch = tree.getByRole("treeitem", { name: /^live\(w5\)/ });
  await expect(branch).toBeFocused();
  await page.keyboard.press("ArrowLeft");
  await expect(branch).toHaveAttribute("aria-expanded", "false");

  const texts = await textsOf(page, (await downloaded(tree, "SVG")).text);
  expect(texts).toContain("2 more below");
  expect(texts).not.toContain("live(outside)");
});

test("a search tree is exported with its edges' unifiers", async ({ page }) => {
  await open(page, { kb: WIRES, q: "live(A)", view: "search" });
  const tree = region(page, "Search tree");
  await expect(tree.getByRole("treeitem", { name: /^yes\(outside\) ←, answer/ })).toBeAttached();
  const texts = await textsOf(page, (await downloaded(tree, "SVG")).text);
  expect(texts).toEqual(expect.arrayContaining(["yes(A) ← live(A)", "{A/outside}"]));
  expect((await downloaded(tree, "LaTeX")).text).toContain("\\texttt{\\{A/outside\\}}");
});

test("a derivation is exported as text, Markdown and LaTeX", async ({ page }) => {
  await openProof(page, WIRES, "live(A)");
  const clauses = region(page, "Answer clauses");
  expect((await downloaded(clauses, "text")).text).toContain("γ₁  yes(A) ← connected_to(A, Z₁) ∧ live(Z₁)\n");
  expect((await downloaded(clauses, "Markdown")).text).toContain("| γ₂ | `yes(w6) ← live(w5)` |");
  expect((await downloaded(clauses, "LaTeX")).text).toContain("\\texttt{yes(w6) $\\leftarrow$ live(w5)}");
});

test("a minimal model is exported as CSV, Markdown and LaTeX", async ({ page }) => {
  await open(page, { kb: WIRES, view: "model" });
  const atoms = region(page, "Derived atoms");
  await expect(atoms).toContainText("live(w6)");
  const csv = await downloaded(atoms, "CSV");
  expect(csv.name).toBe("minimal-model-From-a-link.csv");
  expect(csv.text).toMatch(/^\ufeff/);
  expect(csv.text).toContain('"connected_to(w6, w5)"');
  expect((await downloaded(atoms, "Markdown")).text).toContain("| `live(w6)` |");
  expect((await downloaded(atoms, "LaTeX")).text).toContain("\\texttt{connected\\_to(w6, w5)}");
});

test("the table of interpretations is exported whole", async ({ page }) => {
  await open(page, { kb: PROPOSITIONS, view: "semantics" });
  const { name, text } = await downloaded(page.getByRole("tabpanel"), "CSV");
  expect(name).toBe("interpretations-From-a-link.csv");
  expect(text.split("\r\n").filter((line) => /^\d+(,[TF]){4},(yes|"yes|no)/.test(line))).toHaveLength(16);
});

test("a unification is exported", async ({ page }) => {
  await open(page, { kb: PROPOSITIONS, view: "unify" });
  await page.getByRole("textbox", { name: "First term" }).fill("f(X, b)");
  await page.getByRole("textbox", { name: "Second term" }).fill("f(a, Y)");
  await expect(region(page, "Most general unifier")).toContainText("{X/a, Y/b}");
  expect((await downloaded(region(page, "The algorithm"), "Markdown")).text).toContain("{X/a, Y/b}");
});

test("markup in a name stays text in each figure", async ({ page }) => {
  const atom = "p('<b>&% #1</b>')";
  const tree = await openProof(page, `${atom}.`, "p(X)");
  expect(await textsOf(page, (await downloaded(tree, "SVG")).text)).toContain(atom);
  expect((await downloaded(tree, "LaTeX")).text).toContain("\\textless{}b\\textgreater{}\\&\\% \\#1");
  expect((await downloaded(region(page, "Answer clauses"), "Markdown")).text).toContain(
    "`yes('<b>&% #1</b>') ←`",
  );
});

test("a tree that is too deep for LaTeX is refused, and the focus comes back", async ({ page }) => {
  const tree = await openProof(page, "down(0). down(N) <- N > 0 & M is N - 1 & down(M).", "down(120)");
  await choose(tree, "Download LaTeX");
  await expect(page.getByRole("dialog", { name: "Not exported" })).toContainText("Fold some of its branches");
  await expectAccessible(page.getByRole("dialog"));
  await button(page, "Close").click();
  await expect(exportButton(tree)).toBeFocused();
});

test.describe("with the clipboard", () => {
  test.use({ permissions: ["clipboard-read", "clipboard-write"] });

  test("text and pictures are copied within the click", async ({ page }) => {
    // WebKit lets a page write only while it handles the reader's click or key.
    await page.addInitScript(() => {
      const write = navigator.clipboard.write.bind(navigator.clipboard);
      const refuse = () => Promise.reject(new DOMException("Too late.", "NotAllowedError"));
      navigator.clipboard.write = (items) =>
        /^(click|pointerup)$/.test(window.event?.type ?? "") ? write(items) : refuse();
      navigator.clipboard.writeText = refuse;
      document.execCommand = () => false;
    });
    const tree = await openProof(page, WIRES, "live(A)");
    await choose(region(page, "Answer clauses"), "Copy text");
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toContain("γ₀  yes(A) ← live(A)");
    await choose(tree, "Copy PNG");
    const types = () => page.evaluate(async () => (await navigator.clipboard.read())[0]?.types);
    await expect.poll(types).toEqual(["image/png"]);
  });
});
