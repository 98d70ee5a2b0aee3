import { expect, it } from "vitest";
import { runToEnd } from "../../../src/core/steps.ts";
import { largestDifference } from "../../../src/core/vectors.ts";
import {
  assemble,
  overBoundary,
  overCells,
  overInteriorFacets,
} from "../../../src/fem/assemble.ts";
import { createAssemblyMap } from "../../../src/fem/assembly-map.ts";
import { CellValues } from "../../../src/fem/cell-values.ts";
import { discontinuousSpace, patternAcrossFacets } from "../../../src/fem/discontinuous.ts";
import { nodalValues, numberDofs } from "../../../src/fem/dofs.ts";
import { FacetPair, FacetValues } from "../../../src/fem/facet-values.ts";
import { laplace, mass } from "../../../src/fem/forms.ts";
import { solveNewton } from "../../../src/fem/newton.ts";
import { quadratureRule } from "../../../src/fem/quadrature.ts";
import { LocalField } from "../../../src/fem/recovery.ts";
import { createSpace } from "../../../src/fem/space.ts";
import { atNodes, cube, dirichlet, errorOf, line, pointOf, solveFree, square } from "./support.ts";

const quads = (n) => square(n, "quad");
const ELEMENTS = [
  ["P1 intervals", line, 1],
  ["P1 triangles", square, 1],
  ["P2 triangles", square, 2],
  ["Q1", quads, 1],
  ["Q2", quads, 2],
  ["P1 tetrahedra", cube, 1],
];

const cellOf = (space, order = space.degree + 1) =>
  new CellValues(space, quadratureRule(space.mesh.cellShape, order));

/** ∫ v f */
const source = (f) => (cell, local) => {
  for (let q = 0; q < cell.pointCount; q++) {
    local.addLoad(cell.weight[q] * f(...pointOf(cell, q)), cell.value[q]);
  }
};

it.each(ELEMENTS)(
  "a Robin term on the boundary gives a linear solution: %s",
  (_, meshOf, degree) => {
    const space = createSpace(meshOf(3), degree);
    const exact = (x, y, z = 0) => 1 + x + 2 * y + 3 * z;
    // ∂u/∂n + u = g
    const robin = (facet, local) => {
      for (let q = 0; q < facet.pointCount; q++) {
        const flux = facet.normal.reduce((sum, n, axis) => sum + (axis + 1) * n[q], 0);
        local.addProduct(facet.weight[q], facet.value[q], facet.value[q]);
        local.addLoad(facet.weight[q] * (flux + exact(...pointOf(facet, q))), facet.value[q]);
      }
    };
    const dofs = numberDofs({ space });
    const form = [
      overCells(cellOf(space), [laplace]),
      overBoundary(new FacetValues(space), [robin]),
    ];
    const u = solveFree(dofs, runToEnd(assemble(createAssemblyMap(dofs), ...form)));
    expect(largestDifference(u, atNodes(space, exact))).toBeLessThan(1e-12);
  },
);

/** ∫ σ [v]·[u] − [v]·{∇u} − {∇v}·[u], for v on one side and u on the same or the other. */
function addPenalty(local, v, u, penalty, meanShare) {
  const sign = v === u ? 1 : -1;
  for (let q = 0; q < v.pointCount; q++) {
    const weight = sign * v.weight[q];
    local.addProduct(weight * penalty, v.value[q], u.value[q]);
    local.addProduct(-weight * meanShare, v.value[q], u.normalDerivative[q]);
    local.addProduct(-weight * meanShare, v.normalDerivative[q], u.value[q]);
  }
}

it.each(ELEMENTS)(
  "the interior penalty method converges at full order: %s",
  (_, meshOf, degree) => {
    const [coarse, fine] = [3, 6].map((n) => {
      const mesh = meshOf(n);
      const exact = (x, y, z = 0) => Math.sin(x + y + z);
      const f = (...x) => mesh.dimension * exact(...x);
      const penalty = 10 * degree ** 2 * n;
      const space = discontinuousSpace(createSpace(mesh, degree));
      const dofs = numberDofs({ space });
      const inside = ({ sides }, local) =>
        sides.forEach((v, a) =>
          sides.forEach((u, b) => addPenalty(local[a][b], v, u, penalty, 1 / 2)),
        );
      const nitsche = (facet, local) => {
        addPenalty(local, facet, facet, penalty, 1);
        for (let q = 0; q < facet.pointCount; q++) {
          const given = facet.weight[q] * exact(...pointOf(facet, q));
          local.addLoad(given * penalty, facet.value[q]);
          local.addLoad(-given, facet.normalDerivative[q]);
        }
      };
      const system = assemble(
        createAssemblyMap(dofs, patternAcrossFacets(mesh, dofs)),
        overCells(cellOf(space), [laplace, source(f)]),
        overInteriorFacets(new FacetPair(space), [inside]),
        overBoundary(new FacetValues(space), [nitsche]),
      );
      expect(dofs.count).toBe(mesh.cellCount * space.nodesPerCell);
      return errorOf(space, solveFree(dofs, runToEnd(system)), exact);
    });
    expect(Math.abs(Math.log2(coarse / fine) - (degree + 1))).toBeLessThan(0.3);
  },
);

