import { randomBytes } from "node:crypto";
import { constants, deflateRawSync } from "node:zlib";
import { readLink, writeLink } from "../src/sharing/link";
import { expectAnswers, expectSaved, expectText, openKept, rename, TWO_WIRES } from "./documents";
import { expectAccessible } from "./support/axe";
import { button, editor, open, plainLink, queryBox, region, replaceText, typeAtEnd } from "./support/page";
import { expect, test } from "./support/test";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("Share copies a link that opens the same step in another browser", async ({ page, freshPage }) => {
  await open(page, { kb: TWO_WIRES, q: "live(A)" });
  await expect(page.getByText("Step 5 of 5", { exact: true })).toBeVisible();
  await button(page, "Back").click();
  await button(page, "Share").click();
  await expect(region(page, "Sharing")).toContainText("Link copied");
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await expectAccessible(region(page, "Sharing"));
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toContain("#v1=");
  expect(page.url()).toBe(link);

  const other = await freshPage();
  await other.goto(link);
  await expectText(other, TWO_WIRES);
  await expect(queryBox(other)).toHaveText("live(A)");
  await expect(other.getByText("Step 4 of 5", { exact: true })).toBeVisible();
  expect(other.url()).toBe(link);
});

test("a link carries settings and replies", async ({ page }) => {
  const settings = {
    strategy: "breadth-first",
    select: "rightmost",
    depth: 9,
    replies: [["up(s1)", "yes"]],
  } as const;
  const link = writeLink({ text: "askable up(S).\non(s1) <- up(s1).", query: "on(S)", settings });
  await page.goto(`./${link}`);
  await expectAnswers(page, "S = s1");
  await button(page, "Share").click();
  await expect(region(page, "Sharing")).toBeVisible();
  expect(readLink(new URL(page.url()).hash)).toMatchObject({ snapshot: { settings } });
});

test("the address stops showing a link once the page has moved on", async ({ page }) => {
  await open(page, { kb: "p.", q: "p" });
  await button(page, "Share").click();
  await expect(page).toHaveURL(/#v1=/);
  await typeAtEnd(page, " q.");
  await expect(page).not.toHaveURL(/#/);
  await page.reload();
  await expectText(page, "p. q.");

  await open(page, { kb: "r. s.", q: "r" });
  await expectText(page, "r. s.");
  await replaceText(queryBox(page), "s");
  await page.reload();
  await expect(queryBox(page)).toHaveText("s");
  await expectText(page, "r. s.");
});

test("a link leaves the reader's work alone, and edits to it are kept too", async ({ page }) => {
  await page.goto("./");
  await replaceText(editor(page), "mine.");
  await rename(page, "Mine");
  await page.goto(plainLink({ kb: "theirs." }));
  await expectText(page, "theirs.");
  await page.goBack();
  await expectText(page, "mine.");
  await page.goForward();
  await expectText(page, "theirs.");
  await typeAtEnd(page, " more.");
  await expectSaved(page);

  await page.goto(plainLink({ kb: "theirs." }));
  await expectText(page, "theirs.");
  await button(page, "Open my version").click();
  await expectText(page, "theirs. more.");
  await openKept(page, "Mine");
  await expectText(page, "mine.");
});

test("a link that cannot be opened says why, and changes nothing", async ({ page }) => {
  const whole = writeLink({ text: TWO_WIRES });
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20), { finishFlush: constants.Z_FULL_FLUSH });
  const gigabyte = Buffer.concat([...Array<Buffer>(1024).fill(megabyte), deflateRawSync("")]);
  await page.goto(`./${whole.slice(0, -20)}`);
  await expect(page.getByRole("alert")).toContainText("incomplete");
  await replaceText(editor(page), "mine.");
  for (const [fragment, message] of [
    ["#v1=not*a*link", "This link is damaged"],
    ["#v2=abc", "newer version"],
    ["#lesson=<b>nothing</b>", "There is no lesson “<b>nothing</b>”"],
    [`#v1=${gigabyte.toString("base64url")}`, "limit of 5 MB"],
  ] as const) {
    await page.goto(`./${fragment}`);
    await expect(page.getByRole("alert")).toContainText(message);
    await expectText(page, "mine.");
  }
  await expectAccessible(page.getByRole("alert"));
});

test("Share says when a link is too long for a QR code, or for a browser", async ({ page }) => {
  const noise = (bytes: number) =>
    randomBytes(bytes)
      .toString("base64")
      .replace(/.{1,80}/g, "% $&\n");
  await open(page, { kb: noise(4000) });
  await button(page, "Share").click();
  await expect(region(page, "Sharing")).toContainText("too long for a QR code");
  await page.keyboard.press("Escape");

  const buffer = Buffer.from(noise(900_000));
  await page.locator("input[type=file]").setInputFiles({ name: "big.pl", mimeType: "text/plain", buffer });
  await expect(page).toHaveTitle("big.pl · Hornbook");
  await button(page, "Share").click();
  await expect(region(page, "Sharing")).toContainText("Too large for a link");
  await expect(button(page, "Save to a file")).toBeVisible();
});

test("a runaway program in a link locks the page neither at first nor after a reload", async ({ page }) => {
  await open(page, { kb: "grow(X) <- grow(f(X, X)) & grow(X).", q: "grow(a)" });
  await page.reload();
  await expect(button(page, "Keep going").or(button(page, "Stop"))).toBeVisible();
  await replaceText(editor(page), "grow(a).");
  await replaceText(queryBox(page), "grow(X)");
  await expectAnswers(page, "X = a");
});
