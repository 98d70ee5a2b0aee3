import { readLink } from "../../src/catalog/link.ts";
import { button, expect, fromMenu, openExample, readout, SLOW, statusOf, test } from "./page.ts";

const openTables = (page) => fromMenu(page, "Published results");
const cell = (page, name) => page.getByRole("dialog").getByRole("button", { name });

async function chooseTable(page, number) {
  const tables = page.getByRole("combobox", { name: "Table" });
  const label = await tables.locator("option", { hasText: `(Table ${number})` }).textContent();
  await tables.selectOption({ label });
}

test("tables are recomputed and marked, and a cell opens the scenario that gives its number", async ({
  page,
}) => {
  await openExample(page, "absorption-fast-1d");
  await openTables(page);
  await expect(cell(page, /published 1\.80, computed 0\.1799, does not reproduce/)).toBeVisible();
  await expect(page.getByText(/A misprint/)).toBeVisible();

  await chooseTable(page, "4.1");
  await cell(page, /published 5\.535e-2, computed 5\.535e-2, equal/).click();
  await expect.poll(() => readout(page, "Matrix-norm error")).toBe(0.05535);

  await expect.poll(() => readLink(page.url()).scenario.title).toMatch(/^Table 4\.1/);
  await page.goBack();
  await chooseTable(page, "5.1");
  await cell(page, /^h\/2 = 2⁻³, MINRES.*10⁻⁴: published 9, computed 9/).click();
  await expect(statusOf(page)).toHaveText(/^Solved.* 9 iterations/);
});

test("large cells wait to be asked for, and can be stopped", SLOW, async ({ page }) => {
  await openExample(page, "absorption-fast-1d");
  await openTables(page);
  await chooseTable(page, "4.5");
  await expect(cell(page, /not computed yet/)).toHaveCount(36);
  await button(page, "Compute 36 large cells").click();
  await cell(page, "Stop").click();
  await expect(cell(page, "Continue")).toBeVisible();
});
