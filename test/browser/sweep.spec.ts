import { readFileSync } from "node:fs";
import {
  button,
  curvesOf,
  expect,
  field,
  openExample,
  readout,
  sharedState,
  SLOW,
  test,
} from "./page.ts";

const IN_SWEEP = { mode: "sweep" };
const progressOf = (page) => page.getByTestId("sweep-progress");

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path(), "utf8");
}

test("the tab opens on a sweep, whose points open by click and by keyboard", async ({ page }) => {
  await openExample(page, "outflow-layer", { view: IN_SWEEP });
  await expect(progressOf(page)).toHaveText(/^26 points\./);
  const curves = () => curvesOf(page, "Over- or undershoot (%) against Péclet number");
  await expect
    .poll(async () => (await curves()).map(({ y }) => y.at(-1) > 10))
    .toEqual([true, false]);
  const [galerkin] = await curves();
  expect((await downloaded(page, "Download CSV")).trim().split("\n")).toHaveLength(27);
  expect(await downloaded(page, "Download SVG")).toMatch(/<svg[^]*SUPG/);

  await page.locator(".sweep .trace").first().locator(".point").last().click({ force: true });
  await expect(field(page, "Péclet number, as a number")).toHaveValue("1000");
  expect(await readout(page, "Overshoot")).toBeCloseTo(galerkin.y.at(-1), 0);

  await page.keyboard.press("Control+z");
  await page.getByText("Table of points").press("Enter");
  await button(page, "Open SUPG at 10").press("Enter");
  await expect(field(page, "Péclet number, as a number")).toHaveValue("10");
  expect((await sharedState(page)).scenario).toMatchObject({
    method: { kind: "supg" },
    sweep: { measure: "overshoot" },
  });
});

test(
  "a link brings a refinement with its order, and a second variable makes a map",
  SLOW,
  async ({ page }) => {
    const over = [{ vary: "size", from: 0.125, to: 0.03125, count: 3, scale: "log" }];
    await openExample(page, "absorption-slow-1d", {
      view: IN_SWEEP,
      sweep: { over, measure: "error" },
    });
    await expect(page.getByText(/Galerkin: order (1\.9|2\.0)/)).toBeVisible();
    await page.getByLabel("And vary").selectOption("Degree");
    await field(page, "Degree: to").fill("3");
    await field(page, "Degree: values").fill("3");
    await expect(progressOf(page)).toHaveText(/^9 points, 3 failed/);
    await expect(page.locator(".sweep .heatmaplayer image")).toBeVisible();
    await expect(page.locator(".sweep .scatterlayer .point")).toHaveCount(3);
  },
);

test("a long sweep stops, and goes on", SLOW, async ({ page }) => {
  const over = [{ vary: "size", from: 0.1, to: 0.004, count: 100, scale: "log" }];
  await openExample(page, "outflow-layer", { view: IN_SWEEP, sweep: { over, measure: "time" } });
  const view = page.locator(".sweep");
  await expect(progressOf(page)).toHaveText(/^\d+ of \d+ points/);
  await button(view, "Stop").click();
  await expect(progressOf(page)).toHaveText(/^Stopped at/);
  const stoppedAt = Number(/\d+/.exec(await progressOf(page).innerText()));
  await button(view, "Continue").click();
  await expect
    .poll(async () => parseInt(await progressOf(page).innerText()))
    .toBeGreaterThan(stoppedAt);
});
