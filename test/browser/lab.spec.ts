import {
  button,
  curvesOf,
  expect,
  field,
  numberIn,
  openExample,
  openFold,
  readout,
  sharedLink,
  slider,
  SLOW,
  solved,
  statusOf,
  test,
} from "./page.ts";

async function column(page, heading) {
  await solved(page);
  const headings = await page.locator(".comparison thead th").allInnerTexts();
  const cells = page.locator(`.comparison tbody tr > :nth-child(${headings.indexOf(heading) + 1})`);
  return (await cells.allInnerTexts()).map(numberIn);
}

test("four methods are compared, and the comparison is in the link", async ({ page, browser }) => {
  await openExample(page, "skew-wind", { view: { compare: [], compareAs: "map" } });
  await button(page, "Compare").click();
  await page.getByRole("combobox", { name: "Method 2" }).selectOption("fic");
  await button(page, "Add a method").click();
  await page.getByRole("combobox", { name: "Method 3" }).selectOption("crosswind");
  await button(page, "Add a method").click();
  await page.getByRole("combobox", { name: "Method 4" }).selectOption("afc");
  await expect(button(page, "Add a method")).toHaveCount(0);

  // From the independent recomputation in test/reference/stabilization.json.
  expect(await column(page, "Overshoot")).toEqual([26.8, 0.222, 0.01, 0]);
  expect(await column(page, "Layer width")).toEqual([0.118, 0.143, 0.161, 0.154]);
  await expect(page.locator(".color-bar")).toHaveCount(1);
  await expect.poll(async () => (await curvesOf(page, "Slice from A to B")).length).toBe(4);

  await button(page, "Display").click();
  await page.getByRole("checkbox", { name: /^Difference/ }).check();
  const headings = ["SUPG", "FIC − SUPG", "Crosswind (Codina) − SUPG", "Flux correction − SUPG"];
  await expect(page.locator(".pane-heading strong")).toHaveText(headings);
  const visitor = await browser.newPage();
  await visitor.goto(await sharedLink(page));
  await expect(visitor.locator(".pane-heading strong")).toHaveText(headings);
  await visitor.close();
});

test("the page says that GLS is SUPG on linear elements, and shows them apart on quadratic ones", async ({
  page,
}) => {
  await openExample(page, "layer-1d", {
    method: { kind: "supg" },
    view: { mode: "compare", compare: [{ kind: "gls" }] },
  });
  await expect(page.getByText("SUPG, GLS and SGS coincide")).toBeVisible();
  expect(new Set(await column(page, "L² error")).size).toBe(1);
  for (const number of [1, 2]) {
    await button(page, `About method ${number}, and its options`).click();
    await button(page, "Quadratic").click();
  }
  expect(new Set(await column(page, "L² error")).size).toBe(2);
  await expect(page.getByText("SUPG, GLS and SGS coincide")).toHaveCount(0);
});

test("Inspect in 1D marks the entry that breaks the maximum principle, until α mends it", async ({
  page,
}) => {
  await openExample(page, "layer-1d", { view: { mode: "inspect" } });
  const stencil = page.getByRole("group", { name: "Stencil" });
  // k/ℓ = 0.1 and w/2 = 0.5, in units of 0.1.
  await expect(stencil.locator("text")).toHaveText(["−6.00", "+2.00", "+4.00"]);
  await expect(stencil.locator("[data-breaks] text")).toHaveText(["+4.00"]);

  await page.getByRole("combobox", { name: "Method" }).selectOption("supg");
  await button(page, "Critical").click();
  await expect(stencil.locator("text")).toHaveText(["−1.00", "+1.00", "0"]);
  await expect(stencil.locator("[data-breaks]")).toHaveCount(0);
  const pointOf = async () => (await curvesOf(page, "Upwinding α against Péclet")).at(-1);
  await expect.poll(async () => (await pointOf()).y[0]).toBeCloseTo(0.8);
  expect((await pointOf()).x[0]).toBeCloseTo(5);
  await expect
    .poll(async () => Math.max(...(await curvesOf(page, "The node’s test function"))[1].y))
    .toBeCloseTo(1.4);
  expect(await curvesOf(page, "The element’s Green’s function")).toHaveLength(3);
});

