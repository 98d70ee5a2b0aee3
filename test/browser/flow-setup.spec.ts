import { clickAt, clickSide, cutCircle, dragThrough, toolButton } from "./drawing.ts";
import {
  button,
  chooseKind,
  expect,
  kindOfProblem,
  linkTo,
  openExample,
  openFold,
  readout,
  sharedLink,
  sharedState,
  SLOW,
  solved,
  test,
} from "./page.ts";

async function numbersOf(page) {
  await expect(page.getByTestId("cell-peclet")).toHaveText(/\d/);
  const minimum = await readout(page, "Minimum");
  await openFold(page, "Probes");
  return { minimum, probe: await page.locator(".probe-value").innerText() };
}

test(
  "a flow past a drawn obstacle becomes a wind, and its link gives the same numbers",
  SLOW,
  async ({ page }) => {
    await openExample(page, "double-glazing", { probes: [[0.6, 0]], view: { mode: "draw" } });
    await chooseKind(page, "Flow");
    await expect(page.getByRole("switch", { name: "Pressure stabilization" })).toBeChecked();
    await cutCircle(page, [0, 0], 0.25);
    const popover = await clickSide(page, [-1, 0.3]);
    await button(popover, "Inflow").click();
    await button(popover, "Parabolic").click();
    await button(popover, "Close").click();
    await expect(page.getByRole("list", { name: "Colors of the conditions" })).toHaveText(
      "InflowOutflowMoving wallWall",
    );

    await button(page, "Use as wind").click();
    await expect(kindOfProblem(page)).toHaveValue("transport");
    await solved(page);
    const numbers = await numbersOf(page);
    // Only the wind can carry this much of the obstacle's heat to the probe.
    expect(Number(numbers.probe)).toBeGreaterThan(0.2);

    const link = await sharedLink(page);
    await page.goto("about:blank");
    await page.goto(link);
    await solved(page);
    expect(await numbersOf(page)).toEqual(numbers);
  },
);

test("water is drawn with the tools of the tank, and undone", async ({ page }) => {
  const box = [
    [0, 0],
    [0.3, 0],
    [0.3, 0.5],
    [0, 0.5],
  ];
  await page.goto(
    linkTo("dam-break", {
      domain: { kind: "rectangle", x: [0, 1], y: [0, 1] },
      mesh: { kind: "grid", cells: [20, 20] },
      problem: { water: { shapes: [{ name: "water", kind: "polygon", points: box }] } },
      time: { end: 0.01, step: 0.005 },
      view: { mode: "draw" },
    }),
  );
  await solved(page);
  await expect(page.getByTestId("Volume drift")).toBeVisible();
  await toolButton(page, "Water").click();
  await dragThrough(page, [
    [0.3, 0.5],
    [0.4, 0.6],
  ]);
  await toolButton(page, "Rectangle").click();
  await clickAt(page, [0.6, 0.6]);
  await clickAt(page, [0.8, 0.8]);
  await solved(page);
  const { scenario } = await sharedState(page);
  expect(scenario.domain.kind).toBe("rectangle");
  expect(scenario.problem.water.shapes.map(({ points }) => points[2])).toEqual([
    [0.4, 0.6],
    [0.8, 0.8],
  ]);

  await button(page, "Undo").click();
  await button(page, "Undo").click();
  expect((await sharedState(page)).scenario.problem.water.shapes[0].points).toEqual(box);
});
