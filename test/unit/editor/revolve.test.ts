import { expect, test } from "vitest";
import { convertDomain, newDrawing } from "../../../app/editor/edits/convert.ts";
import { cutAtAxis, movedToAxis, withAxisymmetry } from "../../../app/editor/edits/revolve.ts";
import { addShape, moveShape } from "../../../app/editor/edits/shapes.ts";
import { windKindOf, windOfKind } from "../../../app/editor/edits/wind-presets.ts";
import { strokesOf } from "../../../app/editor/strokes.ts";
import { readScenario, solve } from "../../../src/index.ts";
import { box } from "../../support/meshes.ts";
import { cylinder, drawn, triangles } from "../../support/revolved.ts";
import { expectWithin, scenarioWith } from "../../support/solving.ts";
import { edited } from "./support.ts";

const posed = (changes) => readScenario(scenarioWith(changes));
const turned = (scenario, isOn = true) => edited(scenario, (s) => withAxisymmetry(s, isOn));

test("a body of revolution stays one through every change of its outline", () => {
  let scenario = turned(posed({}));
  for (const edit of [
    (s) => convertDomain(s, "interval"),
    (s) => convertDomain(s, "shapes"),
    (s) => moveShape(s, 0, [1, 0]),
    (s) => convertDomain(s, "rectangle"),
    newDrawing,
    (s) => addShape(s, box("pipe", [0, 1], [0, 3])),
  ]) {
    scenario = edited(scenario, edit);
    expect(scenario.domain.axisymmetric).toBe(true);
  }
  expect(turned(scenario, false).domain).not.toHaveProperty("axisymmetric");
});

test("the axis is drawn as such, and the wind turns along it", () => {
  const scenario = turned(posed({ problem: { wind: [2, 0] } }));
  expect(scenario.problem.wind).toEqual([0, 2]);
  expect(edited(scenario, (s) => convertDomain(s, "interval")).problem.wind).toEqual([0]);
  const axis = strokesOf(scenario).filter(({ look }) => look === "axis");
  expect(axis.map(({ side }) => side.name)).toEqual(["left"]);
});

test("a duct that entered through the axis runs along it instead", () => {
  const room = edited(edited(posed({}), newDrawing), (s) =>
    addShape(s, box("room", [0, 4], [0, 3])),
  );
  expect(room.problem.wind.inlets).toEqual(["room.3"]);
  expect(turned(room).problem.wind).toMatchObject({ inlets: ["room.0"], outlets: ["room.2"] });
});

test.each([0, 0.5])("the preset winds have no divergence, from the radius %f", async (inner) => {
  const scenario = posed({ domain: cylinder([inner, 2], [1, 4]) });
  for (const kind of ["recirculating", "shear"]) {
    const blown = {
      ...scenario,
      problem: { ...scenario.problem, wind: windOfKind(kind, scenario) },
    };
    const { warnings, peclet } = (await solve(blown)).summary;
    expect(windKindOf(blown)).toBe(kind);
    expect(warnings).toEqual([]);
    expectWithin(peclet.global / 3, 1, 0.3);
  }
});

test("a disk around the axis is cut to a sphere, or moved to be a ring", async () => {
  const disk = posed({
    domain: drawn({ name: "ball", kind: "circle", center: [0, 0], radius: 1 }),
    mesh: triangles(0.2),
    problem: { source: 6 },
    method: { kind: "galerkin", degree: 2 },
    probes: [[0, 0]],
  });
  const { summary } = await solve(edited(disk, cutAtAxis));
  expectWithin(summary.fields.u.probes[0], 1, 1e-3);
  expect(summary.warnings).toEqual([]);
  const ring = edited(disk, movedToAxis);
  expect([ring.domain.shapes[0].center, ring.probes[0]]).toEqual([
    [1, 0],
    [1, 0],
  ]);
  expect((await solve(ring)).summary.solver.converged).toBe(true);
});

test("point sources and a drawn wind move with the domain", () => {
  const wind = {
    kind: "drawn",
    strokes: [
      [
        [0, 0.2],
        [0, 0.8],
      ],
    ],
  };
  const pointSources = [{ at: [-0.5, 0.5], strength: 1 }];
  const { problem } = edited(
    posed({ domain: cylinder([-1, 1]), problem: { wind, pointSources } }),
    movedToAxis,
  );
  expect(problem.pointSources[0].at).toEqual([0.5, 0.5]);
  expect(problem.wind.strokes[0].map(([x]) => x)).toEqual([1, 1]);
});

test("an imported mesh is moved with its outline", async () => {
  const points = [
    [-1, 0],
    [0, 0],
    [0, 1],
    [-1, 1],
    [-1, 0],
  ];
  const square = posed({
    domain: { kind: "imported", sides: [{ name: "rim", points }], axisymmetric: true },
    mesh: {
      kind: "imported",
      shape: "quad",
      nodes: "-1 0 0 0 0 1 -1 1",
      cells: "0 1 2 3",
      refinements: 2,
    },
    boundary: [{ on: "all", kind: "value", value: "x^2 - 2*y^2" }],
    problem: { exact: "x^2 - 2*y^2" },
    method: { kind: "galerkin", degree: 2 },
  });
  await expect(solve(square)).rejects.toThrow(/reaches x = /);
  expect((await solve(edited(square, movedToAxis))).summary.error.max).toBeLessThan(1e-12);
});
