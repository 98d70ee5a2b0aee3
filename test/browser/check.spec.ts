import { formatChange } from "../../src/convergence/wording.ts";
import { solve } from "../../src/index.ts";
import { button, expect, openExample, sharedState, slider, solved, SLOW, test } from "./page.ts";

const panel = (page) => page.getByRole("region", { name: "Accuracy" });
const inSpace = (page) => page.getByTestId("Half the cell size");
const inTime = (page) => page.getByTestId("Half the step");

async function expectLibrarysCheck(page) {
  const { scenario } = await sharedState(page);
  const { check } = (await solve(scenario, { check: true })).summary;
  await expect(inSpace(page)).toHaveText(formatChange(check.space));
  if (scenario.time) await expect(inTime(page)).toHaveText(formatChange(check.time));
  return formatChange(check.space);
}

for (const id of ["pulse", "control-skew-wind", "spectral-oblique"]) {
  test(`the cheap check of ${id} appears by itself`, async ({ page }) => {
    await openExample(page, id);
    await expectLibrarysCheck(page);
  });
}

test(
  "a check is never beside another scenario's numbers, and moves nothing",
  SLOW,
  async ({ page }) => {
    await openExample(page, "outflow-layer");
    const before = await expectLibrarysCheck(page);
    const overshoot = await page.getByTestId("Overshoot").innerText();
    await panel(page).evaluate((section) => {
      const text = (name) => document.querySelector(`[data-testid="${name}"]`).textContent;
      window.seen = [];
      new MutationObserver(() =>
        window.seen.push([text("Overshoot"), text("Half the cell size"), section.offsetHeight]),
      ).observe(section.parentElement, { subtree: true, childList: true, characterData: true });
    });
    await slider(page, "Péclet number").press("End");
    await solved(page);
    expect(await expectLibrarysCheck(page)).not.toBe(before);

    const seen = await page.evaluate(() => window.seen);
    const newer = seen.filter(([shown]) => shown !== overshoot);
    expect(newer.length).toBeGreaterThan(0);
    expect(newer.map(([, change]) => change)).not.toContain(before);
    expect(new Set(seen.map(([, , height]) => height)).size).toBe(1);
  },
);

test("a costly check waits for its button, and can be stopped", SLOW, async ({ page }) => {
  await openExample(page, "cavity");
  await button(panel(page), "Check").click();
  await expect(page.getByRole("progressbar", { name: "Checking" })).toBeVisible();
  await button(panel(page), "Stop").click();
  await expect(inSpace(page)).toHaveText("Check");
});

test("a check that cannot be made says why", SLOW, async ({ page }) => {
  const solver = { kind: "gmres", preconditioner: "none", maxIterations: 20 };
  await openExample(page, "layer-1d", { solver });
  await button(panel(page), "unknown").click();
  await expect(panel(page)).toContainText("Not known: the finer run did not converge.");
});
