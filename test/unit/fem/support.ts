import { runToEnd } from "../../../src/core/steps.ts";
import { dot } from "../../../src/core/vectors.ts";
import { CellValues } from "../../../src/fem/cell-values.ts";
import { constrainedSolver } from "../../../src/fem/constrained-solver.ts";
import { quadratureRule } from "../../../src/fem/quadrature.ts";
import { evenPositions, gridMesh, intervalMesh } from "../../../src/mesh/grid.ts";

export const line = (n) => intervalMesh(evenPositions([0, 1], n));

export const square = (n, shape = "triangle-sw-ne") =>
  gridMesh({ x: [0, 1], y: [0, 1] }, n, n, shape);

/** The unit cube as n³ small ones, each cut into the six tetrahedra around its diagonal. */
export function cube(n) {
  const strides = [1, n + 1, (n + 1) ** 2];
  const vertexCount = (n + 1) ** 3;
  const coordinates = strides.map((stride) =>
    Float64Array.from({ length: vertexCount }, (_, i) => (Math.floor(i / stride) % (n + 1)) / n),
  );
  const cells = [];
  for (let first = 0; first < vertexCount; first++) {
    if (coordinates.some((along) => along[first] === 1)) continue;
    for (const a of strides) {
      for (const b of strides.filter((stride) => stride !== a)) {
        cells.push([first, first + a, first + a + b, first + 1 + strides[1] + strides[2]]);
      }
    }
  }
  const facets = cells.flatMap((corners, cell) =>
    [0, 1, 2, 3, 4, 5].flatMap((side) => {
      const vertices = corners.filter((vertex) => coordinates[side >> 1][vertex] === side % 2);
      return vertices.length === 3 ? [{ vertices, cell, side }] : [];
    }),
  );
  const listOf = (key) => Int32Array.from(facets.flatMap((facet) => facet[key]));
  return {
    dimension: 3,
    cellShape: "tetrahedron",
    vertexCount,
    cellCount: cells.length,
    coordinates,
    cellVertices: Int32Array.from(cells.flat()),
    boundary: {
      count: facets.length,
      vertices: listOf("vertices"),
      cell: listOf("cell"),
      side: listOf("side"),
    },
  };
}

export const pointOf = ({ coordinates }, index) => coordinates.map((along) => along[index]);

export const atNodes = (space, f) =>
  space.coordinates[0].map((_, node) => f(...pointOf(space, node)));

/** The nodal values on the whole boundary, as constraints. */
export function dirichlet(space, nodal) {
  const isDirichlet = new Uint8Array(space.nodeCount);
  for (const node of space.facetNodes) isDirichlet[node] = 1;
  return { isDirichlet, values: nodal.map((value, node) => (isDirichlet[node] ? value : 0)) };
}

export function solveDirichlet(space, { matrix, load }, nodal) {
  const { isDirichlet, values } = dirichlet(space, nodal);
  const solver = runToEnd(constrainedSolver(matrix, isDirichlet, space.coordinates));
  return runToEnd(solver.solveInSteps(load, values)).values;
}

export function solveFree({ coordinates, count }, { matrix, load }) {
  const solver = runToEnd(constrainedSolver(matrix, new Uint8Array(count), coordinates));
  return runToEnd(solver.solveInSteps(load, new Float64Array(count))).values;
}

/** The L2 error, in any dimension. */
export function errorOf(space, nodal, exact) {
  const cell = new CellValues(space, quadratureRule(space.mesh.cellShape, space.degree + 2));
  const local = new Float64Array(cell.nodeCount);
  let sum = 0;
  for (let index = 0; index < space.mesh.cellCount; index++) {
    cell.moveTo(index);
    cell.gather(nodal, space.cellNodes, local);
    for (let q = 0; q < cell.pointCount; q++) {
      sum += cell.weight[q] * (dot(cell.value[q], local) - exact(...pointOf(cell, q))) ** 2;
    }
  }
  return Math.sqrt(sum);
}
