import type { Locator, Page } from "@playwright/test";
import { interpolateViridis } from "d3-scale-chromatic";
import { chromiumLaunchOptions } from "../../scripts/chromium.mjs";
import { createLink, readLink } from "../../src/catalog/link.ts";
import { readScenario } from "../../src/catalog/read.ts";
import { DEFAULT_VIEW, type Orbit, type View } from "../../src/scenario/view.ts";
import { expect, SLOW, test } from "./page.ts";

type Rgb = readonly number[];

const BARE: Partial<View> = { showMesh: false, showContours: false, showStreamlines: false };
const FROM_ABOVE: Orbit = { azimuth: -90, elevation: 90, zoom: 1, pan: [0, 0] };
/** Two methods that give the same picture, since there is no wind. */
const COMPARED: Partial<View> = { mode: "compare", compare: [{ kind: "galerkin" }] };

/** Laplace's equation on a unit square, with a solution that the elements hold exactly. */
function linkTo(view: Partial<View>, solution = "x y", corner = 0): string {
  const scenario = readScenario({
    version: 1,
    domain: { kind: "rectangle", x: [corner, corner + 1], y: [corner, corner + 1] },
    mesh: { kind: "grid", cells: [4, 4], shape: "quad" },
    problem: { kind: "transport", diffusivity: 1, wind: [0, 0] },
    boundary: [{ on: "all", kind: "value", value: solution }],
    method: { kind: "supg" },
  });
  return createLink(scenario, { ...DEFAULT_VIEW, ...view }, "./");
}

async function open(page: Page, link: string): Promise<void> {
  await page.goto(link);
  await expect(page.getByRole("status").filter({ hasText: /^Solved/ })).toBeVisible();
}

function surfaces(page: Page): Locator {
  return page.getByRole("group", { name: /^Surface of/ });
}

async function middleOf(element: Locator): Promise<[number, number]> {
  const box = await element.boundingBox();
  if (!box) throw new Error("The element is not shown.");
  return [box.x + box.width / 2, box.y + box.height / 2];
}

/** What the screen shows of an element, at the points of a 40 × 40 lattice. */
async function pixelsOf(element: Locator): Promise<Rgb[]> {
  const png = (await element.screenshot()).toString("base64");
  return element.page().evaluate(async (encoded) => {
    const side = 40;
    const bytes = Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0));
    const context = new OffscreenCanvas(side, side).getContext("2d", { willReadFrequently: true });
    if (!context) return [];
    context.imageSmoothingEnabled = false;
    context.drawImage(await createImageBitmap(new Blob([bytes])), 0, 0, side, side);
    const { data } = context.getImageData(0, 0, side, side);
    return Array.from({ length: side * side }, (_, i) => [...data.subarray(4 * i, 4 * i + 3)]);
  }, png);
}

function shareOf(pixels: readonly Rgb[], isCounted: (pixel: Rgb, i: number) => boolean): number {
  return pixels.filter(isCounted).length / pixels.length;
}

function areAlike(a: Rgb, b: Rgb, tolerance: number): boolean {
  return a.every((part, i) => Math.abs(part - b[i]) <= tolerance);
}

function differingShare(a: readonly Rgb[], b: readonly Rgb[]): number {
  return shareOf(a, (pixel, i) => !areAlike(pixel, b[i], 24));
}

/** The axes are gray, so this is the share that the field covers. */
async function coloredShare(element: Locator): Promise<number> {
  return shareOf(await pixelsOf(element), (pixel) => Math.max(...pixel) - Math.min(...pixel) > 40);
}

async function expectPicture(element: Locator): Promise<void> {
  await expect.poll(() => coloredShare(element)).toBeGreaterThan(0.025);
}

function viewInAddress(page: Page): View {
  return readLink(page.url()).view;
}

async function drag(page: Page, [x, y]: readonly number[], right: number, down: number) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 2 });
  await page.mouse.up();
}

