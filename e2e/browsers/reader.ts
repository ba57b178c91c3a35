import { expect } from "@playwright/test";
import type { Driver } from "./driver";

const CONTROLS = "button, a, [role=menuitem], [role=textbox]";

/** Runs in the page: the middle of a control whose name has these words, once nothing covers it. */
function middleOf(selector: string, name: string): [number, number] | null {
  const matches = [...document.querySelectorAll(selector)].filter((control) =>
    (control.getAttribute("aria-label") ?? control.textContent).includes(name),
  );
  for (const control of matches.filter((match) => !match.matches(":disabled"))) {
    control.scrollIntoView({ block: "nearest" });
    const { left, top, width, height } = control.getBoundingClientRect();
    const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
    if (control.contains(document.elementFromPoint(x, y))) return [x, y];
  }
  return null;
}

/** What a reader does and sees, in any browser. Each method waits for the page. */
export class Reader {
  constructor(readonly driver: Driver) {}

  /** Calls a function in the page. */
  run<Args extends unknown[], Result>(action: (...args: Args) => Result, ...args: Args) {
    return this.driver.evaluate(`(${String(action)})(...${JSON.stringify(args)})`) as Promise<
      Awaited<Result>
    >;
  }

  /** Clicks the control with this name, inside what a selector picks. */
  async click(name: string, within = "body"): Promise<void> {
    await expect(async () => {
      const middle = await this.run(middleOf, `${within} :is(${CONTROLS})`, name);
      expect(middle, `a control named "${name}"`).not.toBeNull();
      await this.driver.clickAt(...middle!);
    }).toPass({ timeout: 30_000, intervals: [100] });
  }

  async type(text: string): Promise<void> {
    for (const character of text) await this.driver.press(character);
  }

  /** The text of what a selector picks. */
  textOf(selector: string): Promise<string> {
    return this.run((picked) => document.querySelector(picked)?.textContent ?? "", selector);
  }

  /** Waits until what a selector picks holds these words. */
  async sees(words: string, selector = "body"): Promise<void> {
    await expect.poll(() => this.textOf(selector), { intervals: [100] }).toContain(words);
  }
}
