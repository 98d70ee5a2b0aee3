import { expect, test } from "vitest";
import { StageCache } from "../../../../src/core/stage-cache.ts";
import { domainSides } from "../../../../src/mesh/sides.ts";
import { expectAllWithin } from "../../../support/solving.ts";
import { box, disc, expectNear, film, flowAmong, greatestSize, SLIP } from "./support.ts";

function driven(shape, velocity, spin = 0) {
  return { shape, kind: "driven", velocity, spin };
}

function cellAreas({ coordinates: [x, y], cellVertices, cellCount }) {
  return Array.from({ length: cellCount }, (_, cell) => {
    const [a, b, c] = cellVertices.subarray(3 * cell, 3 * cell + 3);
    return ((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a])) / 2;
  });
}

/** The block comes before the wing of the channel that it drifts into. */
const DRIFTING = flowAmong(
  [box("box", [0, 0], [3, 3]), box("block", [1, 1], [1.5, 1.5], true), box("wing", [2, 0], [5, 3])],
  [0.25, 0.4],
  {
    problem: { viscosity: 0.01, initial: [1, 0.2], bodies: [driven("block", [1, 0.2])] },
    boundary: [{ on: ["box", "wing"], kind: "velocity", value: [1, 0.2] }],
    time: { end: 2, step: 0.04 },
  },
);

test.each([
  ["triangles", DRIFTING.mesh],
  ["a grid", { kind: "grid", cells: [20, 12] }],
])("uniform flow is unchanged by the motion of %s, and by new meshes", async (_, mesh) => {
  const { frames, series, summary } = await film({ ...DRIFTING, mesh });
  expect(summary.warnings).toEqual([]);
  expect(series.remeshings.at(-1)).toBeGreaterThan(0);
  expectAllWithin(frames.at(-1).scene.bodies[0].center, [3.25, 1.65], 1e-12);
  const sides = domainSides(DRIFTING.domain);
  for (const { fields, scene } of frames) {
    expect(greatestSize(fields.vx.map((u) => u - 1))).toBeLessThan(1e-10);
    expect(greatestSize(fields.vy.map((v) => v - 0.2))).toBeLessThan(1e-10);
    expect(greatestSize(fields.pressure)).toBeLessThan(1e-9);
    const areas = cellAreas(scene.mesh);
    expect(Math.min(...areas)).toBeGreaterThan(0);
    expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(14.75, 10);
    const { boundary } = scene.mesh;
    const [x, y] = scene.mesh.coordinates;
    const [centerX, centerY] = scene.bodies[0].center;
    const isOnBlock = (node) => Math.hypot(x[node] - centerX, y[node] - centerY) < 0.36;
    const isNamedRight = (side, edge) =>
      (sides[side].shape === "block") === isOnBlock(boundary.vertices[2 * edge]);
    expect(boundary.side.every(isNamedRight)).toBe(true);
  }
});

test("a run leaves the cached mesh, and its own earlier frames, where they were", async () => {
  const cache = new StageCache();
  const scenario = { ...DRIFTING, time: { end: 0.2, step: 0.04 } };
  const { frames } = await film(scenario, cache);
  expect(frames[0].scene.mesh.coordinates[0]).not.toEqual(frames[1].scene.mesh.coordinates[0]);
  expect((await film(scenario, cache)).frames).toEqual(frames);
});

test.each([
  ["no slip", []],
  ["slip", [{ on: "block", kind: "slip" }]],
])(
  "a block that circles with a rigid rotation leaves it and its dye alone (%s)",
  async (_, rules) => {
    const shapes = [disc("drum", [0, 0], 2, false), box("block", [0.7, -0.2], [1.3, 0.2], true)];
    const { nodes, fields, series } = await film(
      flowAmong(shapes, [0.15, 0.25], {
        problem: {
          viscosity: 0.05,
          initial: ["-y", "x"],
          dye: { initial: "x" },
          bodies: [driven("block", ["-sin(t)", "cos(t)"], 1)],
        },
        boundary: [{ on: "drum", kind: "velocity", value: ["-y", "x"] }, ...rules],
        time: { end: Math.PI / 2, step: 0.02 },
      }),
    );
    expect(series.remeshings.at(-1)).toBeGreaterThan(0);
    expectAllWithin([series.x.at(-1), series.y.at(-1)], [0, 1], 1e-4);
    // The fastest fluid has the speed 2, and the dye runs from −2 to 2.
    expectAllWithin(
      fields.vx,
      nodes.y.map((y) => -y),
      0.06,
    );
    expectAllWithin(fields.vy, nodes.x, 0.06);
    // On a wall the dye is accurate only to first order, on any mesh, so its error is averaged.
    const dyeErrors = fields.dye.map((value, node) => value - nodes.y[node]);
    expect(Math.hypot(...dyeErrors) / Math.sqrt(dyeErrors.length)).toBeLessThan(0.08);
  },
);

test("a spinning cylinder feels Couette's torque, and needs no new mesh", async () => {
  const shapes = [disc("drum", [0, 0], 2, false), disc("rotor", [0, 0], 1)];
  const problem = { viscosity: 1, bodies: [driven("rotor", [0, 0], 3)] };
  const { series, summary } = await film(
    flowAmong(shapes, [0.2, 0.2], { problem, time: { end: 0.7 } }),
  );
  const { speed, length } = summary.flow;
  // T = −4πμΩ a²R²/(R² − a²)
  expectNear((series.torque.at(-1) * speed ** 2 * length ** 2) / 2, -16 * Math.PI, 0.02);
  expect(series.remeshings.at(-1)).toBe(0);
});

test("a step that folds the mesh ends the run, and says what to change", async () => {
  const shapes = [box("box", [0, 0], [4, 4]), disc("disc", [1, 2], 0.4)];
  const problem = { viscosity: 0, bodies: [driven("disc", ["t < 1 ? 0 : 8", 0])] };
  const { summary, frames } = await film(
    flowAmong(shapes, [0.2, 0.5], { problem, boundary: SLIP, time: { end: 3, step: 0.4 } }),
  );
  expect(summary.solver.converged).toBe(false);
  expect(summary.warnings).toEqual([expect.stringContaining("Shorten the time step")]);
  expect(frames.map(({ moment }) => moment)).toEqual([0, 0.375, 0.75, 1.125]);
});

test("a mesh that cannot be made anew ends the run, and gives the mesher's reason", async () => {
  const shapes = [box("box", [0, 0], [5, 3]), disc("disc", [1, 1.5], 0.5)];
  // The size has no positive value where the disc stood at first.
  const size = "(x - 1)^2 + (y - 1.5)^2 < 0.16 ? -1 : 0.4";
  const problem = { viscosity: 0, bodies: [driven("disc", [1, 0])] };
  const { summary, frames } = await film(
    flowAmong(shapes, [0.25, size], { problem, boundary: SLIP, time: { end: 3, step: 0.05 } }),
  );
  expect(summary.solver.converged).toBe(false);
  expect(summary.warnings).toEqual([expect.stringMatching(/No new mesh .*mesh\.size/)]);
  expect(frames.at(-1).moment).toBe(summary.time.reached);
  expect(summary.time.reached).toBeGreaterThan(0);
});
