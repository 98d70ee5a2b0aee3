import { clickSide, dragThrough } from "./drawing.ts";
import {
  button,
  chooseKind,
  curvesOf,
  expect,
  field,
  numberIn,
  openExample,
  openFold,
  readout,
  sharedState,
  slider,
  SLOW,
  solved,
  statusOf,
  study,
  test,
} from "./page.ts";

test("a target is painted and travels in the link; dragging β trades misfit for effort", async ({
  page,
}) => {
  await openExample(page, "control-skew-wind", {
    mesh: { kind: "grid", cells: [16, 16], shape: "quad" },
  });
  await expect(page.locator(".pane-heading strong")).toHaveText([
    "State",
    "Target",
    "Without control",
    "Control",
    "Adjoint",
  ]);
  const unpainted = await readout(page, "Cost");

  await button(page, "Paint").click();
  await field(page, "Brush value").fill("2");
  const { x, y, width, height } = await page
    .getByRole("group", { name: /^Map of Target/ })
    .boundingBox();
  await page.mouse.move(x + 0.4 * width, y + 0.4 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.6 * width, y + 0.35 * height, { steps: 5 });
  await page.mouse.up();
  await expect(page.locator(".pane-heading").first()).toContainText("0 to 2");
  const { strokes } = (await sharedState(page)).scenario.problem;
  expect(strokes).toHaveLength(1);
  expect(strokes[0].points.length).toBeGreaterThan(2);

  const before = { misfit: await readout(page, "Misfit"), cost: await readout(page, "Cost") };
  expect(before.misfit + (await readout(page, "Effort"))).toBeCloseTo(before.cost, 3);
  const track = await slider(page, "Regularization β").boundingBox();
  await page.mouse.move(track.x + 0.66 * track.width, track.y + track.height / 2);
  await page.mouse.down();
  await page.mouse.move(track.x + 0.3 * track.width, track.y + track.height / 2, { steps: 5 });
  await page.mouse.up();
  expect(await readout(page, "Misfit")).toBeLessThan(before.misfit);
  await expect
    .poll(async () => (await curvesOf(page, "The trade-off")).map((curve) => curve.x.length))
    .toEqual([13, 1]);
  await expect
    .poll(async () => (await curvesOf(page, "Residual")).map(({ name }) => name))
    .toEqual(["MINRES", "Bramble-Pasciak CG"]);

  await button(page, "Undo").click();
  await button(page, "Undo").click();
  expect(await readout(page, "Cost")).toBe(unpainted);
});

test("the two approaches differ with SUPG and coincide with LPS", async ({ page }) => {
  await openExample(page, "control-supg", { view: { compareAs: "map" } });
  const costsWith = async (method) => {
    await page
      .getByRole("group", { name: "Compare both approaches with" })
      .getByRole("button", { name: method })
      .click();
    await solved(page);
    return (await page.locator(".comparison tbody tr > :nth-child(2)").allInnerTexts()).map(
      numberIn,
    );
  };
  // From the independent recomputation of Pearson and Wathen's problem 1.
  expect(await costsWith("SUPG")).toEqual([0.06086, 0.06527]);
  expect(new Set(await costsWith("LPS")).size).toBe(1);
});

test(
  "a transport problem becomes a control problem, whose spectrum lies between ½ and 1",
  SLOW,
  async ({ page }) => {
    await openExample(page, "double-glazing", {
      mesh: { kind: "grid", cells: [12, 12], shape: "quad" },
    });
    await chooseKind(page, "Control");
    await study(page, "Spectrum");
    const [{ y }] = await curvesOf(page, "Spectrum of the preconditioned Schur complement");
    expect(y).toHaveLength(121);
    expect(Math.min(...y)).toBeGreaterThan(0.5 - 1e-9);
    expect(Math.max(...y)).toBeLessThan(1 + 1e-9);

    await openFold(page, "Equation");
    await field(page, "Price of effort β").fill("0");
    await expect(page.getByRole("alert")).toContainText("Price of effort β: ");
    await expect(statusOf(page)).toHaveText(/^Not solved/);
  },
);

test("a visit to Control and back loses nothing", SLOW, async ({ page }) => {
  await openExample(page, "pulse");
  const before = await sharedState(page);
  await chooseKind(page, "Control");
  await expect(field(page, "Title")).toHaveValue(before.scenario.title);
  await chooseKind(page, "Transport");
  const setAside = [expect.objectContaining({ method: { kind: "lps" } })];
  expect(await sharedState(page)).toEqual({
    ...before,
    scenario: { ...before.scenario, setAside },
  });
});

test("bounds, a condition and a drawn region restrain the control", SLOW, async ({ page }) => {
  await openExample(page, "control-skew-wind", {
    mesh: { kind: "grid", cells: [12, 12], shape: "quad" },
    view: { field: "control" },
  });
  await openFold(page, "Control");
  await field(page, "Lower bound").fill("-0.5");
  await expect(page.getByRole("img", { name: "At the lower bound" })).toBeVisible();
  await expect(page.getByTestId("At a bound")).toHaveText(/^[1-9][\d.]*%$/);
  await expect.poll(async () => (await curvesOf(page, "Active set")).at(-1).y.at(-1)).toBe(0);

  await field(page, "Upper bound").fill("-1");
  await expect(page.getByRole("alert")).toContainText(/bounds cross/i);
  await field(page, "Upper bound").fill("");
  await field(page, "The misfit counts in").fill("y > 0");
  await expect(page.getByRole("img", { name: "Observed, O" })).toBeVisible();

  const controlled = page.getByRole("group", { name: "The control acts in" });
  await button(controlled, "Draw a region").click();
  await dragThrough(page, [
    [-0.4, -0.6],
    [0.6, 0.2],
  ]);
  await expect(page.getByRole("checkbox", { name: "The control acts here" })).toBeChecked();
  await expect(controlled.getByRole("checkbox")).toBeChecked();
  await button(page, "Map").click();
  await expect(page.getByRole("img", { name: "Controlled, C" })).toBeVisible();
});

test(
  "a side's popover hands it to the control, which is charted along it",
  SLOW,
  async ({ page }) => {
    await openExample(page, "control-wall", {
      mesh: { kind: "grid", cells: [12, 4], shape: "quad" },
      view: { mode: "draw" },
    });
    const sidesCharted = async () =>
      (await curvesOf(page, "Control along the side"))
        .map(({ name }) => name)
        .filter((name) => !name.startsWith("At"));
    await expect.poll(sidesCharted).toEqual(["bottom"]);
    const popover = await clickSide(page, [0.8, 1]);
    await button(popover, "Control").click();
    await expect.poll(async () => (await sidesCharted()).sort()).toEqual(["bottom", "top"]);
  },
);
