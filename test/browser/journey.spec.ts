import { solve } from "../../dist/lib/index.js";
import { readLink } from "../../src/catalog/link.ts";
import { cutCircle, drawPolygon, L_SHAPE, setSide, startNewDrawing } from "./drawing.ts";
import { button, expect, methodList, readout, sharedLink, slider, solved, test } from "./page.ts";

async function dragPecletTo(page, share) {
  await slider(page, "Péclet number").scrollIntoViewIfNeeded();
  const track = await slider(page, "Péclet number").boundingBox();
  const level = track.y + track.height / 2;
  await page.mouse.move(track.x + track.width / 2, level);
  await page.mouse.down();
  await page.mouse.move(track.x + share * track.width, level, { steps: 6 });
  await page.mouse.up();
}

const straying = async (page) =>
  (await readout(page, "Overshoot")) + (await readout(page, "Undershoot"));

test("a drawn room rings with Galerkin, calms with SUPG, and its link shows the same", async ({
  page,
  browser,
}) => {
  test.slow();
  await page.goto("./");
  await solved(page);
  await expect(page.locator(".pane-heading strong")).toHaveText(["Galerkin", "SUPG"]);

  await startNewDrawing(page);
  await drawPolygon(page, L_SHAPE);
  await cutCircle(page, [1, 1], 0.4);
  await setSide(page, [0, 2.2], "Hot");
  await setSide(page, [4, 0.4], "Cold");
  await setSide(page, [1.4, 1], "Insulated");
  await button(page, "Wind").click();
  await button(page, "Potential flow").click();
  await button(page, "Surface").click();

  await dragPecletTo(page, 0.15);
  expect(await straying(page)).toBe(0);
  await dragPecletTo(page, 0.6);
  const ringing = await straying(page);
  expect(ringing).toBeGreaterThan(50);
  await methodList(page).selectOption("supg");
  expect(await straying(page)).toBeLessThan(ringing / 3);

  const stage = page.locator(".stage-picture");
  const { x, y, width } = await stage.boundingBox();
  await page.mouse.move(x + width / 2, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 90, y + 40, { steps: 3 });
  await page.mouse.up();
  const link = await sharedLink(page);

  const { scenario } = readLink(link);
  expect(scenario.domain.shapes.map(({ kind }) => kind)).toEqual(["polygon", "circle"]);
  const { max } = (await solve(scenario)).summary.fields.u;
  expect(await readout(page, "Maximum")).toBe(Number(max.toPrecision(4)));

  const profile = await browser.newContext({ viewport: page.viewportSize() });
  const visitor = await profile.newPage();
  await visitor.goto(link);
  await solved(visitor);
  expect(await visitor.locator(".readouts").innerText()).toBe(
    await page.locator(".readouts").innerText(),
  );
  // The axes' labels lie where the camera puts them.
  const labelsOf = (of) =>
    of
      .locator(".stage-picture svg text")
      .evaluateAll((labels) =>
        labels.map(
          (label) => `${label.textContent} ${Math.round(label.getBoundingClientRect().x)}`,
        ),
      );
  expect((await labelsOf(page)).length).toBeGreaterThan(8);
  await expect.poll(() => labelsOf(visitor)).toEqual(await labelsOf(page));
  expect(readLink(await sharedLink(visitor))).toEqual(readLink(link));
  await profile.close();
});

test("the gallery has a thumbnail for each example, and opens one", async ({ page }) => {
  await page.goto("./");
  await button(page, "Examples").click();
  const thumbnails = page.locator(".gallery .thumbnail");
  await expect(thumbnails.first()).toBeVisible();
  const inkedShares = await thumbnails.evaluateAll(async (elements) => {
    const sheet = new Image();
    sheet.src = getComputedStyle(elements[0]).backgroundImage.split('"')[1];
    await sheet.decode();
    return elements.map((element) => {
      const { backgroundPosition, backgroundSize } = getComputedStyle(element);
      const [left, top] = backgroundPosition.split(" ").map(parseFloat);
      const width = parseFloat(backgroundSize);
      const context = new OffscreenCanvas(element.clientWidth, element.clientHeight).getContext(
        "2d",
      );
      context.drawImage(sheet, left, top, width, (width * sheet.height) / sheet.width);
      const { data } = context.getImageData(0, 0, element.clientWidth, element.clientHeight);
      return new Uint32Array(data.buffer).filter(Boolean).length / (data.length / 4);
    });
  });
  expect(Math.min(...inkedShares)).toBeGreaterThan(0.01);
  await page.getByRole("button", { name: /^Double glazing/ }).click();
  await expect(page.getByRole("status")).toHaveText(/^Solved · 1,089 unknowns/);
  await button(page, "Undo").click();
  await expect(page.locator(".pane-heading strong")).toHaveText(["Galerkin", "SUPG"]);
});
