import { describe, expect, test } from "vitest";
import { geometricPositions } from "../../../src/mesh/graded-grid.ts";
import { gridUnionMesh } from "../../../src/mesh/grid-union.ts";
import { CORNER_COUNT } from "../../../src/mesh/mesh.ts";
import { domainSides, fractionAlongSide, pointOnSide } from "../../../src/mesh/sides.ts";
import {
  expectAllWithin,
  expectWithin,
  refusalOf,
  scenarioWith,
  summaryOf,
  valueOn,
} from "../../support/solving.ts";
import { HOLED, L_SHAPE, rectangle, STEP } from "./support.ts";

const SHAPES = ["quad", "triangle-sw-ne", "triangle-nw-se"];
const grid = (cells, rest = {}) => ({ kind: "grid", cells, ...rest });
const GRADING = [{ on: ["right", "top", "bottom"], ratio: 1.1 }];

test("graded widths grow by the ratio, away from each named end", () => {
  expectAllWithin(geometricPositions([0, 7], 3, [2, undefined]), [0, 1, 3, 7], 1e-14);
  expectAllWithin(geometricPositions([0, 7], 3, [undefined, 2]), [0, 4, 6, 7], 1e-14);
  expectAllWithin(geometricPositions([0, 8], 4, [3, 3]), [0, 1, 4, 7, 8], 1e-14);
});

describe.each(SHAPES)("a union of rectangles in %s cells", (shape) => {
  test.each([
    [L_SHAPE, 3],
    [HOLED, 3.5],
    [STEP, 3.5],
  ])("is bounded by the right sides, %#", (domain, area) => {
    const {
      coordinates: [x, y],
      boundary,
      cellVertices,
      cellShape,
      cellCount,
    } = gridUnionMesh(domain, [8, 4], shape);
    const sides = domainSides(domain);
    const corners = CORNER_COUNT[cellShape];
    let enclosed = 0;
    for (let facet = 0; facet < boundary.count; facet++) {
      const [a, b] = boundary.vertices.subarray(2 * facet);
      const side = sides[boundary.side[facet]];
      const middle = [(x[a] + x[b]) / 2, (y[a] + y[b]) / 2];
      expectAllWithin(pointOnSide(side, fractionAlongSide(side, ...middle)), middle, 1e-14);
      const first = corners * boundary.cell[facet];
      expect([...cellVertices.subarray(first, first + corners)]).toEqual(
        expect.arrayContaining([a, b]),
      );
      enclosed += middle[0] * (y[b] - y[a]);
    }
    expectWithin(enclosed, area, 1e-13);
    expect(cellCount).toBe(area * (shape === "quad" ? 8 : 16));
  });
});

describe.each([
  ["a graded grid", { mesh: grid([32, 32], { grading: GRADING }) }],
  ["a grid with a hole", { domain: HOLED, mesh: grid([32, 32]) }],
])("on %s", (_name, meshing) => {
  const problem = { diffusivity: 0.05, wind: [1, 2], source: 5, exact: "x + 2y" };
  const linear = { ...meshing, problem, boundary: [valueOn("all", problem.exact)] };

  test.each(["supg", "lps"])("%s is exact for a linear solution", async (kind) => {
    expect((await summaryOf({ ...linear, method: { kind } })).error.max).toBeLessThan(1e-11);
  });

  test.each([1, 2])("multigrid converges quickly at degree %i", async (degree) => {
    const method = { kind: "supg", degree };
    const { solver } = await summaryOf({ ...linear, method, solver: { kind: "gmres" } });
    expect(solver.converged).toBe(true);
    expect(solver.iterations).toBeLessThan(20);
  });
});

const offGrid = {
  kind: "shapes",
  shapes: [HOLED.shapes[0], rectangle("cut", [0, 2], [Math.SQRT1_2, 2], true)],
};
test.each([
  [
    /^mesh.cells: the side “room.2” misses.*use \[6, 4\] cells/,
    { domain: L_SHAPE, mesh: grid([5, 4]) },
  ],
  [/^mesh.cells: .*misses.*move it/, { domain: offGrid }],
  [
    /^mesh.grading: .*rectangle/,
    { domain: L_SHAPE, mesh: grid([4, 4], { grading: [{ on: "all", ratio: 2 }] }) },
  ],
  [
    /^mesh.grading: .*lower the ratio/,
    { mesh: grid([900, 4], { grading: [{ on: "left", ratio: 9 }] }) },
  ],
  [
    /^mesh.grading\[0\].on: .*no side/,
    { mesh: grid([4, 4], { grading: [{ on: "up", ratio: 2 }] }) },
  ],
])("a grid is refused with %s", async (message, overrides) => {
  expect((await refusalOf(scenarioWith(overrides))).message).toMatch(message);
});
