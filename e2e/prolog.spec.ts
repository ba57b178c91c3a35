import { expectAccessible } from "./support/axe";
import { button, open, region } from "./support/page";
import { expect, test } from "./support/test";

const SHOP = `:- dynamic stock/1.
stock(glue). stock(nails).
shop(Price) :- repeat, write('Item? '), read(Item), retract(stock(Item)), !, random_between(1, 1000000, Price).`;

test("a program that reads, retracts and draws a number is played, and a reload restores it", async ({
  page,
}) => {
  await open(page, { kb: SHOP, q: "shop(P)" });
  const input = page.getByRole("textbox", { name: "Input" });
  await input.fill("tape");
  await input.press("Enter");
  await expect(region(page, "Output")).toHaveText("Item? tape. Item?");
  await expectAccessible(region(page, "Answers"));
  await input.fill("glue");
  await input.press("Enter");
  await expect(region(page, "Output")).toBeFocused();
  await expect(region(page, "Database")).toHaveText(/γ₇\s*stock\(nails\)\.$/);

  const answer = region(page, "Answers").getByRole("button", { name: "P = " });
  const price = await answer.textContent();
  await page.reload();
  await expect(answer).toHaveText(price!);
  await button(page, "New seed").click();
  await expect(answer).not.toHaveText(price!);
});
