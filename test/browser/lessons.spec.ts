import { stepDocument } from "../../src/lessons/course/lesson.ts";
import { findLesson, LESSONS } from "../../src/lessons/table.ts";
import { createLink, readLink } from "../../src/catalog/link.ts";
import { axeOn } from "./axe.ts";
import { button, expect, field, linkTo, readout, solved, test } from "./page.ts";

const cardOf = (page) => page.getByRole("region", { name: "Lesson", exact: true });
const inCard = (page, name) => cardOf(page).getByRole("button", { name, exact: true });

function linkToStep(id, index) {
  const { scenario, view } = stepDocument(findLesson(id), index);
  return createLink(scenario, view, "./");
}

test("a lesson is followed from the list: predict, try by hand, undo and leave", async ({
  page,
}) => {
  await page.goto(linkTo("layer-1d"));
  await button(page, "Lessons").click();
  const list = page.getByRole("dialog", { name: "Lessons" });
  await expect(list.getByRole("listitem")).toHaveCount(LESSONS.length);
  await list.getByRole("button", { name: /Why Galerkin oscillates/ }).click();

  await expect(cardOf(page)).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await expect(cardOf(page)).toContainText("What will the computed solution do?");
  await expect.poll(() => readout(page, "Undershoot")).toBe(0);
  await inCard(page, "Smear it over many cells").click();
  await expect(cardOf(page)).toContainText("Not quite. It zigzags, and dips to −0.67");
  await expect.poll(() => readout(page, "Minimum")).toBeCloseTo(-0.67, 2);

  await inCard(page, "Next").click();
  await field(page, "Péclet number, as a number").fill("40");
  await page.keyboard.press("Enter");
  await expect(cardOf(page)).toContainText("The wiggles end exactly here");
  await button(page, "Undo").click();
  await expect(inCard(page, "Show me")).toBeVisible();

  await inCard(page, "Leave the lesson").click();
  await expect(cardOf(page)).toBeHidden();
  await expect.poll(() => readout(page, "Minimum")).toBeCloseTo(-0.67, 2);
});

test("a step's link opens its fold, and Show me moves the control", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(linkToStep("galerkin", 4));
  await expect(field(page, "Cells, as a number")).toHaveValue("20");
  await inCard(page, "Show me").click();
  await expect(field(page, "Cells, as a number")).toHaveValue("100");

  await field(page, "Cells, as a number").fill("7");
  await page.keyboard.press("Enter");
  await cardOf(page)
    .getByRole("button", { name: /^Restore/ })
    .click();
  await expect(field(page, "Cells, as a number")).toHaveValue("100");

  await inCard(page, "Copy a link to this step").click();
  await expect(inCard(page, "Link copied")).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(readLink(copied)).toEqual(stepDocument(findLesson("galerkin"), 4));
});

test("on a phone the card fits, and has no serious axe finding", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(linkToStep("upwinding", 3));
  await inCard(page, "They get worse").click();
  await solved(page);
  const { x, width, height } = await cardOf(page).boundingBox();
  expect(x + width).toBeLessThanOrEqual(390);
  expect(height).toBeLessThan(844 / 2);
  const { violations } = await axeOn(page).include(".lesson").analyze();
  expect(violations.filter(({ impact }) => ["serious", "critical"].includes(impact))).toEqual([]);
});

test("an unknown lesson or step leaves a way on", async ({ page }) => {
  await page.goto(linkTo("layer-1d", { view: { lesson: { id: "gone", step: 0 } } }));
  await expect(inCard(page, "See the lessons")).toBeVisible();
  await page.goto(linkTo("layer-1d", { view: { lesson: { id: "galerkin", step: 99 } } }));
  await inCard(page, "Start the lesson").click();
  await expect(cardOf(page)).toContainText("A wind against a wall");
});
