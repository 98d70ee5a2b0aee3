import {
  button,
  curvesOf,
  expect,
  field,
  openExample,
  readout,
  SLOW,
  solved,
  study,
  test,
} from "./page.ts";

test("raising the degree wins against halving the cells", async ({ page }) => {
  await openExample(page, "spectral-layer");
  expect(await readout(page, "L² error")).toBeLessThan(1e-6);
  await field(page, "Degree, as a number").fill("8");
  expect(await readout(page, "L² error")).toBeGreaterThan(1e-3);

  await study(page, "Refine");
  const errorsAt = async (unknowns) => {
    const curves = await curvesOf(page, "Error against unknowns");
    // The second curve begins only once the first is complete.
    return [0, 1].map((i) => curves[i]?.y[curves[i].x.indexOf(unknowns)] ?? NaN);
  };
  await expect.poll(async () => Math.min(...(await errorsAt(1089)))).toBeGreaterThan(0);
  const [byDegree, byHalving] = await errorsAt(1089);
  expect(byDegree).toBeLessThan(byHalving / 1000);
});

test("a variable wind shows outer and inner residuals, and the preconditioner's own answer", async ({
  page,
}) => {
  await openExample(page, "spectral-glazing", { view: { mode: "inspect" } });
  await expect(page.locator(".pane-heading strong")).toHaveText([
    "Solution",
    "The preconditioner alone",
  ]);
  await expect.poll(async () => (await curvesOf(page, "Residual"))[0].y.at(-1)).toBeLessThan(1e-9);
  await expect
    .poll(async () => (await curvesOf(page, "Inner residuals"))[0].y.length)
    .toBeGreaterThan(10);
});

test(
  "spectral elements stand beside SUPG, and say why not on a round domain",
  SLOW,
  async ({ page }) => {
    await openExample(page, "outflow-layer", {
      method: { kind: "supg" },
      view: { mode: "compare", compareAs: "map" },
    });
    await page.getByRole("combobox", { name: "Method 2" }).selectOption("spectral");
    await solved(page);
    await expect(page.locator(".comparison tbody th")).toHaveText([
      "SUPG",
      "Spectral elements, degree 4",
    ]);

    await openExample(page, "hemker", {
      mesh: { kind: "unstructured", size: 0.6, shape: "triangle" },
    });
    await expect(field(page, "Title")).toHaveValue("Hemker's cylinder");
    await page.getByRole("combobox", { name: "Method" }).selectOption("spectral");
    await expect(page.getByRole("alert")).toContainText("“cylinder” is round");
  },
);

test(
  "a drawn L in a potential flow takes spectral elements in one step",
  SLOW,
  async ({ page }) => {
    const points = [
      [0, 0],
      [3, 0],
      [3, 1],
      [1, 1],
      [1, 2],
      [0, 2],
    ];
    await openExample(page, "room", {
      domain: { kind: "shapes", shapes: [{ name: "room", kind: "polygon", points }] },
      mesh: { kind: "unstructured", size: 0.25 },
      boundary: [{ on: "all", kind: "value", value: "y" }],
    });
    await page.getByRole("combobox", { name: "Method" }).selectOption("spectral");
    await button(page, "Use a grid of rectangles and a uniform wind").click();
    expect(await readout(page, "Maximum")).toBeCloseTo(2, 1);
  },
);
