import { clickSide, dragThrough, drawingOf, drawPolygon, startNewDrawing } from "./drawing.ts";
import { button, expect, openExample, openFold, sharedState, SLOW, test } from "./page.ts";

test(
  "a wind is drawn, taken back, and sent around through periodic sides",
  SLOW,
  async ({ page }) => {
    await openExample(page, "room");
    await startNewDrawing(page);
    // prettier-ignore
    await drawPolygon(page, [[0.5, 0.5], [3.5, 0.5], [3.5, 2.5], [0.5, 2.5]]);
    await openFold(page, "Wind");
    await button(page, "Drawn").last().click();
    const streamlines = drawingOf(page).locator(".streamlines");
    await expect(streamlines).toHaveAttribute("d", "");

    // prettier-ignore
    await dragThrough(page, [[1, 1], [2, 2], [3, 1]]);
    await expect(streamlines).toHaveAttribute("d", /^M/);
    await button(page, "Remove stroke 1 of the wind").click();
    await expect(streamlines).toHaveAttribute("d", "");
    await button(page, "Undo").click();
    await expect(streamlines).toHaveAttribute("d", /^M/);

    await button(page, "Add a stroke point by point").click();
    await expect(drawingOf(page)).toBeFocused();
    for (const key of ["ArrowDown", "Enter", "ArrowRight", "Enter", "Enter"])
      await page.keyboard.press(key);
    await button(page, "Remove stroke 2 of the wind").click();

    const popover = await clickSide(page, [3.5, 1]);
    await button(popover, "Periodic").click();
    await expect(drawingOf(page).locator(".seam-mark")).toHaveCount(2);
    const { domain, problem } = (await sharedState(page)).scenario;
    expect(domain.periodic).toEqual(["x"]);
    expect(problem.wind).toMatchObject({ kind: "drawn", open: [] });
    expect(problem.wind.strokes).toHaveLength(1);
    expect(problem.wind.strokes[0].at(-1)).toEqual([expect.closeTo(3, 1), expect.closeTo(1, 1)]);
  },
);
