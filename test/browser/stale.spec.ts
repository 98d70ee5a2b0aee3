import { readFileSync } from "node:fs";
import { createLink } from "../../src/catalog/link.ts";
import { readLesson } from "../../src/lessons/read.ts";
import {
  button,
  curvesOf,
  expect,
  expectNothingToUndo,
  field,
  fromMenu,
  openExample,
  openFold,
  slider,
  SLOW,
  solved,
  statusOf,
  test,
} from "./page.ts";

const veil = (page) => page.locator('[data-veiled="true"]');

test("with k = 0, no old number of Galerkin stands beside the new ones of SUPG", async ({
  page,
}) => {
  await openExample(page, "outflow-layer", { view: { mode: "compare", compareAs: "map" } });
  await openFold(page, "Equation");
  await field(page, "Diffusivity k").fill("0");
  await expect(statusOf(page)).toHaveText("Not solved by every method");
  await expect(page.getByRole("row", { name: /^SUPG/ })).toContainText(/\d/);
  await expect(page.getByRole("row", { name: /^Galerkin/ })).not.toContainText(/\d/);
  await expect(page.getByTestId("cell-peclet")).toHaveText("∞");
  await expect
    .poll(async () => (await curvesOf(page, "Slice from A to B")).map(({ name }) => name))
    .not.toContain("Galerkin");
});

test("the picture and the numbers of a refused scenario fade, and are not exported", async ({
  page,
}) => {
  await openExample(page, "skew-wind");
  await openFold(page, "Equation");
  await field(page, "Diffusivity k").fill("-1");
  await expect(veil(page)).toHaveCount(1);
  await expect(page.locator('[data-stale="true"]').getByTestId("Maximum")).toBeVisible();
  await expect(page.getByTestId("cell-peclet")).not.toContainText(/\d/);
  await fromMenu(page, "Export");
  await expect(button(page, "Scenario: JSON")).toBeVisible();
  await expect(button(page, "Fields: CSV")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await button(page, "Take it back").click();
  await solved(page);
  await expect(page.locator('[data-stale="true"], [data-veiled="true"]')).toHaveCount(0);
});

test("a refused 5000 cells does not leave its first digits in force", SLOW, async ({ page }) => {
  await openExample(page, "outflow-layer");
  await openFold(page, "Mesh");
  const maximum = await page.getByTestId("Maximum").innerText();
  const cells = field(page, "Cells along x, as a number");
  await cells.clear();
  await cells.pressSequentially("50");
  await expect(statusOf(page)).toHaveText(/^Solved · 2,601 unknowns/);
  await cells.pressSequentially("00");
  await expect(page.getByRole("alert")).toContainText("limit");
  await expect(page.getByTestId("Maximum")).toHaveText(maximum);
  await button(page, "Take it back").click();

  // This one is refused by the field itself.
  await cells.clear();
  await cells.pressSequentially("30.5");
  await expect(cells).toHaveAttribute("aria-invalid", "true");
  await expect(statusOf(page)).toHaveText(/^Solved · 625 unknowns/);
  await expectNothingToUndo(page);
});

test(
  "a caption is marked once its problem has changed, and not by a slider",
  SLOW,
  async ({ page }) => {
    const note = page.getByText("Written before the problem was changed.");
    await openExample(page, "outflow-layer");
    await slider(page, "Péclet number").fill("2");
    await solved(page);
    await expect(note).toHaveCount(0);
    await openFold(page, "Wind");
    await button(page, "Rotating").click();
    await expect(note).toBeVisible();
    await button(page, "Undo").click();
    await expect(note).toHaveCount(0);
    await button(page, "Redo").click();
    await page.reload();
    await expect(page.getByText("since its exact solution was given")).toBeVisible();
    await button(page, "Remove the caption").click();
    await expect(field(page, "Caption")).toHaveValue("");
  },
);

test("a curve never stands under the name of another solver", SLOW, async ({ page }) => {
  // Without the lesson, whose ghost would rightly show the old curve under a name of its own.
  const { scenario } = readLesson(readFileSync("public/lessons/control.md")).steps[5].setup;
  await page.goto(createLink(scenario, undefined, "./"));
  await openFold(page, "More settings");
  await openFold(page, "Solver");
  const curves = () => curvesOf(page, "Residual");
  await expect.poll(async () => (await curves()).length).toBe(2);
  await expect(page.getByText(/^MINRES.*Converged/)).toBeVisible();
  const oldNames = (await curves()).map(({ name }) => name);
  await page
    .getByRole("region", { name: "Residual" })
    .locator(".js-plotly-plot")
    .evaluate((plot) => {
      window.drawn = [];
      const note = () => window.drawn.push(...plot.data.map(({ name, y }) => ({ name, y: y[2] })));
      note();
      plot.on("plotly_react", note);
    });
  await page.getByLabel("Schur approximation").selectOption("without-beta");
  const isNew = ({ name }) => !oldNames.includes(name);
  await expect.poll(async () => (await curves()).filter(isNew).length).toBe(2);
  const drawn = await page.evaluate(() => window.drawn);
  const oldValues = drawn.filter((curve) => !isNew(curve) && curve.y).map(({ y }) => y);
  expect(drawn.filter((curve) => isNew(curve) && oldValues.includes(curve.y))).toEqual([]);
});

test("nothing fades while a slider's steps are solved in time", SLOW, async ({ page }) => {
  await page.clock.install();
  await openExample(page, "layer-1d");
  await page.evaluate(() => {
    window.hasFaded = false;
    new MutationObserver(() => {
      window.hasFaded ||= !!document.querySelector('[data-stale="true"], [data-veiled="true"]');
    }).observe(document.body, { subtree: true, attributes: true });
  });
  await page.clock.pauseAt(Date.now() + 60_000);
  for (const position of ["1", "2", "3", "4", "5"]) {
    await slider(page, "Péclet number").fill(position);
    await solved(page);
    await page.clock.runFor(300);
  }
  expect(await page.evaluate(() => window.hasFaded)).toBe(false);
});
