import { readProse } from "../../src/lessons/prose.ts";
import { allParts, plainText } from "../../src/lessons/prose-tree.ts";
import { COURSE } from "../unit/lessons/course.ts";
import { cardOf, inCard } from "./lesson-page.ts";
import { expect, SLOW, solved, test } from "./page.ts";

const boldIn = (text) =>
  allParts(readProse(text))
    .filter(({ kind }) => kind === "strong")
    .map(({ children }) => plainText(children));

/** The first plain words of a passage, which need no typesetting. */
const openingOf = (text) =>
  allParts(readProse(text)).find((part) => part.kind === "words" && part.text.length > 12).text;

/** Puts the slider on the notch that is nearest to where Show me puts it. A drag can do no better. */
async function dragAsShown(page) {
  const slider = cardOf(page).getByRole("slider").first();
  const position = async () => Number(await slider.inputValue());
  const start = await position();
  await inCard(page, "Show me").click();
  await expect.poll(position).not.toBe(start);
  const end = await position();
  await page.getByRole("button", { name: /^Undo/ }).click();
  await expect.poll(position).toBe(start);
  await slider.fill(String(end));
}

/** Sets the control that the words name first to what they name second, or flips its switch. */
async function doAsTold(page, [control, choice]) {
  const card = cardOf(page);
  const list = card.getByRole("combobox", { name: control, exact: true });
  const row = card.getByRole("group", { name: control, exact: true });
  const toggle = card.getByRole("switch", { name: control });
  await expect(list.or(row).or(toggle)).toBeVisible();
  if (!choice) await toggle.click();
  else if (await list.count()) await list.selectOption({ label: choice });
  else await row.getByRole("button", { name: choice, exact: true }).click();
}

for (const { id, title, steps } of COURSE) {
  test(
    `each task of “${title}” can be done with the controls that it names`,
    SLOW,
    async ({ page }) => {
      for (const [index, { text, question, outcome }] of steps.entries()) {
        if (!outcome || (question && question.kind !== "goal")) continue;
        await page.goto(`./#lesson=${id}/${index + 1}`);
        await expect(cardOf(page)).toContainText(openingOf(text));
        await solved(page);
        await (question ? dragAsShown(page) : doAsTold(page, boldIn(text)));
        await expect(cardOf(page)).toContainText(openingOf(outcome.text));
      }
    },
  );
}
