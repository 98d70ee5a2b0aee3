import { expect, test } from "vitest";
import "../../../app/shell/kinds.ts";
import { CONTROL_EDITOR } from "../../../app/problems/control/control-editor.ts";
import { controlledRuns, distancesAlong } from "../../../app/problems/control/controlled-runs.ts";
import { asScalarKind } from "../../../app/problems/switching/scalar-kinds.ts";
import { loopsAround } from "../../../app/views/patches.ts";
import { findExample } from "../../../src/examples/table.ts";
import { createLink, readLink, readScenario, solve } from "../../../src/index.ts";
import { gridMesh } from "../../../src/mesh/grid.ts";
import { expectWithin, UNIT_SQUARE } from "../../support/solving.ts";

const HEATERS = findExample("control-heaters");
const WALL = findExample("control-wall");

test.each([HEATERS, WALL])("$id survives a link, and a visit to transport", async (example) => {
  const { scenario, view } = example;
  expect(readLink(createLink(scenario, view)).scenario).toEqual(scenario);
  const transport = asScalarKind("transport", example);
  expect((await solve(transport.scenario)).summary.solver.converged).toBe(true);
  expect(asScalarKind("control", transport, example).scenario).toEqual(scenario);
});

test("a first control problem takes over transport's source and absorption", () => {
  const { scenario, view } = findExample("absorption-basin");
  const { source, absorption } = asScalarKind("control", { scenario, view }).scenario.problem;
  expect([source ?? 0, absorption]).toEqual([scenario.problem.source, scenario.problem.absorption]);
});

test("subdomains follow their regions through a renaming and a removal", () => {
  const { scenario } = HEATERS;
  const same = (given) => given;
  const shapeName = (name) => (name === "stove" ? "oven" : name);
  const renamed = CONTROL_EDITOR.relinked(scenario, {
    rules: same,
    mesh: same,
    names: same,
    regionName: shapeName,
    shapeName,
  });
  expect(renamed).toMatchObject({ controlIn: ["heater", "oven"], observeIn: "bed" });

  const domain = { ...scenario.domain, shapes: scenario.domain.shapes.slice(0, 2) };
  const { problem } = CONTROL_EDITOR.afterDomainEdit(scenario, { ...scenario, domain });
  expect([problem.controlIn, problem.observeIn]).toEqual(["heater", undefined]);
});

test("bounds, conditions and a controlled end go into 1D", async () => {
  const scenario = readScenario({
    ...WALL.scenario,
    problem: { ...WALL.scenario.problem, observeIn: "x > 2y", source: "y" },
    boundary: [{ on: "right", kind: "control", value: "y" }, WALL.scenario.boundary[1]],
  });
  const flat = CONTROL_EDITOR.toInterval(scenario);
  expect(flat.problem.bounds).toEqual(scenario.problem.bounds);
  expect(JSON.stringify([flat.problem.observeIn, flat.problem.source, flat.boundary])).not.toMatch(
    /y/,
  );
  expect((await solve(flat)).summary.activeSet).toBeDefined();
});

test("a ring is outlined by two closed loops, and stretches of a line by their ends", () => {
  const radius = (x, y) => Math.hypot(x - 0.5, y - 0.5);
  const loops = loopsAround((x, y) => Math.abs(radius(x, y) - 0.3) < 0.1, UNIT_SQUARE);
  expect(loops).toHaveLength(2);
  for (const loop of loops) {
    expect(loop.at(-1)).toEqual(loop[0]);
    for (const point of loop) expectWithin(Math.abs(radius(...point) - 0.3), 0.1, 1e-4);
  }
  const [[[from], [to]]] = loopsAround((x) => x > 0.2 && x < 1, { x: [0, 1], y: [0, 0] });
  expect([from, to]).toEqual([expect.closeTo(0.2, 3), expect.closeTo(1, 3)]);
});

test("controlled sides that meet are one run, also all the way round", () => {
  const mesh = gridMesh(UNIT_SQUARE, 3, 2, "quad");
  const lengthsWith = (controlledSides) => {
    const facetRule = mesh.boundary.side.map((side) => (controlledSides.includes(side) ? 0 : -1));
    const picture = {
      scenario: WALL.scenario,
      frame: { space: { mesh } },
      meshContext: { facetRule },
    };
    return controlledRuns(picture).map((run) => distancesAlong(mesh, run).at(-1));
  };
  expect(lengthsWith([0, 1, 2]).map(Math.round)).toEqual([3]);
  expect(lengthsWith([0, 1, 2, 3]).map(Math.round)).toEqual([4]);
});
