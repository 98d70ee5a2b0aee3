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
