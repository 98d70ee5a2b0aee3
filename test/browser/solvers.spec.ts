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

test("residuals are charted, and a pinned run stays under the next", async ({ page }) => {
  await openExample(page, "double-glazing");
  const direct = await readout(page, "Minimum");
  await openFold(page, "Solver");
  await button(page, "GMRES").click();
  await expect(page.getByText(/^Converged\. True residual/)).toBeVisible();
  expect(await readout(page, "Minimum")).toBe(direct);
  await button(page, "Pin").click();

  await page.getByRole("combobox", { name: "Preconditioner" }).selectOption("jacobi");
  await expect
    .poll(async () => (await curvesOf(page, "Residual")).at(-1).name)
    .toBe("GMRES, Jacobi");
  await solved(page);
  await expect.poll(async () => (await curvesOf(page, "Residual"))[1].y.at(-1)).toBeLessThan(1e-8);
  const [pinned, present] = await curvesOf(page, "Residual");
  expect(pinned.name).toContain("Multigrid");
  expect(present.x.length).toBeGreaterThan(5 * pinned.x.length);

  await page
    .getByRole("group", { name: "Residuals against" })
    .getByRole("button", { name: "Time" })
    .click();
  await expect(page.getByRole("region", { name: "Residual" })).toContainText("milliseconds");
  expect((await sharedState(page)).view.pins).toHaveLength(1);
});

test("slow motion scrubs through the iterates", async ({ page }) => {
  await openExample(page, "double-glazing", {
    solver: { kind: "gmres", preconditioner: "gauss-seidel" },
  });
  await expect(page.getByRole("group", { name: "Player" })).toHaveCount(0);
  await openFold(page, "Solver");
  await page.getByRole("checkbox", { name: /^Slow motion/ }).check();
  await expect(page.getByRole("img", { name: "Colors of error" })).toBeVisible();
  await slider(page, "Iterate").fill("2");
  await expect(page.getByTestId("moment")).toHaveText(/^Iterate 2 of \d+/);
  await button(page, "Iterate").click();
  await expect(page.getByRole("img", { name: "Colors of u" })).toBeVisible();
});

test("a solver that gives up says so", SLOW, async ({ page }) => {
  await openExample(page, "double-glazing", {
    solver: { kind: "bicgstab", preconditioner: "none" },
  });
  await openFold(page, "Solver");
  await field(page, "Most iterations, as a number").fill("4");
  await expect(statusOf(page)).toHaveText(/not converged/);
  await expect(page.getByText(/Not converged \(iteration limit\)/)).toBeVisible();
});

test(
  "a small system shows its pattern, and the preconditioner gathers its eigenvalues",
  SLOW,
  async ({ page }) => {
    await openExample(page, "multigrid", { view: { mode: "matrix" } });
    await button(page, "Coarsen the mesh").click();
    await expect(page.getByRole("img", { name: "Sparsity pattern" })).toBeVisible();
    const spreadOf = async (title) => {
      const [{ x, y }] = await curvesOf(page, title);
      const sizes = x.map((real, i) => Math.hypot(real, y[i]));
      return Math.max(...sizes) / Math.min(...sizes);
    };
    expect(await spreadOf("With the preconditioner")).toBeLessThan(
      (await spreadOf("Eigenvalues of the matrix")) / 10,
    );
  },
);
