import { describe, expect, it } from "vitest";
import { refinedVertexCount } from "../../../src/mesh/uniform-refinement.ts";
import { cellQuality } from "../../../src/mesh/unstructured/smoothing.ts";
import { inspect, refusalOf, scenarioWith, UNIT_INTERVAL, valueOn } from "../../support/solving.ts";

const ring = {
  kind: "shapes",
  shapes: [
    { name: "disc", kind: "circle", center: [0, 0], radius: 1 },
    { name: "hole", kind: "circle", center: [0, 0], radius: 0.4, subtract: true },
  ],
};

async function meshOf(mesh, overrides = {}) {
  const scenario = { domain: ring, mesh: { kind: "unstructured", ...mesh }, ...overrides };
  return (await inspect(scenarioWith(scenario))).problem.space.mesh;
}

describe.each(["triangle", "quad"])("refining a mesh of shape %s", (shape) => {
  it("starts from 2ⁿ times the size, and puts boundary vertices on the circles", async () => {
    const coarse = await meshOf({ shape, size: 0.4 });
    const fine = await meshOf({ shape, size: 0.1, refinements: 2 });
    expect(fine.cellCount).toBe(16 * coarse.cellCount);
    expect(new Set(fine.cellVertices).size).toBe(refinedVertexCount(coarse, 2));
    for (let cell = 0; cell < fine.cellCount; cell++) {
      expect(cellQuality(fine, cell)).toBeGreaterThan(0);
    }
    const corners = fine.cellVertices.length / fine.cellCount;
    fine.boundary.vertices.forEach((vertex, end) => {
      const facet = Math.floor(end / 2);
      const { radius } = ring.shapes[fine.boundary.side[facet]];
      expect(Math.hypot(fine.coordinates[0][vertex], fine.coordinates[1][vertex])).toBeCloseTo(
        radius,
        12,
      );
      const first = corners * fine.boundary.cell[facet];
      expect([...fine.cellVertices.subarray(first, first + corners)]).toContain(vertex);
    });
  });

  it("reproduces a linear solution", async () => {
    const mesh = { kind: "unstructured", shape, size: 0.1, refinements: 2 };
    const linear = { problem: { exact: "x + 2y" }, boundary: [valueOn("all", "x + 2y")] };
    const { summary } = await inspect(scenarioWith({ domain: ring, mesh, ...linear }));
    expect(summary.error.max).toBeLessThan(1e-12);
  });

  it("refuses too many nodes before refining", async () => {
    const mesh = { kind: "unstructured", shape, size: 0.1, refinements: 10 };
    expect((await refusalOf(scenarioWith({ domain: ring, mesh }))).key).toBe("mesh.refinements");
  });
});

it("refines an interval", async () => {
  const line = { domain: UNIT_INTERVAL, problem: { wind: [0] } };
  const {
    coordinates: [x],
  } = await meshOf({ size: 1 / 8, refinements: 2 }, line);
  expect(x).toHaveLength(9);
  x.forEach((position, i) => expect(position).toBeCloseTo(i / 8, 12));
});
