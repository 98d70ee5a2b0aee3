import { readFile } from "node:fs/promises";
import { strFromU8, unzipSync } from "fflate";
import { createLink, readScenario } from "../../src/index.ts";
import { readCsv, readVtu } from "../unit/io/read-back.ts";
import { clickSide } from "./drawing.ts";
import { button, curvesOf, expect, field, fromMenu, openFold, SLOW, solved, test } from "./page.ts";

/** u = sin(πx) sin(πy) e^(−2π²kt), of which 2k e^(−2π²kt) leaves through each side. */
const COOLING = readScenario({
  version: 1,
  title: "Cooling",
  domain: { kind: "rectangle", x: [0, 1], y: [0, 1] },
  mesh: { kind: "grid", cells: [12, 12] },
  problem: { kind: "transport", diffusivity: 0.1, wind: [0, 0], initial: "sin(pi x) sin(pi y)" },
  boundary: [{ on: "all", kind: "value", value: 0 }],
  time: { end: 0.5, step: 0.025 },
  method: { kind: "galerkin", degree: 2 },
});
const decay = (time) => Math.exp(-0.2 * Math.PI ** 2 * time);

async function save(page, name) {
  const downloading = page.waitForEvent("download");
  await button(page, name).click();
  const download = await downloading;
  await expect(button(page, name)).toHaveAttribute("aria-disabled", "false");
  return readFile(await download.path());
}

test(
  "an engineer probes a cooling plate, reads its fluxes and takes them away",
  SLOW,
  async ({ page }) => {
    await page.goto(createLink(COOLING, { mode: "map" }, "./"));
    await solved(page);
    await openFold(page, "Probes");
    const [x, y] = ["x", "y"].map((axis) => field(page, `Probe 1, ${axis}`));
    const placeOf = async (input) => Number(await input.inputValue());
    const probe = page.getByRole("button", { name: /^Probe 1\./ });

    await test.step("a click places a probe, and a drag moves it", async () => {
      const map = page.getByRole("group", { name: /^Map of/ });
      const { width, height } = await map.boundingBox();
      await map.click({ position: { x: width / 2, y: 0.3 * height } });
      await expect(probe).toBeVisible();
      const before = await placeOf(x);
      await probe.hover();
      const { x: left, y: top } = await probe.boundingBox();
      await page.mouse.down();
      await page.mouse.move(left + 90, top + 16, { steps: 3 });
      await page.mouse.up();
      await expect.poll(() => placeOf(x)).toBeGreaterThan(before + 0.05);
    });

    await test.step("outside the domain it is kept, with a note", async () => {
      await x.fill("3");
      await expect(page.getByRole("note")).toContainText("lies outside the domain");
      await x.fill("0.49");
      await y.fill("0.5");
      await probe.press("ArrowRight");
      await expect(page.getByTestId("u at (0.5, 0.5)")).toHaveText(/^0\.372/);
    });

    await test.step("its history is the exact decay", async () => {
      const worstError = async () => {
        const [curve] = await curvesOf(page, "Probes over time");
        return Math.max(...curve.x.map((time, i) => Math.abs(curve.y[i] - decay(time))));
      };
      await expect.poll(worstError).toBeLessThan(2e-4);
    });

    await test.step("a side's popover leads to all the fluxes", async () => {
      await button(page, "Draw").click();
      const popover = await clickSide(page, [1, 0.8]);
      await expect(popover.getByTestId("side-flux")).toHaveText(/^Leaves here: 0\.074[45]/);
      await button(popover, "All fluxes").click();
      await expect(page.getByTestId("Leaves through the top side")).toHaveText(/^0\.074[45]/);
      await expect(page.getByTestId("Drawn from what was there")).toHaveText(/^0\.254/);
      await expect(page.locator(".flux-mark")).toHaveCount(4);
      await button(popover, "Close").click();
      await button(page, "Map").click();
      await solved(page);
    });

    await test.step("the history, the frames and the chart are files", async () => {
      await fromMenu(page, "Export");
      const table = readCsv((await save(page, "Probes over time: CSV")).toString());
      expect(table["u(0.5, 0.5)"].at(-1)).toBeCloseTo(decay(0.5), 3);
      const files = unzipSync(await save(page, "Every frame: ZIP"));
      expect(Object.keys(files)).toHaveLength(22);
      expect(strFromU8(files["cooling.pvd"])).toContain(
        'timestep="0.5" part="0" file="cooling-0020.vtu"',
      );
      expect(Math.max(...readVtu(strFromU8(files["cooling-0020.vtu"])).u)).toBeCloseTo(
        decay(0.5),
        3,
      );
      const png = await save(page, "Fluxes over time: PNG");
      expect(png.subarray(1, 4).toString()).toBe("PNG");
      expect(png.readUInt32BE(16)).toBeGreaterThan(700);
      await page.keyboard.press("Escape");
      await expect(page.getByRole("dialog", { name: "Export" })).toBeHidden();
    });

    await probe.press("Delete");
    await expect(probe).toHaveCount(0);
  },
);
