import {
  button,
  curvesOf,
  expect,
  linkTo,
  numberIn,
  openExample,
  solved,
  statusOf,
  SLOW,
  test,
} from "./page.ts";

const COARSE_CAVITY = { mesh: { kind: "grid", cells: [12, 12] } };

/** How far each value lies from the mean of its neighbors, summed: large for a zigzag. */
function roughness(values) {
  return values
    .slice(2)
    .reduce((sum, value, i) => sum + Math.abs(value - 2 * values[i + 1] + values[i]), 0);
}

async function setReynolds(page, value) {
  const reynolds = page.getByRole("textbox", { name: /^Re.*, as a number$/ }).first();
  await reynolds.fill(String(value));
  await reynolds.press("Enter");
  await expect(page.getByTestId("Reynolds number")).toHaveText(String(value));
}

test("a steady flow shows its way and Ghia's points, and without stabilization a checkerboard", async ({
  page,
}) => {
  const method = { kind: "fractional-step" };
  const compare = [{ ...method, pressureStabilization: "off" }];
  await openExample(page, "cavity", { ...COARSE_CAVITY, view: { compare, compareAs: "map" } });
  await expect(statusOf(page)).toContainText(/steady after \d+ steps/);
  await expect(page.getByTestId("moment")).toHaveText(/^Step \d+/);
  await expect.poll(async () => (await curvesOf(page, "Residual"))[0].y.at(-1)).toBeLessThan(1e-5);
  const [, published] = await curvesOf(page, "u on x = ½");
  expect(published.name).toContain("Ghia");

  const trails = () => page.locator("canvas.tracers").evaluate((canvas) => canvas.toDataURL());
  const still = await trails();
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await expect.poll(async () => (await trails()) === still).toBe(false);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect.poll(async () => (await trails()) === still).toBe(true);

  await button(page, "Compare").click();
  await button(page, "Show the pressure").click();
  await solved(page);
  await expect(page.getByRole("img", { name: "Colors of p" })).toContainText("clipped");
  await expect
    .poll(async () => {
      const [on, off] = await curvesOf(page, "Slice from A to B");
      return off && roughness(off.y) / roughness(on.y);
    })
    .toBeGreaterThan(10);
});

test(
  "a run streams, keeps its frames at Stop, and goes on under the Reynolds slider",
  SLOW,
  async ({ page }) => {
    await page.goto(linkTo("cavity", { ...COARSE_CAVITY, time: { end: 10_000 } }));
    await expect(page.getByTestId("moment")).toHaveText(/^t = [1-9]/);
    await button(page, "Stop").click();
    await expect(statusOf(page)).toHaveText(/^Stopped/);
    const probe = page.getByTestId("|u| at (0.5, 0.5)");
    await button(page, "First frame").click();
    await expect(page.getByTestId("moment")).toHaveText("t = 0");
    const speed = async () => numberIn(await probe.innerText());
    const atRest = await speed();

    await setReynolds(page, 50);
    await expect(button(page, "Start from rest")).toBeVisible();
    await expect.poll(speed).toBeGreaterThan(atRest + 0.1);
    await button(page, "Start from rest").click();
    await expect(button(page, "Start from rest")).toBeHidden();
    await expect.poll(speed).toBe(atRest);
  },
);

test(
  "a dam break plays, and shows its volume drift in a presentation too",
  SLOW,
  async ({ page }) => {
    const coarse = { mesh: { kind: "grid", cells: [24, 24] }, time: { end: 0.2, step: 0.004 } };
    await openExample(page, "dam-break", coarse);
    await expect
      .poll(async () => {
        const [front] = await curvesOf(page, "Front");
        return front.y.at(-1) / front.y[0];
      })
      .toBeGreaterThan(2);
    const [, measured] = await curvesOf(page, "Front");
    expect(measured.name).toMatch(/19\d\d/);

    await button(page, "Present").click();
    await expect(page.getByRole("complementary", { name: "Findings" })).toBeHidden();
    await expect(page.getByText("with volume control off")).toBeVisible();
    const drift = page.getByTestId("Volume drift");
    const surface = page.locator(".water-line");
    const fallen = await surface.getAttribute("d");
    await page.getByRole("slider", { name: "Time", exact: true }).press("Home");
    await expect(drift).toHaveText("0.00%");
    await expect(surface).not.toHaveAttribute("d", fallen);
    await button(page, "Play").click();
    await expect(drift).toHaveText(/^[−+]\d/);
  },
);
