import {
  button,
  expect,
  field,
  linkTo,
  openExample,
  openFold,
  readout,
  SLOW,
  solved,
  statusOf,
  test,
} from "./page.ts";

/** It would take hours, so the tests below cannot outrun it. */
const ENDLESS = {
  time: { end: 1000, step: 0.002 },
  mesh: { kind: "grid", cells: [60, 60], shape: "quad" },
};

test("an edit during a long solve wins", async ({ page }) => {
  await page.goto(linkTo("rotating-cone", ENDLESS));
  await expect(statusOf(page)).toHaveText(/^Stepping in time/);
  await openFold(page, "Time");
  await field(page, "End time").fill("0.01");
  await solved(page);
  await expect(page.getByTestId("moment")).toHaveText("t = 0.01");
  expect(await readout(page, "Time steps")).toBe(5);
});

test("a long solve shows progress and can be stopped", async ({ page }) => {
  await page.goto(linkTo("rotating-cone", ENDLESS));
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Stop").click();
  await expect(statusOf(page)).toHaveText(/^Stopped/);
  await button(page, "Solve again").click();
  await expect(statusOf(page)).toHaveText(/^Stepping in time/);
});

test("a large problem shows a coarse answer first", SLOW, async ({ page }) => {
  await page.goto(
    linkTo("double-glazing", {
      mesh: { kind: "grid", cells: [900, 900], shape: "quad" },
      solver: { kind: "gmres", preconditioner: "none", restart: 5, maxIterations: 100_000 },
    }),
  );
  await expect(statusOf(page)).toHaveText(/coarse preview/);
  await expect(page.getByTestId("Maximum")).toHaveText("1");
});

test("a worker that dies is replaced, and the work is kept", SLOW, async ({ page }) => {
  await page.goto(linkTo("rotating-cone", ENDLESS));
  await expect(statusOf(page)).toHaveText(/^Stepping in time/);
  await page
    .workers()[0]
    .evaluate(() => setTimeout(() => self.reportError(new Error("out of luck"))));
  await expect(page.getByRole("alert")).toContainText(/out of luck.*work is kept/);
  await openFold(page, "Time");
  await expect(field(page, "End time")).toHaveValue("1000");
  await field(page, "End time").fill("0.01");
  await solved(page);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a worker that has gone silent is replaced at the next edit", SLOW, async ({ page }) => {
  await openExample(page, "layer-1d");
  await page.workers()[0].evaluate(() => setTimeout(() => self.close()));
  await field(page, "Péclet number, as a number").fill("10");
  expect(await readout(page, "Undershoot")).toBe(0);
});
