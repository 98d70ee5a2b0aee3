import { expect, test } from "vitest";
import { createSpace } from "../../../src/fem/space.ts";
import { writtenFlowFields } from "../../../src/flow/exports.ts";
import { exampleScenario, solve } from "../../../src/index.ts";
import { coordinatesOf } from "../../../src/io/nodal-fields.ts";
import { vtuPieces } from "../../../src/io/vtu.ts";
import { expectAllWithin } from "../../support/solving.ts";
import { exported, readCsv, readVtu } from "./read-back.ts";

const CAVITY = { ...exampleScenario("cavity"), mesh: { kind: "grid", cells: [4, 4] } };
const CUBE = {
  ...CAVITY,
  problem: { ...CAVITY.problem, depth: { z: [1, 3], layers: 4 } },
  probes: [[0.5, 0.5, 1.7]],
};
const IN_TIME = { ...CAVITY, time: { end: 0.1, step: 0.02 } };

/** One triangle, and a drop that belongs to no cell. */
const SPLASH = createSpace(
  {
    dimension: 2,
    cellShape: "triangle",
    vertexCount: 4,
    cellCount: 1,
    coordinates: [Float64Array.of(0, 1, 0, 5), Float64Array.of(0, 0, 1, 5)],
    cellVertices: Int32Array.of(0, 1, 2),
    boundary: {
      count: 3,
      vertices: Int32Array.of(0, 1, 1, 2, 2, 0),
      cell: new Int32Array(3),
      side: new Int32Array(3),
    },
  },
  1,
  [],
);

const component = (vectors, axis) => vectors.filter((_, i) => i % 3 === axis);

test("a plane flow's VTU has the velocity as a vector, the pressure and the vorticity", async () => {
  const { fields } = await solve(CAVITY);
  const text = await exported(CAVITY, "vtu");
  const file = readVtu(text);
  expect(text).toContain('<PointData Scalars="pressure" Vectors="velocity">');
  expect(component(file.velocity, 0)).toEqual([...fields.vx]);
  expect(component(file.velocity, 1)).toEqual([...fields.vy]);
  expect(new Set(component(file.velocity, 2))).toEqual(new Set([0]));
  expect(file.pressure).toEqual([...fields.pressure]);
  expect(file.vorticity).toHaveLength(25);
  expect(file.types).toEqual(new Array(32).fill(5));
});

test("a depth is written as tetrahedra of positive volume that fill the box", async () => {
  const { Points, connectivity, types, velocity } = readVtu(await exported(CUBE, "vtu"));
  expect(new Set(types)).toEqual(new Set([10]));
  expect(velocity).toHaveLength(Points.length);
  const volumes = types.map((_, cell) => {
    const [origin, ...others] = connectivity.slice(4 * cell, 4 * cell + 4);
    const [a, b, c] = others.map((node) =>
      [0, 1, 2].map((axis) => Points[3 * node + axis] - Points[3 * origin + axis]),
    );
    const term = (i, j, k) => a[i] * (b[j] * c[k] - b[k] * c[j]);
    return (term(0, 1, 2) + term(1, 2, 0) + term(2, 0, 1)) / 6;
  });
  expect(Math.min(...volumes)).toBeGreaterThan(0);
  expect(volumes.reduce((sum, volume) => sum + volume)).toBeCloseTo(2, 12);
});

test("the CSV of a depth has z, and its slice agrees with a probe between two levels", async () => {
  const { nodes, fields, summary } = await solve(CUBE);
  const table = readCsv(await exported(CUBE, "csv"));
  expect(table.z).toEqual([...nodes.z]);
  expectAllWithin(table.vz, fields.vz, 1e-15);
  const slice = readCsv(await exported(CUBE, "slice", { z: 1.7 }));
  expect([slice.x[360], slice.y[360], slice.z[360]]).toEqual([0.5, 0.5, 1.7]);
  expect(slice.vx[360]).toBeCloseTo(summary.fields.vx.probes[0], 12);
});

test("the vorticity in space is the curl", () => {
  const stack = { space: SPLASH, levels: Float64Array.of(0, 0.5, 1) };
  const [x, y, z] = coordinatesOf({ ...stack, fields: [] }).map(({ values }) => values);
  const linear = (a, b, c) => x.map((_, node) => a * x[node] + b * y[node] + c * z[node]);
  const velocity = { vx: linear(0, 1, 2), vy: linear(4, 0, 8), vz: linear(16, 32, 0) };
  const curl = writtenFlowFields({ ...stack, fields: velocity, vector: ["vx", "vy", "vz"] }).filter(
    ({ vector }) => vector === "vorticity",
  );
  for (const node of [0, 5, 10]) {
    expect(curl.map(({ values }) => values[node])).toEqual([32 - 8, 2 - 16, 4 - 1]);
  }
});

test("a particle in flight is a cell of its own", () => {
  const fields = [{ name: "pressure", values: new Float64Array(4) }];
  const file = readVtu([...vtuPieces({ space: SPLASH, fields })].join(""));
  expect(file).toMatchObject({
    connectivity: [0, 1, 2, 3],
    offsets: [3, 4],
    types: [5, 1],
    element: [0, -1],
  });
});

test("Lagrangian water is written where it has moved to", async () => {
  const brief = { mesh: { kind: "grid", cells: [16, 16] }, time: { end: 0.05, step: 0.005 } };
  const dam = { ...exampleScenario("dam-break"), ...brief };
  const { Points, TimeValue } = readVtu(await exported(dam, "vtu"));
  expect(TimeValue).toEqual([0.05]);
  expect(component(Points, 0)).toEqual([...(await solve(dam)).nodes.x]);
  // The column starts 0.146 wide, in a tank of 0.584.
  expect(Math.max(...component(Points, 0))).toBeGreaterThan(0.15);
  expect(Math.max(...component(Points, 0))).toBeLessThan(0.3);
});

test("a reference surface is written with its elevation", async () => {
  const brief = { mesh: { kind: "grid", cells: [8, 4] }, time: { end: 0.02, step: 0.01 } };
  const tank = { ...exampleScenario("sloshing"), ...brief };
  const { x, elevation } = readCsv(await exported(tank, "elevation"));
  expect([x[0], x.length]).toEqual([0, 9]);
  expect(elevation[0]).toBeCloseTo((await solve(tank)).summary.series.elevation.at(-1), 12);
});

test("a steady flow has its residuals by step, and a flow in time its series", async () => {
  const { solver } = (await solve(CAVITY)).summary;
  const { step, residual } = readCsv(await exported(CAVITY, "residuals"));
  expect(step).toEqual(step.map((_, row) => step[0] * (row + 1)));
  expect([step.at(-1), residual.at(-1)]).toEqual([solver.iterations, solver.residual]);
  expect(readCsv(await exported(IN_TIME, "series")).time.at(-1)).toBe(0.1);
});

test.each([
  ["series", CAVITY, /steady flow has no series/],
  ["residuals", IN_TIME, /export its series/],
  ["residuals", { ...CAVITY, method: { kind: "stokes" } }, /solved at once/],
  ["changes", CAVITY, /export its residuals/],
  ["elevation", CAVITY, /reference surface/],
  ["mtx", CAVITY, /export its fields/],
])("%s is refused before the run where a flow has none (%#)", async (format, scenario, cause) => {
  const events = [];
  const onProgress = (event) => events.push(event);
  await expect(exported(scenario, format, { onProgress })).rejects.toThrow(cause);
  expect(events).toEqual([]);
});
