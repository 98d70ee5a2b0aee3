import { findExample } from "../../src/examples/table.ts";
import {
  button,
  curvesOf,
  expect,
  openExample,
  sharedState,
  slider,
  SLOW,
  solved,
  test,
} from "./page.ts";

const scenarioOf = (id, changes) => ({ ...findExample(id).scenario, ...changes });
const headings = (page) => page.locator(".pane-heading strong");

test(
  "a state is kept as a ghost, appears after an edit, and travels in the link",
  SLOW,
  async ({ page }) => {
    await openExample(page, "layer-1d", {
      method: { kind: "galerkin" },
      view: { mode: "surface" },
    });
    const graphs = page.locator(".line-plot .graph:not(.is-dashed) > path:first-child");
    const before = await graphs.getAttribute("d");
    await button(page, "Display").click();
    await page.getByLabel("Keep this state as a ghost").check();
    await page.keyboard.press("Escape");
    await expect(graphs).toHaveCount(1);

    // The calm solution alone would have a shorter axis.
    await slider(page, "Péclet number").fill("1");
    await expect(page.locator(".line-view .legend")).toContainText("Before: Galerkin");
    await expect(graphs).toHaveCount(2);
    await expect(graphs.first()).toHaveAttribute("d", before);
    const { view } = await sharedState(page);
    expect(view.ghost.scenario.parameters).toEqual(findExample("layer-1d").scenario.parameters);

    await page.reload();
    await solved(page);
    await expect(graphs.first()).toHaveAttribute("d", before);
    await expect(graphs).toHaveCount(2);
  },
);

test(
  "a ghost has a map of its own on the one scale, and a curve in the figure's chart",
  SLOW,
  async ({ page }) => {
    const ghost = {
      label: "No sweep",
      scenario: scenarioOf("downwind-sweep", { solver: { kind: "gmres", preconditioner: "none" } }),
    };
    const solver = { kind: "gmres", preconditioner: "gauss-seidel" };
    await openExample(page, "downwind-sweep", {
      solver,
      view: { ghost, moment: 8, chart: "residual" },
    });
    await expect(headings(page)).toHaveText(["Now", "No sweep"]);
    await expect(page.getByRole("img", { name: /^Colors of/ })).toHaveCount(1);
    await expect(
      page.getByRole("figure").getByRole("region", { name: "Residual", exact: true }),
    ).toBeVisible();
    const lastIterations = async () => (await curvesOf(page, "Residual")).map(({ x }) => x.at(-1));
    await expect.poll(lastIterations).toEqual([122, 17]);
  },
);

test(
  "a hidden ghost only makes room, and one that cannot be solved says why",
  SLOW,
  async ({ page }) => {
    const ghost = {
      label: "Later",
      scenario: scenarioOf("layer-1d", { method: { kind: "galerkin" } }),
      isHidden: true,
    };
    await openExample(page, "layer-1d", {
      method: { kind: "supg" },
      view: { mode: "surface", ghost },
    });
    await expect(page.locator(".line-plot .axes")).toContainText("−0.");
    await expect(page.getByRole("figure")).not.toContainText("Later");

    // A lesson's step may have itself as its ghost, which appears only once something has changed.
    await page.goto("./#lesson=control/2");
    await expect(headings(page)).toHaveText(["State", "Target"]);
    await solved(page);
    await expect(headings(page)).toHaveCount(2);

    const { problem } = ghost.scenario;
    const faulty = {
      label: "Faulty",
      scenario: { ...ghost.scenario, problem: { ...problem, source: "heat" } },
    };
    await openExample(page, "layer-1d", { view: { mode: "surface", ghost: faulty } });
    await expect(page.getByRole("alert")).toContainText(/The ghost “Faulty” is not solved: .*heat/);
  },
);

test(
  "long domains are compared as stacked maps, unless surfaces were chosen",
  SLOW,
  async ({ page }) => {
    const channel = { domain: { kind: "rectangle", x: [-5, 5], y: [0, 1] } };
    await openExample(page, "outflow-layer", { ...channel, view: { mode: "compare" } });
    const gap = async () => {
      const [first, second] = await Promise.all(
        [0, 1].map((i) => page.locator(".map-pane").nth(i).boundingBox()),
      );
      return second.y - (first.y + first.height);
    };
    await expect.poll(gap).toBeGreaterThanOrEqual(0);
    await openExample(page, "outflow-layer", {
      ...channel,
      view: { mode: "compare", compareAs: "surface" },
    });
    await expect(page.locator(".surface-pane")).toHaveCount(2);
  },
);

test(
  "a finished run goes back to its telling frame, and can still be taken to its end",
  SLOW,
  async ({ page }) => {
    await openExample(page, "pulse", { view: { mode: "surface", restsAt: 0.25 } });
    await expect(page.getByTestId("moment")).toHaveText("t = 0.25");
    await page.getByRole("slider", { name: "Time", exact: true }).press("End");
    await expect(page.getByTestId("moment")).toHaveText("t = 0.5");
  },
);
