import { readLink } from "../../src/catalog/link.ts";
import { axeOn } from "./axe.ts";
import { L_SHAPE, pixelOf, popoverOf, toolButton } from "./drawing.ts";
import {
  button,
  expect,
  field,
  fromMenu,
  methodList,
  openExample,
  openFold,
  readout,
  slider,
  SLOW,
  solved,
  test,
} from "./page.ts";

async function seriousFaults(page) {
  const { violations } = await axeOn(page).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  return serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    const view = { mode: "compare", compareAs: "map", compare: [{ kind: "fic" }] };
    await openExample(page, "skew-wind", { solver: { kind: "gmres" }, view });
    for (const fold of ["Domain", "Mesh", "Wind", "Boundary", "Equation", "Time", "Solver"]) {
      await openFold(page, fold);
    }
    await expect(field(page, "Tolerance, as a number")).toBeVisible();
    expect(await seriousFaults(page)).toEqual([]);

    await button(page, "Draw").click();
    await expect(toolButton(page, "Polygon")).toBeVisible();
    expect(await seriousFaults(page)).toEqual([]);
    for (const dialog of ["Share", "Shortcuts"]) {
      await (dialog === "Share" ? button(page, dialog).click() : fromMenu(page, dialog));
      await expect(page.getByRole("dialog", { name: dialog })).toBeVisible();
      expect(await seriousFaults(page)).toEqual([]);
      await page.keyboard.press("Escape");
    }
  });
}

/** Presses Tab until the element has the focus, which shows that the keyboard can reach it. */
async function tabTo(page, target, key = "Tab") {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

async function press(page, keys) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

test("the journey by keyboard alone", async ({ page }) => {
  test.slow();
  await openExample(page, "outflow-layer");
  await press(page, "1");
  await tabTo(page, toolButton(page, "New drawing"));
  await press(page, "Enter");
  await expect(page.getByText("Draw your own domain")).toBeVisible();
  const lShape =
    "Shift+ArrowRight Shift+ArrowRight Enter Shift+ArrowUp Enter Shift+ArrowLeft Enter Shift+ArrowUp Enter Shift+ArrowLeft Enter Enter";
  await press(page, `ArrowDown Enter ${lShape}`);
  // The second side is the one that the wind leaves by, and the last the one that it enters by.
  await press(page, "Tab n Enter Tab Tab Enter");
  await press(page, "n n n n Enter Tab Tab Tab Enter");
  await expect(page.locator(".side-label")).toHaveCount(2);

  await press(page, "3");
  await tabTo(page, slider(page, "Péclet number"));
  await press(page, "Home PageUp PageUp PageUp PageUp PageUp PageUp");
  const ringing = await readout(page, "Undershoot");
  expect(ringing).toBeGreaterThan(10);
  await tabTo(page, methodList(page));
  await press(page, "ArrowDown");
  expect(await readout(page, "Undershoot")).toBeLessThan(ringing / 2);

  await tabTo(page, button(page, "Share"), "Shift+Tab");
  await press(page, "Enter");
  await tabTo(page, field(page, "Link"));
  const { scenario } = readLink(await field(page, "Link").inputValue());
  expect(scenario.domain.shapes[0].points).toHaveLength(6);
  await press(page, "Escape");
  await expect(button(page, "Share")).toBeFocused();
  await press(page, "?");
  await expect(page.getByRole("dialog", { name: "Shortcuts" })).toContainText("Freehand");
});

test(
  "a key pressed the moment that a dialog closes opens the next, which stays",
  SLOW,
  async ({ page }) => {
    await openExample(page, "layer-1d");
    const shortcuts = page.getByRole("dialog", { name: "Shortcuts" });
    await button(page, "Share").click();
    // The second round closes and opens the same dialog.
    for (const name of ["Share", "Shortcuts"]) {
      await page.getByRole("dialog", { name }).evaluate(async (dialog) => {
        const closed = new Promise((resolve) => dialog.addEventListener("close", resolve));
        // This is what Escape does. The key follows in the same task, and so before `close`.
        dialog.requestClose();
        await Promise.resolve();
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "?", bubbles: true }));
        await closed;
      });
      await expect(shortcuts).toBeVisible();
    }

    await press(page, "Escape Shift+E");
    const examples = page.getByRole("dialog", { name: "Examples" });
    await examples.locator("input[type=file]").dispatchEvent("cancel", { bubbles: true });
    await expect(examples, "dismissing the file picker leaves the dialog open").toBeVisible();
  },
);

for (const viewport of [
  { width: 390, height: 844 },
  { width: 820, height: 1180 },
]) {
  test.describe(`at ${viewport.width} pixels`, () => {
    test.use({ viewport, hasTouch: true });

    test("the journey by touch", SLOW, async ({ page }) => {
      const tapAt = async (point) => {
        await page.getByRole("application").scrollIntoViewIfNeeded();
        const { x, y } = await pixelOf(page, point);
        await page.touchscreen.tap(x, y);
      };
      await openExample(page, "outflow-layer");
      await button(page, "Draw").tap();
      await toolButton(page, "New drawing").tap();
      await expect(page.getByText("Draw your own domain")).toBeVisible();
      for (const point of [...L_SHAPE, L_SHAPE[0]]) await tapAt(point);
      await solved(page);
      for (const [point, preset] of [
        [[4, 0.45], "Hot"],
        [[0, 2.2], "Cold"],
      ]) {
        await tapAt(point);
        await popoverOf(page).getByRole("button", { name: preset }).tap();
      }
      await button(page, "Map").tap();
      await button(page, "Wind").tap();
      await button(page, "Uniform").tap();

      const track = await slider(page, "Péclet number").boundingBox();
      await slider(page, "Péclet number").tap({
        position: { x: 0.6 * track.width, y: track.height / 2 },
      });
      const ringing = await readout(page, "Undershoot");
      expect(ringing).toBeGreaterThan(10);
      await methodList(page).selectOption("supg");
      expect(await readout(page, "Undershoot")).toBeLessThan(ringing / 2);
      await button(page, "Share").tap();
      expect(readLink(await field(page, "Link").inputValue()).scenario.method.kind).toBe("supg");
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    });
  });
}

test("with reduced motion, nothing plays until it is asked to", SLOW, async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await openExample(page, "double-glazing", {
    solver: { kind: "gmres", preconditioner: "jacobi" },
  });
  await openFold(page, "Solver");
  await page.getByRole("checkbox", { name: /^Slow motion/ }).check();
  await solved(page);
  await expect(button(page, "Play")).toBeVisible();
  await expect(page.getByTestId("moment")).toHaveText(/^Iterate 0 of/);
});
