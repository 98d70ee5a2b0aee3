import { filesOf, VERDICTS } from "../support/fault-verdicts.ts";
import { button, expect, openExample, SLOW, solved, test } from "./page.ts";

for (const [name, { warning, refusal }] of Object.entries(VERDICTS)) {
  test(`the files of ${name} open in the page`, SLOW, async ({ page }) => {
    await openExample(page, "layer-1d");
    const title = await page.title();
    await button(page, "Examples").click();
    await page.getByRole("dialog").locator("input[type=file]").setInputFiles(filesOf(name));
    const messages = page.getByRole("note").or(page.getByRole("alert"));
    const expected = refusal ?? warning;
    if (expected) return expect(messages.filter({ hasText: expected }).first()).toBeVisible();
    await expect(page).not.toHaveTitle(title);
    await solved(page);
    await expect(messages).toHaveCount(0);
  });
}
