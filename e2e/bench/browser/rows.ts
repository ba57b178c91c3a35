import { chromium } from "@playwright/test";
import { provideChromium } from "../../support/browser";
import { servePage } from "../../support/server";
import { printTable } from "../table";
import { firstScript } from "./first-script";
import { keystroke } from "./keystroke";
import { marking } from "./marking";
import type { BrowserRow } from "./row";
import { SMOOTHNESS } from "./smoothness";

/** The rows that are measured in the browser. A new one is a file beside this, listed here. */
export const BROWSER_ROWS: readonly BrowserRow[] = [firstScript, keystroke, ...SMOOTHNESS, marking];

/** Measures each row in a fresh browser context, and prints their table. */
export async function printBrowserRows(rows: readonly BrowserRow[]): Promise<void> {
  if (rows.length === 0) return;
  provideChromium();
  const browser = await chromium.launch({
    executablePath: process.env.HORNBOOK_BROWSER,
    args: ["--disable-quic", "--disable-gpu"],
  });
  const site = await servePage();
  try {
    const lines: string[][] = [];
    for (const row of rows) {
      const viewport = { width: 1440, height: 800 };
      const page = await browser.newPage({ baseURL: site.url, viewport, serviceWorkers: "block" });
      lines.push(...(await row.measure(page)));
      await page.close();
    }
    printTable(`In Chromium ${browser.version()}`, ["Work", "Measured"], lines);
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}
