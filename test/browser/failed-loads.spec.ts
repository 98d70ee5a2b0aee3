import { SLOW } from "./page.ts";
import { test } from "./own-host.ts";
import { button, curvesOf, expect, field, linkTo, openExample, solved, statusOf } from "./page.ts";

const COARSE = { mesh: { kind: "grid", cells: [8, 8], shape: "quad" } };

for (const [part, chunk, example] of [
  ["entry", /solver\.worker-/, "layer-1d"],
  ["part for control", /solve-control-/, "control-room"],
]) {
  test(`the solver says that its ${part} did not load, and tries again`, async ({ page, host }) => {
    host.failing = chunk;
    await page.goto(linkTo(example));
    await expect(statusOf(page)).toHaveText(/^Stopped/);
    await expect(page.getByRole("alert")).toContainText("code could not be loaded");
    await expect(page.getByRole("alert")).not.toContainText(/window|coarser/);
    host.failing = undefined;
    await button(page, "Solve again").click();
    await solved(page);
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

test(
  "a dialog that did not load says so in place, and comes at the next try",
  SLOW,
  async ({ page, host }) => {
    await openExample(page, "layer-1d");
    await field(page, "Title").fill("Unsaved thoughts");
    host.failing = /Share-/;
    const fault = page.getByRole("dialog").getByRole("alert");
    await button(page, "Share").click();
    await expect(fault).toContainText("could not be loaded");
    await button(page, "Try again").click();
    await expect(fault).toContainText("could not be loaded");
    await page.keyboard.press("Escape");
    host.failing = undefined;
    await button(page, "Share").click();
    await expect(field(page, "Link")).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(field(page, "Title")).toHaveValue("Unsaved thoughts");
  },
);

test(
  "a view whose script and styles did not load comes at the next edit",
  SLOW,
  async ({ page, host }) => {
    host.failing = /SurfaceView-/;
    await page.goto(linkTo("double-glazing", { ...COARSE, view: { mode: "surface" } }));
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    await expect(statusOf(page)).not.toHaveText(/^Solved/);
    host.failing = undefined;
    await field(page, "Title").fill("Once more");
    await solved(page);
    await expect(page.locator(".surface-stage")).toHaveCSS("position", "absolute");
  },
);

test(
  "a chart comes on request, and a flow's picture when the network is back",
  SLOW,
  async ({ page, host }) => {
    host.failing = /plotly-/;
    await openExample(page, "double-glazing", COARSE);
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    host.failing = /components-/;
    await button(page, "Try again").click();
    await expect.poll(() => curvesOf(page, "Slice from A to B")).not.toHaveLength(0);

    await page.goto(linkTo("cavity", { mesh: { kind: "grid", cells: [6, 6] } }));
    await expect(page.getByRole("alert").first()).toContainText("could not be loaded");
    host.failing = undefined;
    await page.evaluate(() => dispatchEvent(new Event("online")));
    await solved(page);
    await expect(page.getByRole("alert")).toHaveCount(0);
  },
);

test("without three.js the surfaces are sketched, and can be turned", async ({ page, host }) => {
  host.failing = /webgl-/;
  await page.goto("./");
  await expect(statusOf(page)).toHaveText(/^Solved/);
  const sketch = page.locator(".surface-sketch").first();
  const picture = () => sketch.evaluate((canvas) => canvas.toDataURL());
  const before = await picture();
  await page.getByRole("group", { name: /^Surface of Galerkin/ }).press("ArrowLeft");
  await expect.poll(picture).not.toBe(before);
});
