import { button, expect } from "./page.ts";

export const recentWork = (page) => page.getByRole("region", { name: "Recent work" });

/** Opens Examples, and expects these names under Recent work, the latest first. */
export async function expectListed(page, names) {
  await button(page, "Examples").click();
  await expect(recentWork(page).locator("strong")).toHaveText(names);
}

export async function openListed(page, name) {
  await recentWork(page).getByText(name, { exact: true }).click();
  await expect(page.getByRole("dialog", { name: "Examples" })).toBeHidden();
}

export async function openFromGallery(page, title) {
  await button(page, "Examples").click();
  await page.getByTitle(/./).getByText(title, { exact: true }).first().click();
}

export function pickFiles(page, files) {
  const given = Object.entries(files).map(([name, contents]) => ({
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(contents),
  }));
  return page.getByRole("dialog").locator('input[type="file"]').setInputFiles(given);
}