/** Counts the WebGL contexts that are drawn to, and the buffers that they hold. */
async function watchWebGl(page: Page): Promise<() => Promise<Record<string, number>>> {
  await page.addInitScript(() => {
    const contexts = new Set<WebGL2RenderingContext>();
    const buffers = new Set<WebGLBuffer | null>();
    const { prototype } = WebGL2RenderingContext;
    const { createBuffer, deleteBuffer } = prototype;
    prototype.createBuffer = function () {
      const buffer = createBuffer.call(this);
      contexts.add(this);
      buffers.add(buffer);
      return buffer;
    };
    prototype.deleteBuffer = function (buffer) {
      buffers.delete(buffer);
      deleteBuffer.call(this, buffer);
    };
    Reflect.set(window, "countWebGl", () => ({ contexts: contexts.size, buffers: buffers.size }));
  });
  return () => page.evaluate(() => Reflect.get(window, "countWebGl")());
}

function collectErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return errors;
}

test("level ground has the color bar's own color, on the page's own background", async ({
  page,
}) => {
  await open(page, linkTo({ ...BARE, showBounds: false }, "3"));
  await expectPicture(surfaces(page));
  const pixels = await pixelsOf(surfaces(page));
  const middleColor = [...Buffer.from(interpolateViridis(0.5).slice(1), "hex")];
  expect(shareOf(pixels, (pixel) => areAlike(pixel, middleColor, 2))).toBeGreaterThan(0.1);
  expect(pixels[0]).toEqual([255, 255, 255]);
});

test("coordinates near a million and tiny values keep their colors", async ({ page }) => {
  const pictures: Rgb[][] = [];
  for (const link of [linkTo(BARE), linkTo(BARE, "1e-60 (x - 1e6) (y - 1e6)", 1e6)]) {
    await page.goto("about:blank");
    await open(page, link);
    await expectPicture(surfaces(page));
    pictures.push(await pixelsOf(surfaces(page)));
  }
  // Longer labels take a little room from the plot.
  const yellowShares = pictures.map((pixels) =>
    shareOf(pixels, ([, green, blue]) => green - blue > 60),
  );
  expect(yellowShares[1]).toBeGreaterThan(0.5 * yellowShares[0]);
  expect(yellowShares[1]).toBeLessThan(1.2 * yellowShares[0]);
});

test("compared panes share one context and one camera, which the link restores", async ({
  page,
}) => {
  const countWebGl = await watchWebGl(page);
  await open(page, linkTo({ ...BARE, ...COMPARED }));
  const [first, second] = [surfaces(page).nth(0), surfaces(page).nth(1)];
  await expectPicture(second);
  const before = await pixelsOf(second);

  await drag(page, await middleOf(first), -100, 50);
  await expect.poll(() => viewInAddress(page).orbit).toMatchObject({ azimuth: -85, elevation: 48 });
  const after = await pixelsOf(second);
  expect(differingShare(before, after)).toBeGreaterThan(0.1);
  expect(differingShare(await pixelsOf(first), after)).toBeLessThan(0.03);
  expect((await countWebGl()).contexts).toBe(1);

  const link = page.url();
  await page.goto("about:blank");
  await open(page, link);
  await expectPicture(second);
  expect(differingShare(await pixelsOf(second), after)).toBeLessThan(0.02);
});

test("keys and the wheel move the camera, and a double click fits again", async ({ page }) => {
  await open(page, linkTo(BARE));
  const orbit = () => viewInAddress(page).orbit;
  for (const key of ["ArrowLeft", "ArrowDown", "+", "Shift+ArrowRight"]) {
    await surfaces(page).press(key);
  }
  await expect.poll(() => orbit().pan[0]).toBeGreaterThan(0);
  expect(orbit()).toMatchObject({ azimuth: -120, elevation: 33, zoom: 1.25 });
  await surfaces(page).hover();
  await page.mouse.wheel(0, -200);
  await expect.poll(() => orbit().zoom).toBeGreaterThan(1.5);
  await surfaces(page).dblclick();
  await expect.poll(orbit).toEqual({ azimuth: -120, elevation: 33, zoom: 1, pan: [0, 0] });
});

