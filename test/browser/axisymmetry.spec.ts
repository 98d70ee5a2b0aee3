import { button, chooseKind, expect, openExample, openFold, SLOW, statusOf, test } from "./page.ts";

test(
  "a square is revolved, moved off its axis, and set aside for a flow",
  SLOW,
  async ({ page }) => {
    await openExample(page, "double-glazing", {
      mesh: { kind: "grid", cells: [8, 8] },
      method: { kind: "supg" },
    });
    await openFold(page, "Domain");
    const revolved = page.getByRole("checkbox", { name: "Axisymmetric" });
    await revolved.check();
    await expect(page.getByRole("alert")).toContainText("x is the radius");

    await button(page, "Move it").click();
    const map = page.getByRole("group", { name: /^Map of/ });
    await expect(map.getByRole("img", { name: "Axis of revolution" })).toBeAttached();
    await expect(statusOf(page)).toHaveText(/^Solved/);
    await expect(map.locator("canvas")).toHaveCount(2);
    await button(page, "Display").click();
    await page.getByRole("checkbox", { name: "Both sides of the axis" }).uncheck();
    await expect(map.locator("canvas")).toHaveCount(1);
    await page.keyboard.press("Escape");

    await chooseKind(page, "Flow");
    await expect(page.getByRole("alert")).toContainText("A flow is solved in the plane");
    await openFold(page, "Domain");
    await expect(revolved).toBeDisabled();
    await chooseKind(page, "Transport");
    await openFold(page, "Domain");
    await expect(revolved).toBeChecked();
  },
);
