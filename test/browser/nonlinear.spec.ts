import { curvesOf, expect, field, openExample, openFold, SLOW, test } from "./page.ts";

test("typing u into a coefficient brings in Newton's method", SLOW, async ({ page }) => {
  await openExample(page, "warming-conductor", {
    problem: { diffusivity: 1 },
    mesh: { kind: "grid", cells: [12, 12], shape: "quad" },
  });
  const chart = page.getByRole("region", { name: "Newton’s method", exact: true });
  await expect(chart).toHaveCount(0);

  await openFold(page, "Equation");
  await field(page, "Diffusivity k").fill("1 + 5u^2");
  await expect(chart).toContainText(/Converged in \d iterations/);
  await expect(field(page, "Diffusivity k")).toHaveAttribute("aria-invalid", "false");
  await expect(page.getByRole("group", { name: "The equation" })).toContainText("k(u)");
  await expect
    .poll(async () => Math.min(...(await curvesOf(page, "Newton’s method")).at(-1).y))
    .toBeLessThan(1e-10);

  await field(page, "Exact solution").fill("u");
  await expect(page.locator("#setup")).toContainText("may use the solution");
});
