import type { CDPSession, Page } from "@playwright/test";
import type { Point, Shape } from "../../src/mesh/domain.ts";
import { exampleScenario } from "../../src/examples/table.ts";
import { createLink, readLink } from "../../src/catalog/link.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { DEFAULT_VIEW } from "../../src/scenario/view.ts";
import {
  clickAt,
  cutCircle,
  dragThrough,
  drawingOf,
  drawPolygon,
  holdThrough,
  L_SHAPE,
  type Pixel,
  pixelOf,
  popoverOf,
  setSide,
  startNewDrawing,
  toolButton,
} from "./drawing.ts";
import { expect, expectNothingToUndo, SLOW, test } from "./page.ts";

async function open(page: Page, scenario: Scenario): Promise<void> {
  const link = createLink(scenario, { ...DEFAULT_VIEW, mode: "draw" }, "http://localhost/");
  await page.goto(`./${new URL(link).hash}`);
  await expect(page.locator(".editor svg .axes")).toBeVisible();
}

function pointsOf(...coordinates: number[]): Point[] {
  return coordinates.flatMap((x, i) => (i % 2 === 0 ? [[x, coordinates[i + 1]] as const] : []));
}

function polygon(points: readonly Point[], name = "room", subtract = false): Shape {
  return { name, kind: "polygon", points, subtract };
}

function drawn(shapes: readonly Shape[], size = 0.2): Scenario {
  return {
    ...exampleScenario("room"),
    domain: { kind: "shapes", shapes },
    mesh: { kind: "unstructured", size, shape: "triangle" },
    boundary: [{ on: "room.0", kind: "value", value: 1 }],
  };
}

const ROOM = drawn([polygon(L_SHAPE)]);

/** Waits for the scenario in the address bar, which follows the edits. */
function expectSaved(page: Page, expected: Record<string, unknown>): Promise<void> {
  const saved = () => readLink(new URL(page.url()).hash).scenario;
  return expect.poll(saved, { intervals: [100] }).toMatchObject(expected);
}

function expectSolved(page: Page): Promise<void> {
  return expect(page.getByRole("status")).toHaveText(/^Solved/);
}

