import { button, expect, fromMenu, openExample, SLOW, test } from "./page.ts";

const VIEWS = {
  surface: ["double-glazing", { mesh: { kind: "grid", cells: [8, 8], shape: "quad" } }],
  volume: [
    "cavity-3d",
    { mesh: { kind: "grid", cells: [4, 4] }, problem: { depth: { z: [0, 1], layers: 4 } } },
  ],
};

test.use({ viewport: { width: 1200, height: 560 } });

const canvasOf = (page) => page.locator(".surface-stage canvas");
const mapOf = (page) => page.getByRole("group", { name: /^Map of/ });

async function openInSpace(page, [id, changes]) {
  await openExample(page, id, { ...changes, view: { mode: "surface" } });
}

/** The share of the canvas that is drawn on. It holds its picture only just after this event. */
function drawnShare(page) {
  return canvasOf(page).evaluate((canvas) => {
    canvas.dispatchEvent(new Event("beforecanvascopy"));
    const copy = new OffscreenCanvas(100, 100).getContext("2d");
    copy.drawImage(canvas, 0, 0, 100, 100);
    const { data } = copy.getImageData(0, 0, 100, 100);
    return data.filter((value, i) => i % 4 === 3 && value > 0).length / 100 ** 2;
  });
}

function switchOf(page) {
  return canvasOf(page).evaluateHandle((canvas) =>
    canvas.getContext("webgl2").getExtension("WEBGL_lose_context"),
  );
}

for (const [name, view] of Object.entries(VIEWS)) {
  test(
    `a ${name} whose context is lost is a map until it is restored or asked for`,
    SLOW,
    async ({ page }) => {
      await openInSpace(page, view);
      await expect.poll(() => drawnShare(page)).toBeGreaterThan(0.05);
      const comebacks = [
        (context) => context.evaluate((extension) => extension.restoreContext()),
        () => button(page, "Try 3D again").click(),
      ];
      for (const comeBack of comebacks) {
        const context = await switchOf(page);
        await context.evaluate((extension) => extension.loseContext());
        await expect(mapOf(page)).toBeVisible();
        await expect(page.getByRole("alert")).toContainText("shown from above");
        await comeBack(context);
        await expect.poll(() => drawnShare(page)).toBeGreaterThan(0.05);
        await expect(mapOf(page)).toHaveCount(0);
      }
    },
  );
}

test("a context that is lost during an export gives no empty picture", SLOW, async ({ page }) => {
  await openInSpace(page, VIEWS.surface);
  await canvasOf(page).evaluate((canvas) => {
    const lose = () => canvas.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext();
    canvas.addEventListener("beforecanvascopy", lose, { capture: true });
  });
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  await fromMenu(page, "Export");
  await button(page, "Picture: PNG").click();
  await expect(page.getByRole("dialog")).toContainText("stopped drawing in 3D");
  expect(downloads).toEqual([]);

  await expect(page.locator(".map-instead canvas").first()).toBeAttached();
  await button(page, "Picture: PNG").click();
  await expect.poll(() => downloads.length).toBe(1);
});
