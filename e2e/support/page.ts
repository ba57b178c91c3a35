import { expect, type Locator, type Page } from "@playwright/test";

/** The parameters of a plain link. */
interface PlainLink {
  readonly kb: string;
  readonly q?: string;
  readonly view?: "derivation" | "search" | "model" | "semantics" | "unify";
}

/** The knowledge base's editor. */
export function editor(page: Page): Locator {
  return page.getByRole("textbox", { name: "Knowledge base", exact: true });
}

/** The box in which a query is typed. */
export function queryBox(page: Page): Locator {
  return page.getByRole("textbox", { name: "Query", exact: true });
}

/** The region with exactly this name, such as "Answers" or "Proof tree". */
export function region(page: Page, name: string): Locator {
  return page.getByRole("region", { name, exact: true });
}

/** The button with exactly this name. */
export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole("button", { name, exact: true });
}

/** The address of a plain link, relative to the page. */
export function plainLink(link: PlainLink): string {
  const parameters = (["kb", "q", "view"] as const).flatMap((name) => {
    const value = link[name];
    return value === undefined ? [] : `${name}=${encodeURIComponent(value)}`;
  });
  return `./#${parameters.join("&")}`;
}

/** Opens a knowledge base through a plain link, and waits for the page to show. */
export async function open(page: Page, link: PlainLink): Promise<void> {
  await page.goto(plainLink(link));
  await expect(queryBox(page).or(editor(page)).filter({ visible: true }).first()).toBeVisible();
}

/** Clicks one of the five tabs, and gives its panel. */
export async function openTab(page: Page, name: string): Promise<Locator> {
  await page.getByRole("tab", { name }).click();
  return page.getByRole("tabpanel", { name });
}

/** Replaces the text of an editor or a text box in one edit, as pasting does. */
export async function replaceText(box: Locator, text: string): Promise<void> {
  await box.press("ControlOrMeta+a");
  const { keyboard } = box.page();
  await (text === "" ? keyboard.press("Backspace") : keyboard.insertText(text));
}

/** Types at the end of the knowledge base, key by key. */
export async function typeAtEnd(page: Page, text: string): Promise<void> {
  await editor(page).press("ControlOrMeta+End");
  await page.keyboard.type(text);
}

/** The knowledge base as the editor shows it. Of a long one, that is only the lines near the visible ones. */
export async function editorText(page: Page): Promise<string> {
  return (await editor(page).locator(".cm-line").allTextContents()).join("\n");
}