async function pressKeys(page: Page, keys: string): Promise<void> {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

test("a room is drawn, cut and heated, and outlasts a reload", async ({ page }) => {
  await open(page, exampleScenario("layer-1d"));
  await startNewDrawing(page);
  await drawPolygon(page, L_SHAPE);
  await cutCircle(page, [1, 1], 0.5);
  await setSide(page, [1, 1.5], "Hot");
  await setSide(page, [0, 2], "Cold");
  await setSide(page, [3, 0], "Cold");
  await setSide(page, [3, 0], "Insulated");
  await expectSaved(page, {
    domain: { shapes: [{ points: L_SHAPE }, { center: [1, 1], radius: 0.5, subtract: true }] },
    boundary: [
      { on: "room.5", value: 0 },
      { on: "hole", value: 1 },
    ],
  });
  await page.reload();
  await expectSolved(page);
  await expect(page.locator(".side-label")).toHaveText(["u = 1", "u = 0", "outflow"]);
});

test("a drag is one undo step, holds the window still, and Escape cancels it", async ({ page }) => {
  await open(page, ROOM);
  const undo = page.getByRole("button", { name: "Undo" });
  const origin = await pixelOf(page, [0, 0]);
  await holdThrough(page, pointsOf(4, 1, 4.6, 2));
  expect(await pixelOf(page, [0, 0])).toEqual(origin);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expectNothingToUndo(page);

  await dragThrough(page, pointsOf(4, 1, 3, 2, 4, 2));
  await expectSaved(page, { domain: { shapes: [{ points: L_SHAPE.with(2, [4, 2]) }] } });
  await undo.click();
  await expect(undo).toBeDisabled();
  await expectSaved(page, { domain: ROOM.domain });
});

test("a vertex inserted in a rectangle's hot side leaves both halves hot", async ({ page }) => {
  await open(page, exampleScenario("double-glazing"));
  await clickAt(page, [0.3, 0.3]);
  await dragThrough(page, pointsOf(1, 0, 1.2, 0));
  await expectSaved(page, {
    mesh: { kind: "unstructured" },
    boundary: [{ on: ["box.1", "box.2"], value: 1 }, { on: "all" }],
  });
  await page.keyboard.press("Delete");
  await expectSaved(page, { boundary: [{ on: "box.1", value: 1 }, { on: "all" }] });
  await page.getByRole("button", { name: /^u = 1 wins at \(1, 1\)/ }).click();
  await expect(page.getByRole("button", { name: /^u = 0 wins at \(1, 1\)/ })).toBeVisible();
  await expect(page.getByRole("button", { name: /^u = 1 wins at \(1, -1\)/ })).toBeVisible();
});

test("a part of a side takes a Robin condition, and its ends can be dragged", async ({ page }) => {
  await open(page, ROOM);
  await dragThrough(page, pointsOf(1, 0, 2, 0));
  await popoverOf(page).getByRole("button", { name: "Robin" }).click();
  await popoverOf(page).getByLabel("Robin coefficient").fill("2 + x");
  await dragThrough(page, pointsOf(2, 0, 3, 0));
  const robin = { on: "room.0", kind: "robin", alpha: "2 + x", part: [0.25, 0.75] };
  await expectSaved(page, { boundary: [robin, ...ROOM.boundary] });
  await expectSolved(page);
});

test("freehand makes a modest polygon, and a circle is moved and resized", async ({ page }) => {
  await open(page, ROOM);
  await toolButton(page, "Freehand").click();
  await dragThrough(page, pointsOf(0.5, 2, 1, 1.8, 1.5, 2, 1.5, 2.6, 0.6, 2.6, 0.5, 2.05));
  await cutCircle(page, [1, 1], 0.4);
  await dragThrough(page, pointsOf(1, 1, 1.2, 0.8));
  await dragThrough(page, pointsOf(1.2, 1.2, 1.2, 1.4));
  await expectSaved(page, {
    domain: { shapes: [{}, { subtract: true }, { center: [1.2, 0.8], radius: 0.6 }] },
  });
  await expectSolved(page);
});

test("the keyboard alone draws, moves a vertex and sets a condition", async ({ page }) => {
  await open(page, ROOM);
  await toolButton(page, "New drawing").press("Enter");
  await pressKeys(page, "ArrowDown Enter Shift+ArrowRight Enter Shift+ArrowUp Enter Enter");
  await pressKeys(page, "Tab n Enter Tab Tab Enter");
  await expect(page.getByRole("button", { name: "Side room.1: u = 1" })).toBeFocused();
  await pressKeys(page, "Tab n");
  const vertex = page.getByRole("button", { name: /^Vertex 1 of room/ });
  const before = await vertex.getAttribute("aria-label");
  await page.keyboard.press("ArrowRight");
  await expect(vertex).toBeFocused();
  await expect(vertex).not.toHaveAttribute("aria-label", before ?? "");
});

test(
  "a 500-vertex outline is three tab stops, and is heated as a whole",
  SLOW,
  async ({ page }) => {
    const angles = Array.from({ length: 500 }, (_, i) => (2 * Math.PI * i) / 500);
    await open(page, drawn([polygon(angles.map((angle) => [Math.cos(angle), Math.sin(angle)]))]));
    await expect(page.locator(".focus-stop")).toHaveCount(3);
    await drawingOf(page).focus();
    await pressKeys(page, "Tab Tab PageUp");
    await expect(page.getByRole("button", { name: /^Vertex 480 of room/ })).toBeFocused();
    await page.keyboard.press("Escape");
    await setSide(page, [0, 1], "Cold");
    await expectSaved(page, { boundary: [{ on: "room", value: 0 }] });
  },
);

test("the wind arrow turns a wind of any size", SLOW, async ({ page }) => {
  const skew = exampleScenario("skew-wind");
  await open(page, { ...skew, problem: { ...skew.problem, wind: [1e10, 0] } });
  const dial = await page.locator(".wind-arrow .dial").boundingBox();
  const { x, y, width } = dial ?? { x: 0, y: 0, width: 0 };
  await page.mouse.move(x + 0.9 * width, y + width / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 0.1 * width, { steps: 3 });
  await page.mouse.up();
  await page.keyboard.press("ArrowLeft");
  await expectSaved(page, { problem: { wind: [-1e9, 1e10] } });
});

test("the panels and an interval's ends edit the same rules", SLOW, async ({ page }) => {
  await open(page, exampleScenario("room"));
  await page.getByRole("button", { name: "Domain", exact: true }).click();
  await page.getByRole("button", { name: /^stove/ }).click();
  await page.getByLabel("Name", { exact: true }).fill("<b>oven</b>");
  await page.getByRole("button", { name: "Boundary", exact: true }).click();
  await expect(page.getByRole("list", { name: "Boundary rules" })).toContainText("<b>oven</b>");
  await page.getByRole("button", { name: "Interval" }).click();
  await page.getByRole("button", { name: /^Side right/ }).click();
  await popoverOf(page).getByRole("button", { name: "Hot" }).click();
  await page.getByRole("button", { name: "Move rule 1 down" }).click();
  await expectSaved(page, { boundary: [{ on: "left" }, { on: "right", value: 1 }] });
  await expectSolved(page);
});

test("a crossing is marked, and the drawing stays editable", SLOW, async ({ page }) => {
  await open(page, drawn([polygon(pointsOf(0, 0, 1, 1, 1, 0, 0, 1))]));
  await expect(page.getByRole("img", { name: "Fault at (0.5, 0.5)" })).toBeVisible();
  await expect(page.getByRole("alert")).toContainText("(0.5, 0.5)");
  await clickAt(page, [1, 1]);
  await toolButton(page, "Delete").click();
  await expectSolved(page);
  await expect(page.locator(".fault-mark")).toBeHidden();
});

test("awkward outlines are meshed, or refused with the place marked", SLOW, async ({ page }) => {
  const square = pointsOf(0, 0, 1, 0, 1, 1, 0, 1);
  const touching: Shape = {
    name: "hole",
    kind: "circle",
    center: [0.5, 0.25],
    radius: 0.25,
    subtract: true,
  };
  const cases = {
    clockwise: drawn([polygon(square.toReversed())]),
    "repeated last point": drawn([polygon([...square, [0, 0]])]),
    "vertices 1e-16 apart": drawn([polygon([...square, [0, 1e-16]])]),
    "5° wedge": drawn([polygon(pointsOf(0, 0, 1, 0, 1, 0.0875))]),
    "touching hole": drawn([polygon(square), touching]),
    "splitting cut": drawn([
      polygon(square),
      polygon(pointsOf(0.4, -1, 0.6, -1, 0.5, 9), "cut", true),
    ]),
    "near 1e6": drawn([polygon(square.map(([x, y]) => [x + 1e6, y + 1e6]))]),
    "near 1e-6": drawn([polygon(square.map(([x, y]) => [x * 1e-6, y * 1e-6]))], 2e-7),
  };
  const solved = page.getByRole("status").filter({ hasText: /^Solved/ });
  for (const [title, scenario] of Object.entries(cases)) {
    await open(page, { ...scenario, title });
    await expect(page).toHaveTitle(new RegExp(`^${title}`));
    await expect(solved.or(page.locator(".fault-mark")), title).toBeVisible();
    await expect(page.locator(".outline[data-look=hot]")).not.toHaveAttribute("d", /NaN|^$/);
  }
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 820, height: 1100 } });

  /** Each finger slides from its first pixel to its second. */
  async function slide(session: CDPSession, fingers: readonly (readonly Pixel[])[]): Promise<void> {
    for (const share of [0, 0.25, 0.5, 0.75, 1]) {
      await session.send("Input.dispatchTouchEvent", {
        type: share === 0 ? "touchStart" : "touchMove",
        touchPoints: fingers.map(([from, to], id) => ({
          id,
          x: from.x + share * (to.x - from.x),
          y: from.y + share * (to.y - from.y),
        })),
      });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  test(
    "taps draw and set conditions, and a pinch zooms without drawing",
    SLOW,
    async ({ page }) => {
      await open(page, ROOM);
      const session = await page.context().newCDPSession(page);
      const pixels = (points: Point[]) => Promise.all(points.map((point) => pixelOf(page, point)));
      await toolButton(page, "New drawing").tap();
      for (const { x, y } of await pixels([...L_SHAPE, [0.1, 0.1]]))
        await page.touchscreen.tap(x, y);
      await expectSolved(page);
      const [besideWall] = await pixels(pointsOf(-0.15, 0.6));
      await page.touchscreen.tap(besideWall.x, besideWall.y);
      await popoverOf(page).getByRole("button", { name: "Hot" }).tap();
      await expectSaved(page, { boundary: [{ on: "room.5", value: 1 }] });
      await expectSolved(page);

      await toolButton(page, "Circle").tap();
      const scale = async () => Number(await drawingOf(page).getAttribute("data-pixels-per-unit"));
      const before = await scale();
      await slide(session, [
        await pixels(pointsOf(1, 1, 0.5, 1)),
        await pixels(pointsOf(2, 1, 2.5, 1)),
      ]);
      await expect.poll(scale).toBeCloseTo(2 * before, -1);
      await slide(session, [await pixels(pointsOf(1, 1, 1.5, 1))]);
      await expectSaved(page, {
        domain: { shapes: [{ points: L_SHAPE }, { center: [1, 1], radius: 0.5, subtract: true }] },
        boundary: [{ on: "room.5", value: 1 }],
      });
    },
  );
});
