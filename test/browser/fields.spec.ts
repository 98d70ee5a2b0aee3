import {
  button,
  curvesOf,
  expect,
  field,
  openExample,
  openFold,
  readout,
  sharedState,
  slider,
  SLOW,
  solved,
  statusOf,
  test,
} from "./page.ts";

test("a formula is typeset as it was read, and a new name becomes a slider", async ({ page }) => {
  await openExample(page, "double-glazing");
  await openFold(page, "Equation");
  await field(page, "Source f").fill("1/2x");
  await expect(page.locator(".formula-typeset annotation").last()).toHaveText(
    String.raw`= \frac{1}{2}\,x`,
  );
  await expect(page.getByTitle("Source", { exact: true })).toHaveAttribute("data-lit");

  await field(page, "Source f").fill("heat");
  await button(page, "Make heat a slider").click();
  const atOne = await readout(page, "Maximum");
  await field(page, "heat, as a number").fill("0,5");
  expect(await readout(page, "Maximum")).toBeLessThan(atOne);
  expect((await sharedState(page)).scenario.parameters.heat.value).toBe(0.5);
});

test("a pasted formula is read, a slip is mended by a click, and a doubt gets a note", async ({
  page,
}) => {
  await openExample(page, "double-glazing");
  await openFold(page, "Equation");
  const source = field(page, "Source f");
  await source.fill("np.where(x[0] < 0, pow(x[1], 2), 0)");
  const pasted = await readout(page, "Maximum");
  await source.fill("x < 0 ? y^2 : 0");
  expect(await readout(page, "Maximum")).toBe(pasted);

  await source.fill("sinx + 1");
  await expect(page.locator(".formula-offers button")).toHaveText([
    "Write sin(x)",
    "Make sinx a slider",
  ]);
  await button(page, "Write sin(x)").click();
  await expect(source).toHaveValue("sin(x) + 1");
  await expect(source).toBeFocused();

  await source.fill("e^-2x");
  await expect(page.locator(".formula-note")).toContainText("is read as (e^-2)x");
  await button(page, "Write e^(-2x)").click();
  await solved(page);
  await expect(page.locator(".formula-note")).toHaveCount(0);
  expect((await sharedState(page)).scenario.problem.source).toBe("e^(-2x)");
});

test("a bad formula is marked in place; the picture and the text stay, also over a reload", async ({
  page,
}) => {
  await openExample(page, "double-glazing");
  const minimum = await page.getByTestId("Minimum").innerText();
  await openFold(page, "Equation");
  await field(page, "Source f").fill("2 + 0,5x");
  await expect(page.locator(".formula-excerpt mark")).toHaveText(",");
  await expect(page.getByRole("alert")).toContainText("decimal comma");
  await expect(statusOf(page)).toHaveText(/^Not solved/);
  await expect(page.getByTestId("Minimum")).toHaveText(minimum);

  await page.reload();
  await expect(page.getByRole("alert")).toContainText("Source: ");
  await expect(page.getByTestId("Minimum")).toHaveText(minimum);
  await button(page, "Open Equation").click();
  await expect(field(page, "Source f")).toHaveValue("2 + 0,5x");

  await field(page, "Source f").fill("sqrt(x-0.5)");
  await expect(page.getByRole("alert")).toContainText(/^Source: .*no value at \(/);
  await field(page, "Source f").fill("0");
  await solved(page);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("the Péclet slider sets the diffusivity, and shows both numbers", SLOW, async ({ page }) => {
  await openExample(page, "layer-1d");
  await slider(page, "Péclet number").fill("3");
  await openFold(page, "Equation");
  await expect(field(page, "eps, as a number")).toHaveValue("0.001");
  // |w| ℓ / 2k with ℓ = 1/20.
  await expect(page.getByTestId("cell-peclet")).toHaveText("25");
  await field(page, "Péclet number, as a number").fill("40");
  expect(await readout(page, "Undershoot")).toBe(0);
});

test("every kind of wind solves, and a doubtful one is warned of", SLOW, async ({ page }) => {
  await openExample(page, "room");
  await button(page, "Wind").click();
  const pictures = new Set();
  for (const kind of ["Uniform", "Recirculating", "Rotating", "Shear", "Potential flow"]) {
    await button(page, kind).click();
    await solved(page);
    await expect(button(page, kind)).toHaveAttribute("aria-pressed", "true");
    await expect(page.getByText("has divergence")).toHaveCount(0);
    pictures.add(await page.locator(".streamlines").getAttribute("d"));
  }
  // Shear has the streamlines of the uniform wind.
  expect(pictures.size).toBe(4);
  await button(page, "Formula").click();
  await field(page, "Wind along y").fill("1 + y");
  await expect(page.getByText("The wind has divergence")).toBeVisible();
  await expect(page.getByText(/The wind enters through .*“room”/)).toBeVisible();
});

test(
  "the slice follows its line, beside the exact solution; the map tells values",
  SLOW,
  async ({ page }) => {
    await openExample(page, "outflow-layer", { method: { kind: "supg" } });
    const startOf = async () =>
      (await curvesOf(page, "Slice from A to B")).map(({ name, y }) => [
        name,
        Number(y[0].toFixed(6)),
      ]);
    expect(await startOf()).toEqual([
      ["SUPG", 0.75],
      ["Exact", 0.75],
    ]);
    await button(page, "Slice end A").press("ArrowLeft");
    await expect.poll(startOf).toEqual([
      ["SUPG", 0.7],
      ["Exact", 0.7],
    ]);

    await page.getByRole("group", { name: /^Map of/ }).hover();
    const [value, x] = (await page.locator(".hover-tip").innerText())
      .replaceAll("−", "-")
      .match(/-?[\d.]+(e-\d+)?/g);
    // Away from the layer, u = x.
    expect(Number(value)).toBeCloseTo(Number(x), 3);
  },
);

test("a phone shows the whole page without scrolling sideways", SLOW, async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openExample(page, "skew-wind", { view: { mode: "compare", compareAs: "map" } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test(
  "an exact solution is questioned once the equation changes, but not for a slider",
  SLOW,
  async ({ page }) => {
    await openExample(page, "layer-1d");
    const doubt = page.getByText("The problem has changed since its exact solution was given");
    await field(page, "Péclet number, as a number").fill("77");
    await solved(page);
    await expect(doubt).toHaveCount(0);
    await openFold(page, "Equation");
    await page.getByRole("textbox", { name: /^Source/ }).fill("1");
    await expect(doubt).toBeVisible();
    await button(page, "Remove it").click();
    await expect(page.getByText("Nodal error")).toHaveCount(0);
    await expect(doubt).toHaveCount(0);
  },
);