test(
  "Inspect in 2D shows maps, ellipses, length vectors and the clicked node's row",
  SLOW,
  async ({ page }) => {
    await openExample(page, "absorption-fast", {
      method: { kind: "supg" },
      view: { mode: "inspect" },
    });
    const map = page.getByRole("group", { name: /^Map of/ });
    for (const [quantity, text] of [
      ["peclet", "Peₕ = 10"],
      ["damkohler", "Da = 1"],
      ["alpha", "α = 0.9"],
    ]) {
      await page.getByRole("combobox", { name: "Quantity" }).selectOption(quantity);
      await map.hover();
      await expect(page.locator(".hover-tip strong")).toHaveText(text);
    }
    for (const [choice, glyphs] of [
      ["Added diffusion", "diffusion glyphs"],
      ["Length vectors", "lengths glyphs"],
    ]) {
      await button(page, choice).click();
      await expect(page.getByTestId(glyphs).locator("path").last()).toHaveAttribute("d", /^M/);
    }
    await expect(page.getByRole("heading", { name: "Matrix row at (4, 4)" })).toBeVisible();
    const { width, height } = await map.boundingBox();
    await map.click({ position: { x: 0.4 * width, y: 0.7 * height } });
    await expect(page.getByRole("heading", { name: /^Matrix row at \([23], 2\)/ })).toBeVisible();
    await expect(page.getByRole("group", { name: "Stencil" }).locator("text")).toHaveCount(9);
  },
);

test(
  "a nonlinear method can be stepped through, and says when it has not converged",
  SLOW,
  async ({ page }) => {
    await openExample(page, "skew-wind", { method: { kind: "fic" } });
    expect(await readout(page, "Maximum")).toBe(100.2);
    await button(page, "Previous iterate").click();
    expect(await readout(page, "Maximum")).toBe(102.3);
    await button(page, "Previous iterate").click();
    expect(await readout(page, "Maximum")).toBe(126.8);
    await expect
      .poll(async () => (await curvesOf(page, "Change at each iteration"))[0].x)
      .toEqual([1, 2]);

    await page.getByRole("combobox", { name: "Method" }).selectOption("crosswind");
    await field(page, "Most iterations, as a number").fill("3");
    await expect(statusOf(page)).toHaveText(/^Solved, but not converged/);
    await expect(page.getByText(/did not converge.*last iterate/)).toBeVisible();
  },
);

test(
  "a run in time plays, pauses and scrubs; past its limit it blows up and says why",
  SLOW,
  async ({ page }) => {
    await openExample(page, "pulse", { method: { kind: "taylor-galerkin" } });
    const moment = page.getByTestId("moment");
    await expect(moment).toHaveText("t = 0.5");
    await button(page, "Play").click();
    await expect(moment).not.toHaveText(/^t = (0|0\.5)$/);
    await button(page, "Pause").click();
    await slider(page, "Time").fill("100");
    await expect(moment).toHaveText("t = 0.25");
    expect(await readout(page, "Its limit")).toBe(1);

    await field(page, "Courant number, as a number").fill("1.5");
    await expect(page.getByText(/blew up.*Courant number 1\.\d+ exceeds/)).toBeVisible();
    await expect(statusOf(page)).toHaveText(/^Solved until it blew up at t = /);
  },
);

test(
  "a steady problem is made time-dependent, and is then offered the schemes in time",
  SLOW,
  async ({ page }) => {
    await openExample(page, "double-glazing", {
      mesh: { kind: "grid", cells: [12, 12], shape: "quad" },
      method: { kind: "afc" },
    });
    const methods = page.getByRole("combobox", { name: "Method" });
    await expect(methods).not.toContainText("Space-time");
    await openFold(page, "Time");
    await button(page, "In time").click();
    await methods.selectOption("space-time");
    await solved(page);
    await expect(page.getByTestId("Its limit")).toHaveText("none");
  },
);
