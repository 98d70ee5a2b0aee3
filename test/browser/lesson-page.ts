import { readFileSync } from "node:fs";
import { lessonLink } from "../../src/lessons/link.ts";
import { readLesson } from "../../src/lessons/read.ts";
import { axeOn } from "./axe.ts";
import { expect } from "./page.ts";

export const HOMEWORK = readFileSync("test/fixtures/hand-in/homework.md", "utf8");

export const homeworkLink = (index = 0) => lessonLink(readLesson(HOMEWORK), index, "./");
export const cardOf = (page) => page.getByRole("region", { name: "Lesson", exact: true });
export const inCard = (page, name) => cardOf(page).getByRole("button", { name, exact: true });

export async function fromCardMenu(page, name) {
  await inCard(page, "More for this lesson").click();
  await inCard(page, name).click();
}

/** Drops files on the page, given as their contents by their names. */
export async function dropFiles(page, files) {
  const encoded = Object.entries(files).map(([name, contents]) => [
    name,
    Buffer.from(contents).toString("base64"),
  ]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of entries)
      transfer.items.add(new File([Uint8Array.fromBase64(base64)], name));
    return transfer;
  }, encoded);
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

export async function expectAccessible(page, selector) {
  const { violations } = await axeOn(page).include(selector).analyze();
  expect(violations.filter(({ impact }) => ["serious", "critical"].includes(impact))).toEqual([]);
}