it("terms on interior facets are refused if the pattern does not couple the cells", () => {
  const space = discontinuousSpace(createSpace(square(2), 1));
  const map = createAssemblyMap(numberDofs({ space }));
  expect(() => runToEnd(assemble(map, overInteriorFacets(new FacetPair(space), [])))).toThrow(
    /couples/,
  );
});

it("Newton's method converges quadratically on −∇·((1 + u²)∇u) = f", () => {
  const space = createSpace(square(6), 1);
  const dofs = numberDofs({ space });
  const cell = cellOf(space);
  const exact = (x, y) => (x + 2 * y) / 2;
  const diffusion = (u) => (_, local) => {
    for (let q = 0; q < cell.pointCount; q++) {
      const [weight, gradient] = [cell.weight[q], cell.gradient[q]];
      const k = 1 + u.value(q) ** 2;
      local.addDot(weight * k, gradient, gradient);
      gradient.forEach((slopes, axis) => {
        local.addResidual(weight * k * u.derivative(axis, q), slopes);
        local.addProduct(weight * 2 * u.value(q) * u.derivative(axis, q), slopes, cell.value[q]);
      });
    }
  };
  const f = source((x, y) => -2.5 * exact(x, y));
  const formAt = (u) => [overCells(cell, [diffusion(new LocalField(cell, dofs, u)), f])];
  const start = dirichlet(space, atNodes(space, exact));
  const { values, converged, residuals } = runToEnd(
    solveNewton(createAssemblyMap(dofs), formAt, start),
  );
  expect(converged).toBe(true);
  expect(largestDifference(values, atNodes(space, exact))).toBeLessThan(1e-10);
  const [a, b, c] = residuals.filter((residual) => residual > 1e-13).slice(-3);
  expect(Math.log(c / b) / Math.log(b / a)).toBeGreaterThan(1.8);
});

it("blocks couple fields of different degrees: σ = ∇u for a quadratic u", () => {
  const [linear, quadratic] = [1, 2].map((degree) => createSpace(square(3), degree));
  const dofs = numberDofs(
    { space: discontinuousSpace(linear), components: 2 },
    { space: quadratic },
  );
  const [sigma, [u]] = dofs.fields;
  const { value: linearValue } = cellOf(linear, 3);
  const exact = (x, y) => x * x + 3 * x * y;
  const projections = (cell, local) => {
    for (let q = 0; q < cell.pointCount; q++) {
      const weight = cell.weight[q];
      local.block(u).addProduct(weight, cell.value[q], cell.value[q]);
      local.block(u).addLoad(weight * exact(...pointOf(cell, q)), cell.value[q]);
      sigma.forEach((component, axis) => {
        local.block(component).addProduct(weight, linearValue[q], linearValue[q]);
        local.block(component, u).addProduct(-weight, linearValue[q], cell.gradient[q][axis]);
      });
    }
  };
  const system = assemble(createAssemblyMap(dofs), overCells(cellOf(quadratic), [projections]));
  const solution = solveFree(dofs, runToEnd(system));
  [(x, y) => 2 * x + 3 * y, (x) => 3 * x].forEach((slope, axis) => {
    const expected = atNodes(discontinuousSpace(linear), slope);
    expect(largestDifference(nodalValues(sigma[axis], solution), expected)).toBeLessThan(1e-11);
  });
});

it("tied nodes share an unknown in each component", () => {
  const space = createSpace(line(3), 1);
  const dofs = numberDofs({ space, components: 2, ties: [[0, 3]] }, { space });
  expect(dofs.fields.flat().map(({ ofNode }) => ofNode.join())).toEqual([
    "0,1,2,0",
    "3,4,5,3",
    "6,7,8,9",
  ]);
  const ofSecond = (cell, local) => mass(cell, local.block(dofs.fields[0][1]));
  const { load } = runToEnd(
    assemble(createAssemblyMap(dofs), overCells(cellOf(space), [ofSecond])),
  );
  const thirds = Float64Array.of(0, 0, 0, 1, 1, 1, 0, 0, 0, 0).map((share) => share / 3);
  expect(largestDifference(load, thirds)).toBeLessThan(1e-15);
});
