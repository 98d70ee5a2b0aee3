import { readLink } from "../../src/catalog/link.ts";
import { expect, openExample, sharedLink, slider, solved, test } from "./page.ts";

const COARSE_CUBE = {
  mesh: { kind: "grid", cells: [4, 4] },
  problem: { depth: { z: [0, 1], layers: 4 } },
  view: { mode: "surface" },
};

/** The canvas holds its picture only just after it is drawn, which this event asks for. */
function pictureOf(page) {
  return page.locator(".surface-stage canvas").evaluate((canvas) => {
    canvas.dispatchEvent(new Event("beforecanvascopy"));
    return canvas.toDataURL();
  });
}

test("a slice of the volume moves by drag and by key, and the link restores it", async ({
  page,
}) => {
  await page.setViewportSize({ width: 900, height: 640 });
  await openExample(page, "cavity-3d", COARSE_CUBE);
  const knob = page.locator('[data-cut="y"]');
  await knob.hover();
  const before = await pictureOf(page);

  const { x, y, width, height } = await knob.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2 - 60);
  await page.mouse.up();
  await expect(slider(page, "Slice at y")).not.toHaveValue("0.2");
  const lifted = Number(await slider(page, "Slice at y").inputValue());
  expect(lifted).toBeGreaterThan(0.2);
  expect(await pictureOf(page)).not.toBe(before);

  await slider(page, "Slice at z").press("ArrowLeft");
  await page.getByRole("checkbox", { name: "Show the slice across x" }).uncheck();
  const moved = await pictureOf(page);
  const link = await sharedLink(page);
  expect(readLink(link).view).toMatchObject({ cuts: [0.85, lifted, 0.49], hiddenCuts: ["x"] });

  await page.goto("about:blank");
  await page.goto(link);
  await solved(page);
  await expect(slider(page, "Slice at z")).toHaveValue("0.49");
  await expect.poll(async () => (await pictureOf(page)) === moved).toBe(true);
});