test.describe("seen from above", () => {
  test.use({ hasTouch: true });

  /** Opens u = xy, and gives the place on the screen of a point, judged from the slice's ends. */
  async function openFromAbove(page: Page) {
    await open(page, linkTo({ ...BARE, orbit: FROM_ABOVE }));
    const [left, middle] = await middleOf(page.getByRole("button", { name: "Slice end A" }));
    const [right] = await middleOf(page.getByRole("button", { name: "Slice end B" }));
    const side = right - left;
    return (x: number, y: number) => [left + x * side, middle - (y - 0.5) * side] as const;
  }

  async function expectReading(page: Page, x: number, y: number): Promise<void> {
    const tip = page.locator(".hover-tip");
    const numbers = async () => ((await tip.innerText()).match(/[\d.]+/g) ?? []).map(Number);
    await expect.poll(numbers).toEqual([x * y, x, y].map((value) => expect.closeTo(value, 2)));
    // On the flat triangles that are drawn, the value would be off by more than this.
    const [value, shownX, shownY] = await numbers();
    expect(Math.abs(value - shownX * shownY)).toBeLessThan(1.5e-4);
  }

  test("the mouse and a tap read the function's value", SLOW, async ({ page }) => {
    const placeOf = await openFromAbove(page);
    await page.mouse.move(...placeOf(0.3, 0.8));
    await expectReading(page, 0.3, 0.8);
    await page.mouse.move(...placeOf(0.5, 1.05));
    await expect(page.locator(".hover-tip")).toBeHidden();
    await page.touchscreen.tap(...placeOf(0.7, 0.2));
    await expectReading(page, 0.7, 0.2);
  });

  test("two fingers zoom without turning the plot", SLOW, async ({ page }) => {
    const [x, y] = (await openFromAbove(page))(0.5, 0.3);
    const screen = await page.context().newCDPSession(page);
    const touch = (type: "touchStart" | "touchMove" | "touchEnd", offsets: number[]) =>
      screen.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: offsets.map((offset, id) => ({ x: x + offset, y, id })),
      });
    await touch("touchStart", [-40, 40]);
    await touch("touchMove", [-80, 80]);
    await touch("touchEnd", []);
    await expect
      .poll(() => viewInAddress(page).orbit)
      .toMatchObject({ azimuth: -90, elevation: 90, zoom: expect.closeTo(2, 1) });
  });

  test("an end of the slice is dragged without turning the plot", SLOW, async ({ page }) => {
    const placeOf = await openFromAbove(page);
    const [from, to] = [placeOf(0, 0.5), placeOf(0.2, 0.9)];
    await drag(page, from, to[0] - from[0], to[1] - from[1]);
    await expect.poll(() => viewInAddress(page).slice).toEqual({ from: [0.2, 0.9], to: [1, 0.5] });
    expect(viewInAddress(page).orbit).toEqual(FROM_ABOVE);
  });
});

test("switching views 30 times leaks nothing and leaves no blank panel", SLOW, async ({ page }) => {
  const errors = collectErrors(page);
  const countWebGl = await watchWebGl(page);
  await page.setViewportSize({ width: 1100, height: 480 });
  await open(page, linkTo({ ...COMPARED, mode: "surface" }));
  await expectPicture(surfaces(page));
  const before = await countWebGl();
  const views = [
    { name: "Map", paneCount: 0 },
    { name: "Compare", paneCount: 2 },
    { name: "Surface", paneCount: 1 },
  ];
  for (let turn = 0; turn < 30; turn++) {
    const { name, paneCount } = views[turn % views.length];
    await page.getByRole("button", { name, exact: true }).dispatchEvent("click");
    await expect(surfaces(page)).toHaveCount(paneCount);
  }
  await expectPicture(surfaces(page));
  expect(await countWebGl()).toEqual({ contexts: 1, buffers: before.buffers });
  expect(errors).toEqual([]);
});

test("without WebGL the field is shown as a map", SLOW, async ({ playwright, baseURL }) => {
  const options = chromiumLaunchOptions();
  const args = [...options.args, "--disable-3d-apis"];
  const browser = await playwright.chromium.launch({ ...options, args });
  try {
    const page = await browser.newPage({ baseURL });
    const errors = collectErrors(page);
    await open(page, linkTo({}));
    await expectPicture(page.getByRole("group", { name: /^Map of/ }));
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
