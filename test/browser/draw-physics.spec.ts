import { solve } from "../../src/index.ts";
import {
  clickAt,
  clickSide,
  dragThrough,
  setSide,
  startNewDrawing,
  toolButton,
} from "./drawing.ts";
import {
  button,
  expect,
  field,
  numberIn,
  openExample,
  sharedLink,
  sharedState,
  SLOW,
  solved,
  test,
} from "./page.ts";

async function drawRegion(page, from, to, material) {
  await toolButton(page, "Rectangle").click();
  await toolButton(page, "Mark a region").click();
  await dragThrough(page, [from, to]);
  await button(page, material).click();
  const popover = page.getByRole("dialog", { name: `Region ${material.toLowerCase()}` });
  await button(popover, "Close").click();
  await expect(popover).toBeHidden();
}

const numberShown = async (locator) => numberIn((await locator.innerText()).replace(/^\D*/, ""));

test(
  "a duct drawn with a heater and an insulating block gives off the heater's power",
  SLOW,
  async ({ page }) => {
    await openExample(page, "double-glazing", { method: { kind: "supg" } });
    await startNewDrawing(page);
    await toolButton(page, "Rectangle").click();
    await dragThrough(page, [
      [0, 0],
      [4, 3],
    ]);
    await setSide(page, [0, 0.5], "Cold");
    await drawRegion(page, [1, 1], [2, 2], "Heater");
    await drawRegion(page, [2.6, 0], [3.4, 1.6], "Insulator");
    await expect(page.getByRole("group", { name: "The equation" })).toContainText(
      /differ.by.region/,
    );

    const { regions } = (await sharedState(page)).scenario.problem;
    expect(Object.keys(regions)).toEqual(["heater", "insulator"]);
    // The heater's area is 1.
    const power = regions.heater.source;
    const leaving = async () => numberShown(page.getByTestId("side-flux"));
    const outlet = await clickSide(page, [4, 2]);
    await expect.poll(leaving).toBeCloseTo(power, 3);
    await button(outlet, "Close").click();

    await toolButton(page, "Point source").click();
    await clickAt(page, [3, 2.4]);
    await field(page, "Strength").fill("0.25");
    await button(page.getByRole("dialog", { name: "Point source 1" }), "Close").click();
    await dragThrough(page, [await sourcePlace(page), [4.4, 2]]);
    await expect(page.getByRole("img", { name: /^Fault at/ })).toBeVisible();
    await expect(page.getByRole("alert")).toContainText("outside");
    await button(page, "Undo").click();
    await clickSide(page, [4, 2]);
    await expect.poll(leaving).toBeCloseTo(power + 0.25, 3);
  },
);

async function sourcePlace(page) {
  return (await sharedState(page)).scenario.problem.pointSources[0].at;
}

test(
  "dye is dabbed in at the time on show, and the link gives the same run",
  SLOW,
  async ({ page, context }) => {
    await openExample(page, "rotating-cone", {
      mesh: { kind: "grid", cells: [20, 20] },
      problem: { initial: 0, exact: undefined },
      time: { end: 0.5, step: 0.01 },
      view: { moment: 0.2 },
    });
    await button(page, "Paint").click();
    const moment = page.getByTestId("moment");
    const map = page.locator(".brush-area");
    // This waits until it stands still.
    await map.hover();
    const { x, y, width, height } = await map.boundingBox();
    await page.mouse.move(x + 0.45 * width, y + 0.6 * height);
    await page.mouse.down();
    await page.mouse.move(x + 0.6 * width, y + 0.7 * height, { steps: 3 });
    await expect(button(page, "Clear")).toBeEnabled();
    await solved(page);
    await expect(moment).toHaveText("t = 0.2");
    await page.mouse.up();
    await expect(moment).toHaveText("t = 0.5");

    const { scenario } = await sharedState(page);
    const { dabs } = scenario.problem;
    expect(dabs.length).toBeGreaterThan(2);
    expect(new Set(dabs.map(({ time }) => time))).toEqual(new Set([0.2]));
    const { summary } = await solve(scenario);
    expect(summary.time.dabbed).toBeCloseTo(
      dabs.reduce((sum, { amount }) => sum + amount, 0),
      12,
    );
    const tab = await context.newPage();
    await tab.goto(await sharedLink(page));
    for (const shown of [page, tab]) {
      await expect
        .poll(() => numberShown(shown.getByTestId("Maximum")))
        .toBeCloseTo(summary.fields.u.max, 3);
    }
    await tab.close();

    await button(page, "Start").click();
    await expect(moment).toHaveText("t = 0");
    await field(page, "Brush value").fill("7");
    await map.click();
    await expect(page.getByTestId("Maximum")).toHaveText("7");
    await button(page, "Erase strokes").click();
    await map.click();
    await expect(page.getByTestId("Maximum")).toHaveText("0");
  },
);
