import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runToEnd } from "../../../src/core/steps.ts";
import { analyze } from "../../../src/linalg/direct.ts";
import { NO_PARENT } from "../../../src/linalg/ordering/dissect.ts";
import {
  chain,
  fromCliques,
  gradedRing,
  ninePoint,
  patchGrid,
  randomVector,
  recirculation,
  type System,
} from "./systems.ts";

const analysisOf = ({ matrix, coordinates }: System) =>
  runToEnd(analyze(matrix.pattern, coordinates));
const fillOf = (system: System) => analysisOf(system).factorEntries;
const grid = (side: number) =>
  ninePoint(side, { diffusivity: 1, wind: recirculation, dirichlet: true });

function topSeparatorSize(system: System): number {
  const { nodeStart, parent } = analysisOf(system);
  return nodeStart[parent.length] - nodeStart[parent.length - 1];
}

/** Every unknown is ordered once, and no edge joins two branches of the tree. */
function expectTrueSeparators(system: System): void {
  const { order, nodeStart, parent, pattern } = analysisOf(system);
  expect(order.toSorted()).toEqual(order.map((_, i) => i));
  const nodeOf = new Int32Array(pattern.size);
  for (let node = 0; node < parent.length; node++) {
    for (const unknown of order.subarray(nodeStart[node], nodeStart[node + 1]))
      nodeOf[unknown] = node;
  }
  let crossingEdges = 0;
  for (let row = 0; row < pattern.size; row++) {
    for (const column of pattern.columns.subarray(
      pattern.rowStart[row],
      pattern.rowStart[row + 1],
    )) {
      if (nodeOf[column] < nodeOf[row]) continue;
      let ancestor = nodeOf[row];
      while (ancestor !== NO_PARENT && ancestor < nodeOf[column]) ancestor = parent[ancestor];
      if (ancestor !== nodeOf[column]) crossingEdges++;
    }
  }
  expect(crossingEdges).toBe(0);
}

describe("separators", () => {
  it("are true ones for any graph and any coordinates", () => {
    const size = 150;
    const edges = fc.array(fc.array(fc.nat(size - 1), { maxLength: 3 }), {
      maxLength: 400,
      size: "max",
    });
    const axis = fc.float64Array({
      minLength: size,
      maxLength: size,
      noNaN: true,
      noDefaultInfinity: true,
    });
    const property = fc.property(
      edges,
      fc.array(axis, { minLength: 1, maxLength: 3 }),
      (cliques, axes) => expectTrueSeparators(fromCliques(cliques, axes)),
    );
    fc.assert(property, { seed: 5, numRuns: 100 });
  });

  it("are true ones on meshes", () => {
    expectTrueSeparators(gradedRing(4000, 1e-4));
    expectTrueSeparators(patchGrid(30, 2, 1));
  });

  it("are as thin as the stencil allows", () => {
    expect(topSeparatorSize(chain(500, [1, 3, 1]))).toBe(1);
    expect(topSeparatorSize(chain(500, [1, 3, 1], true))).toBe(2);
    expect(topSeparatorSize(grid(40))).toBe(40);
    expect(topSeparatorSize(patchGrid(39, 2, 2))).toBe(39);
    expect(topSeparatorSize(patchGrid(30, 2, 1))).toBe(60);
    expect(topSeparatorSize(patchGrid(30, 1, 1, 2))).toBe(60);
  });
});

describe("fill", () => {
  it("grows as n log n on a grid", () => {
    // Each doubling of the side adds a level of separators, and 31/4 entries a node to L and to U.
    const perNode = [63, 127, 255].map((side) => fillOf(grid(side)) / side ** 2);
    expect(perNode[0]).toBeLessThan(55);
    expect(perNode[1] - perNode[0]).toBeLessThan(15.5);
    expect(perNode[2] - perNode[1]).toBeLessThan(15.5);
  });

  it("grows as n on a long chain", () => {
    expect(fillOf(chain(100_000, [1, 3, 1]))).toBeLessThan(10 * 100_000);
  });

  const uniform = grid(100);
  const uniformFill = fillOf(uniform);

  it("is not hurt by grading a grid over twelve decades", () => {
    const coordinates = uniform.coordinates.map((axis) => axis.map((x) => 1e-12 ** x));
    expect(fillOf({ ...uniform, coordinates })).toBeLessThan(1.15 * uniformFill);
  });

  it.each([0.1, 1e-3, 1e-9])(
    "is like a grid's on a mesh graded to a hole of radius %d",
    (radius) => {
      expect(fillOf(gradedRing(10_000, radius))).toBeLessThan(1.15 * uniformFill);
    },
  );

  it("stays moderate when the coordinates say nothing", () => {
    for (const axis of [new Float64Array(10_000), randomVector(10_000)]) {
      expect(fillOf({ ...uniform, coordinates: [axis] })).toBeLessThan(1.5 * uniformFill);
    }
  });
});
