import { readFileSync } from "node:fs";
import { setSide } from "./drawing.ts";
import {
  button,
  chooseKind,
  expect,
  expectNothingToUndo,
  field,
  linkTo,
  openExample,
  openFold,
  sharedLink,
  sharedState,
  SLOW,
  solved,
  test,
} from "./page.ts";
import { pickFiles } from "./recent-work.ts";

async function paint(page) {
  await button(page, "Paint").click();
  await page.getByRole("group", { name: /^Map of Target/ }).click();
}

test("a source, a method and a painting outlast switching, a reload, a link and a file", async ({
  page,
  browser,
}) => {
  await openExample(page, "double-glazing", { method: { kind: "gls" } });
  await openFold(page, "Equation");
  await field(page, "Source f").fill("x");
  await field(page, "Caption").fill("My words");
  await chooseKind(page, "Control");
  await paint(page);
  await chooseKind(page, "Transport");
  await chooseKind(page, "Control");
  const expectBoth = async (tab) => {
    expect((await sharedState(tab)).scenario.problem.strokes).toHaveLength(1);
    await chooseKind(tab, "Transport");
    expect(await sharedState(tab)).toMatchObject({
      scenario: { problem: { source: "x" }, method: { kind: "gls" } },
      view: { caption: "My words" },
    });
    await button(tab, "Undo").click();
  };
  await page.reload();
  await expectBoth(page);

  const link = await sharedLink(page);
  await button(page, "Share").click();
  await button(page, "Save").click();
  const download = page.waitForEvent("download");
  await button(page, "Save as a file").click();
  const file = readFileSync(await (await download).path());

  const elsewhere = await browser.newPage();
  await elsewhere.goto(link);
  await expectBoth(elsewhere);
  await elsewhere.goto(new URL(linkTo("layer-1d"), link).href);
  await expect(field(elsewhere, "Title")).toHaveValue("Layer in 1D");
  await button(elsewhere, "Examples").click();
  await pickFiles(elsewhere, { "work.json": file });
  await expect(button(elsewhere, "Paint")).toHaveAttribute("aria-pressed", "true");
  await expectBoth(elsewhere);
  await elsewhere.close();
});

test("an insulated obstacle is still insulated after a reload in Flow", SLOW, async ({ page }) => {
  await openExample(page, "room", { view: { mode: "draw" } });
  await setSide(page, [1.05, 0.8], "Insulated");
  const { setAside, ...before } = (await sharedState(page)).scenario;
  expect(setAside).toBeUndefined();
  await chooseKind(page, "Flow");
  await page.reload();
  await chooseKind(page, "Transport");
  await solved(page);
  expect((await sharedState(page)).scenario).toMatchObject(before);
});

test(
  "the title, the caption and cleared pins are undone, by the button and by the keys",
  SLOW,
  async ({ page }) => {
    const pins = [
      { label: "Pinned", iterations: [0, 1], milliseconds: [0, 1], residuals: [1, 0.1] },
    ];
    await openExample(page, "layer-1d", { view: { caption: "Old", pins } });
    await button(page, "Clear pins").click();
    await field(page, "Title").fill("New");
    await field(page, "Caption").press("End");
    await field(page, "Caption").pressSequentially(" and new");
    await page.keyboard.press("Control+z");
    await expect(field(page, "Caption")).toHaveValue("Old");
    await page.keyboard.press("Control+Shift+z");
    await expect(field(page, "Caption")).toHaveValue("Old and new");
    await button(page, "Undo").click();
    await button(page, "Undo").click();
    await expect(field(page, "Title")).toHaveValue("Layer in 1D");
    await button(page, "Undo").click();
    expect((await sharedState(page)).view).toMatchObject({ caption: "Old", pins });
    await expectNothingToUndo(page);
  },
);
