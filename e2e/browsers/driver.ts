import { launch, type KeyInput, type LaunchOptions } from "puppeteer-core";

/** The little that the journey needs of a browser. Clicks and keys are real ones, not events made by a script. */
export interface Driver {
  open(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** The value of an expression in the page, awaited. It must be JSON. */
  evaluate(expression: string): Promise<unknown>;
  clickAt(x: number, y: number): Promise<unknown>;
  /** Presses a character's key, or a named one. */
  press(key: string): Promise<unknown>;
  close(): Promise<unknown>;
}

export const WINDOW = { width: 1366, height: 768 };

/** Starts Chromium or Firefox. Playwright can drive only its own build of Firefox, and Puppeteer any. */
export async function startWithPuppeteer(options: LaunchOptions): Promise<Driver> {
  const browser = await launch({ ...options, defaultViewport: WINDOW, timeout: 90_000 });
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (expression) => page.evaluate(expression),
    clickAt: (x, y) => page.mouse.click(x, y),
    press: (key) => page.keyboard.press(key as KeyInput),
    close: () => browser.close(),
  };
}
