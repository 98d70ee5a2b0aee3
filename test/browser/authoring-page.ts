import { readFileSync } from "node:fs";
import { button, expect, field, fromMenu, openExample } from "./page.ts";

export const editorOf = (page) => page.getByRole("complementary", { name: "Lesson editor" });
export const inEditor = (page, name) => button(editorOf(page), name);
export const stepNames = (page) => editorOf(page).locator(".author-step-name bdi");
export const checkOf = (scope) => scope.getByRole("group", { name: "Check", exact: true });

export async function addStep(page, title) {
  await inEditor(page, "Add as a step").click();
  await expect(field(page, "Title of the step")).toBeFocused();
  await page.keyboard.insertText(title);
}

export async function startWith(page, ...titles) {
  await openExample(page, "layer-1d", { view: { mode: "surface" } });
  await fromMenu(page, "Write a lesson");
  for (const title of titles) await addStep(page, title);
}

export async function fromDraftMenu(page, name) {
  await inEditor(page, "More for this draft").click();
  await inEditor(page, name).click();
}

/** The text of the file that an action saves. */
export async function savedBy(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path(), "utf8");
}
