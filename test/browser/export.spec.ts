import { readFile } from "node:fs/promises";
import { readCsv, readMatrixMarket, readVtu } from "../unit/io/read-back.ts";
import { axeOn } from "./axe.ts";
import { button, expect, fromMenu, openExample, SLOW, test } from "./page.ts";

test.use({ viewport: { width: 1200, height: 560 } });

const COARSE = { kind: "grid", cells: [8, 8], shape: "quad" };

async function openExport(page, id, changes) {
  await openExample(page, id, changes);
  await fromMenu(page, "Export");
  await expect(page.getByRole("dialog", { name: "Export" })).toBeVisible();
}

async function save(page, name) {
  const downloading = page.waitForEvent("download");
  await button(page, name).click();
  const download = await downloading;
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

/** A PNG's height, its corner's color, the share of colorful pixels, and the count of lettered ones. */
function lookAt(page, bytes) {
  return page.evaluate(async (base64) => {
    const file = new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]);
    const image = await createImageBitmap(file);
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    const counts = { colorful: 0, lettered: 0 };
    for (let i = 0; i < data.length; i += 4) {
      const [red, green, blue] = [data[i], data[i + 1], data[i + 2]];
      if (Math.max(red, green, blue) - Math.min(red, green, blue) > 50) counts.colorful++;
      // The color of the axes' labels in the light theme.
      if (red === 0x58 && green === 0x63 && blue === 0x74) counts.lettered++;
    }
    const colorful = counts.colorful / (width * height);
    return { height, corner: [...data.slice(0, 4)], colorful, lettered: counts.lettered };
  }, bytes.toString("base64"));
}

test("the surface is drawn anew for print, on white, and the page is left as it was", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openExport(page, "double-glazing", { mesh: COARSE, view: { mode: "surface" } });
  const canvas = page.locator(".surface-stage canvas");
  const onScreen = await canvas.evaluate(({ height }) => height);
  const png = await lookAt(page, (await save(page, "Picture: PNG")).bytes);
  expect(png.height).toBeGreaterThan(3 * onScreen);
  expect(png.corner).toEqual([255, 255, 255, 255]);
  expect(png.colorful).toBeGreaterThan(0.2);
  expect(png.lettered).toBeGreaterThan(1000);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(canvas).toHaveJSProperty("height", onScreen);
});

test(
  "compared methods leave as numbers and as a chart, and a title stays text",
  SLOW,
  async ({ page }) => {
    const title = "=1+1 <b>&";
    const view = { mode: "compare", compareAs: "map", compare: [{ kind: "galerkin" }] };
    await openExport(page, "double-glazing", { title, mesh: COARSE, view });
    const { violations } = await axeOn(page).include("dialog").analyze();
    expect(violations).toEqual([]);

    const csv = await save(page, "Fields: CSV");
    expect(csv.name).toBe("1-1-b.csv");
    expect(csv.text).not.toMatch(/(^|,)"?=/m);
    const columns = readCsv(csv.text);
    const galerkin = columns["u (Galerkin)"];
    expect(Object.keys(columns)).toEqual(["x", "y", "u (SUPG)", "u (Galerkin)"]);
    expect(columns.x[0]).toBe(-1);
    expect(readVtu((await save(page, "Fields: VTU")).text)["u (Galerkin)"]).toEqual(galerkin);

    const matrix = readMatrixMarket((await save(page, "Linear system of Galerkin: Matrix")).text);
    const rhs = readMatrixMarket((await save(page, "Linear system of Galerkin: Right side")).text);
    const misses = matrix.map((row, i) =>
      row.reduce((sum, a, j) => sum - a * galerkin[j], rhs[i][0]),
    );
    expect(Math.max(...misses.map(Math.abs))).toBeLessThan(1e-12);

    await page.getByRole("checkbox", { name: "Title" }).check();
    const svg = await save(page, "Slice from A to B: SVG");
    const texts = await page.evaluate((markup) => {
      const file = new DOMParser().parseFromString(markup, "image/svg+xml");
      return [...file.querySelectorAll("text")].map(({ textContent }) => textContent);
    }, svg.text);
    expect(texts).toEqual(expect.arrayContaining([title, "SUPG", "Galerkin", "x", "u"]));
    expect(svg.text).toContain("@font-face");
  },
);

test("a run in time gives the chosen frame, and a film that plays", SLOW, async ({ page }) => {
  const time = { end: 0.01, courant: 0.5 };
  await openExport(page, "pulse", { time, view: { mode: "surface", moment: 0 } });
  await expect(page.getByText(/lumped mass solves no linear system/)).toBeVisible();
  const { x, u } = readCsv((await save(page, "Fields: CSV")).text);
  expect(u[x.indexOf(0.25)]).toBe(1);

  const { bytes } = await save(page, "Animation: WebM");
  expect(bytes.subarray(0, 4).toString("hex")).toBe("1a45dfa3");
  expect(bytes.subarray(0, 64).includes("webm")).toBe(true);
  const duration = await page.evaluate(async (base64) => {
    const video = Object.assign(document.createElement("video"), { muted: true });
    video.src = `data:video/webm;base64,${base64}`;
    await video.play();
    return video.duration;
  }, bytes.toString("base64"));
  // Three snapshots, each for 18 frames at 25 a second.
  expect(duration).toBeCloseTo(2.16, 1);
  await expect(page.getByTestId("moment")).toHaveText("t = 0");
});

test("a film can be canceled", SLOW, async ({ page }) => {
  await openExport(page, "pulse", { view: { mode: "surface" } });
  await button(page, "Animation: WebM").click();
  await expect(page.getByRole("dialog").getByRole("progressbar")).toHaveAttribute("value", /^0\./);
  await button(page, "Cancel").click();
  await expect(button(page, "Animation: WebM")).toBeEnabled();
  await expect(page.getByTestId("moment")).toHaveText("t = 0.5");
  await expect(page.getByText(/^Downloaded/)).toBeHidden();
});
