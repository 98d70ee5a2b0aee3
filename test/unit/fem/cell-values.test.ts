import { expect, it } from "vitest";
import { runToEnd } from "../../../src/core/steps.ts";
import { largestDifference } from "../../../src/core/vectors.ts";
import { assemble, overCells } from "../../../src/fem/assemble.ts";
import { createAssemblyMap } from "../../../src/fem/assembly-map.ts";
import { CellValues } from "../../../src/fem/cell-values.ts";
import { numberDofs } from "../../../src/fem/dofs.ts";
import { LocalSystem } from "../../../src/fem/local-system.ts";
import { l2Norm } from "../../../src/fem/norms.ts";
import { addProductOfAny } from "../../../src/fem/outer-product.ts";
import { quadratureRule } from "../../../src/fem/quadrature.ts";
import { createSpace } from "../../../src/fem/space.ts";
import { interiorFacets } from "../../../src/mesh/facets.ts";
import { splitQuads } from "../../../src/mesh/split-quads.ts";
import { cube, errorOf, line, pointOf, square } from "./support.ts";

const cellOf = (mesh, order = 2) =>
  new CellValues(createSpace(mesh, 1), quadratureRule(mesh.cellShape, order));

it.each([2, 3, 4])("the tetrahedron's rule of order %i is exact to degree 2·order − 2", (order) => {
  const cell = cellOf(cube(1), order);
  const powers = [order - 2, 1, order - 1];
  let integral = 0;
  for (let index = 0; index < 6; index++) {
    cell.moveTo(index);
    // The six tetrahedra permute the axes, so each takes its own order of them.
    const sorted = (q) => pointOf(cell, q).toSorted((a, b) => a - b);
    integral += cell.integrate(
      cell
        .pointArray()
        .map((_, q) => sorted(q).reduce((product, x, i) => product * x ** powers[i], 1)),
    );
  }
  const [a, b, c] = powers;
  expect(integral / 6).toBeCloseTo(1 / ((a + 1) * (a + b + 2) * (a + b + c + 3)), 14);
});

it("a tetrahedron knows its lengths", () => {
  const cell = cellOf(cube(2));
  cell.moveTo(7);
  const diagonal = new Float64Array(3).fill(1 / Math.sqrt(3));
  expect(cell.measure).toBeCloseTo(1 / 48, 14);
  expect(cell.diameter()).toBeCloseTo(Math.sqrt(3) / 2, 14);
  expect(cell.chord(diagonal)).toBeCloseTo(Math.sqrt(3) / 2, 14);
  expect(cell.extent(Float64Array.of(0, 0, 1))).toBeCloseTo(1 / 2, 14);
  expect(cell.leastHeight()).toBeCloseTo(1 / Math.sqrt(8), 14);
});

it("the fast paths of linear triangles give what the plain ones give", () => {
  const mesh = square(3);
  const [x, y] = mesh.coordinates;
  const coordinates = [x.map((s, i) => s + y[i] ** 2), y.map((s, i) => s - x[i] / 3)];
  const space = createSpace({ ...mesh, coordinates }, 1);
  const rule = quadratureRule("triangle", 2);
  const term = (cell, local) => {
    const derivative = cell.shapeTable();
    cell.differentiateAlong(cell.coordinates, derivative);
    local.addIntegral(cell.chord(Float64Array.of(0.6, 0.8)), cell, cell.value, derivative);
    local.addDot(cell.measure * cell.leastHeight(), cell.gradient[1], cell.gradient[1]);
    local.addLoadIntegral(cell.diameter(), cell, derivative, cell.coordinates[1]);
  };
  const systemOf = (dofs, cell, added) =>
    runToEnd(assemble(createAssemblyMap(dofs), overCells(cell, [added])));
  const quick = systemOf(numberDofs({ space }), new CellValues(space, rule), term);
  // A block of a larger system takes no fast path.
  const twice = numberDofs({ space, components: 2 });
  const plain = systemOf(twice, new CellValues(space, rule, { isPlain: true }), (cell, local) =>
    term(cell, local.block(twice.fields[0][0])),
  );
  const { pattern, values } = plain.matrix;
  const inBlock = values
    .subarray(0, pattern.rowStart[space.nodeCount])
    .filter((_, entry) => pattern.columns[entry] < space.nodeCount);
  expect(inBlock).toHaveLength(quick.matrix.values.length);
  expect(largestDifference(quick.matrix.values, inBlock)).toBeLessThan(1e-14);
  expect(largestDifference(quick.load, plain.load)).toBeLessThan(1e-14);
});

it.each(["triangle-sw-ne", "quad"])("the closed form of the L2 norm is exact on a %s", (shape) => {
  const mesh = square(3, shape);
  const [x, y] = mesh.coordinates;
  const coordinates = [x.map((s, i) => s * (1 + y[i] ** 2)), y.map((s, i) => s * (2 - x[i]))];
  const space = createSpace({ ...mesh, coordinates }, 1);
  const nodal = x.map((_, node) => 3 * Math.sin(node));
  const byQuadrature = errorOf(space, nodal, () => 0);
  expect(runToEnd(l2Norm(space, nodal))).toBeCloseTo(byQuadrature, 13);
});

it.each([3, 4])("the unrolled product of %i shape functions is the plain one", (size) => {
  const [test, trial] = [Math.sin, Math.exp].map((f) =>
    Float64Array.from({ length: size }, (_, i) => f(i + 1)),
  );
  const local = new LocalSystem(size);
  const plain = new Float64Array(size * size);
  local.addProduct(0.5, test, trial);
  addProductOfAny(plain, 0.5, test, trial, size);
  expect(local.matrix).toEqual(plain);
});

it("every facet of a cell is on the boundary, or shared by two cells", () => {
  for (const [mesh, perCell] of [
    [line(4), 2],
    [square(3), 3],
    [square(3, "quad"), 4],
    [cube(2), 4],
  ]) {
    expect(2 * interiorFacets(mesh).count + mesh.boundary.count).toBe(perCell * mesh.cellCount);
  }
});

it("a cell that is cut hands its region on", () => {
  const cell = cellOf(splitQuads({ ...square(2, "quad"), cellRegion: Int32Array.of(0, 0, 5, 5) }));
  for (let index = 0; index < 8; index++) {
    cell.moveTo(index);
    expect(cell.region).toBe(cell.coordinates[1][cell.center] > 0.5 ? 5 : 0);
  }
});
