import { appendFileSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import jsQR from "jsqr";
import {
  button,
  expect,
  field,
  linkTo,
  openExample,
  sharedLink,
  slider,
  solved,
  statusOf,
  SLOW,
  test,
} from "./page.ts";
import { serveUnderSubPath } from "./serve-site.ts";

const fontSizeOf = (page) =>
  page.evaluate(() => parseFloat(getComputedStyle(document.body).fontSize));

test("a presentation has large type, the author's caption and only the chosen controls, also by link", async ({
  page,
}) => {
  await openExample(page, "absorption-fast-1d");
  const usual = await fontSizeOf(page);
  await field(page, "Caption").fill("Watch <b>the</b> wiggles");
  await button(page, "Present").click();
  await button(page, "Choose the controls").click();
  await page.getByRole("checkbox", { name: "Péclet number", exact: true }).uncheck();
  await page.getByRole("checkbox", { name: "Slider s" }).check();
  await page.keyboard.press("Escape");

  const link = await sharedLink(page);
  await page.goto("about:blank");
  await page.goto(link);
  await solved(page);
  expect(await fontSizeOf(page)).toBeGreaterThan(1.2 * usual);
  await expect(page.getByText("Watch <b>the</b> wiggles")).toBeVisible();
  await expect(page.getByRole("slider")).toHaveCount(1);
  await expect(slider(page, "s")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(slider(page, "Péclet number")).toBeVisible();
});

test(
  "the QR code reads back as the link, and the snippet runs in another page",
  SLOW,
  async ({ page }) => {
    await openExample(page, "layer-1d", { title: 'Say "layer" & <go>' });
    await button(page, "Share").click();
    const link = await field(page, "Link").inputValue();
    await button(page, "QR code").click();
    const { pixels, size } = await page
      .getByRole("img", { name: "QR code of the link" })
      .evaluate((code) => {
        const side = 4 * code.viewBox.baseVal.width;
        const context = new OffscreenCanvas(side, side).getContext("2d");
        context.fillStyle = "white";
        context.fillRect(0, 0, side, side);
        context.scale(4, 4);
        context.fillStyle = "black";
        context.fill(new Path2D(code.firstChild.getAttribute("d")));
        return {
          pixels: [
            ...context.getImageData(0, 0, side, side).data.filter((_, i) => i % 4 === 0),
          ].join(),
          size: side,
        };
      });
    const rgba = Uint8ClampedArray.from(
      pixels.split(",").flatMap((gray) => [gray, gray, gray, 255]),
    );
    expect(jsQR(rgba, size, size).data).toBe(link);

    await button(page, "Embed").click();
    const snippet = await field(page, "Snippet").inputValue();
    await page.setContent(`<h1>Week 3</h1>${snippet}`);
    await expect(page.locator("iframe")).toHaveAttribute("title", 'Say "layer" & <go>');
    await expect(page.frameLocator("iframe").getByRole("status")).toHaveText(
      /^Solved · 21 unknowns/,
    );
  },
);

test(
  "after one visit the site works offline, and an update waits and keeps the work",
  SLOW,
  async ({ browser }) => {
    const folder = mkdtempSync(join(tmpdir(), "peclet-site-"));
    cpSync("dist/site", folder, { recursive: true });
    const { address, close } = await serveUnderSubPath(folder);
    const context = await browser.newContext({ baseURL: address, serviceWorkers: "allow" });
    try {
      const page = await context.newPage();
      await openExample(page, "layer-1d");
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      await field(page, "Title").fill("Unsaved thoughts");

      appendFileSync(join(folder, "sw.js"), "\n// A later release.\n");
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      const reloaded = page.waitForEvent("load");
      await page.getByRole("button", { name: /^A new version is ready/ }).click();
      await reloaded;
      await expect(field(page, "Title")).toHaveValue("Unsaved thoughts");

      close();
      const offline = await context.newPage();
      // This needs code that the first visit never ran: the mesher and optimal control.
      await offline.goto(linkTo("control-room"));
      await expect(statusOf(offline)).toHaveText(/^Solved/);
    } finally {
      close();
      await context.close();
      rmSync(folder, { recursive: true });
    }
  },
);
