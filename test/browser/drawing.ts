import { expect, type Locator, type Page } from "@playwright/test";
import type { Point } from "../../src/mesh/domain.ts";

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export type Preset = "Hot" | "Cold" | "Insulated";

/** An L-shaped room that fits the sheet of a new drawing, on its grid at any screen size. */
export const L_SHAPE: readonly Point[] = [
  [0, 0],
  [4, 0],
  [4, 1],
  [2, 1],
  [2, 3],
  [0, 3],
];

export function drawingOf(page: Page): Locator {
  return page.getByRole("application", { name: /^Drawing/ });
}

export function toolButton(page: Page, name: string): Locator {
  return page.locator(".editor-toolbar").getByRole("button", { name, exact: true });
}

export function popoverOf(page: Page): Locator {
  return page.getByRole("dialog", { name: /^Condition on/ });
}

/** Where a point of the plane lies in the browser's viewport. */
export function pixelOf(page: Page, point: Point): Promise<Pixel> {
  return drawingOf(page).evaluate((drawing, [x, y]) => {
    const corner = drawing.getBoundingClientRect();
    const origin = JSON.parse(drawing.dataset.origin ?? "") as { left: number; top: number };
    const scale = Number(drawing.dataset.pixelsPerUnit);
    return { x: corner.left + origin.left + scale * x, y: corner.top + origin.top - scale * y };
  }, point);
}

export async function clickAt(page: Page, point: Point): Promise<void> {
  const { x, y } = await pixelOf(page, point);
  await page.mouse.click(x, y);
}

/** Presses at the first point and moves through the others, but does not let go. */
export async function holdThrough(page: Page, points: readonly Point[], steps = 3): Promise<void> {
  const [first, ...rest] = await Promise.all(points.map((point) => pixelOf(page, point)));
  await page.mouse.move(first.x, first.y);
  await page.mouse.down();
  for (const { x, y } of rest) await page.mouse.move(x, y, { steps });
}

export async function dragThrough(page: Page, points: readonly Point[], steps = 3): Promise<void> {
  await holdThrough(page, points, steps);
  await page.mouse.up();
}

/** From any view. The empty sheet shows x from 0 to 4 and y from 0 to 3. */
export async function startNewDrawing(page: Page): Promise<void> {
  await page.getByRole("button", { name: "Draw", exact: true }).click();
  await toolButton(page, "New drawing").click();
  await expect(page.getByText("Draw your own domain")).toBeVisible();
}

export async function drawPolygon(page: Page, points: readonly Point[]): Promise<void> {
  await toolButton(page, "Polygon").click();
  for (const point of [...points, points[0]]) await clickAt(page, point);
}

export async function cutCircle(page: Page, center: Point, radius: number): Promise<void> {
  await toolButton(page, "Circle").click();
  await toolButton(page, "Cut a hole").click();
  await dragThrough(page, [center, [center[0] + radius, center[1]]]);
}

/** Clicks the side that passes through the point, and returns its popover. */
export async function clickSide(page: Page, point: Point): Promise<Locator> {
  await clickAt(page, point);
  await expect(popoverOf(page)).toBeVisible();
  return popoverOf(page);
}

export async function setSide(page: Page, point: Point, preset: Preset): Promise<void> {
  const popover = await clickSide(page, point);
  await popover.getByRole("button", { name: preset }).click();
  await expect(popover).toBeHidden();
}
