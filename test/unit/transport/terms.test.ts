import { expect, it } from "vitest";
import { runToEnd } from "../../../src/core/steps.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { assemble, overCells } from "../../../src/fem/assemble.ts";
import { createAssemblyMap } from "../../../src/fem/assembly-map.ts";
import { CellValues } from "../../../src/fem/cell-values.ts";
import { numberDofs } from "../../../src/fem/dofs.ts";
import { tabulate } from "../../../src/fem/point-table.ts";
import { quadratureRule } from "../../../src/fem/quadrature.ts";
import { createSpace } from "../../../src/fem/space.ts";
import { cachedExtremes } from "../../../src/transport/coefficient-extremes.ts";
import { galerkinForm, streamlineResidual } from "../../../src/transport/methods/terms.ts";
import { intrinsicTime, langevin } from "../../../src/transport/methods/upwinding.ts";
import { TransportCell } from "../../../src/transport/transport-cell.ts";
import { atNodes, cube, errorOf, solveDirichlet, square } from "../fem/support.ts";

const supg = streamlineResidual(intrinsicTime);

/** Solves w·∇u − k Δu = f with the boundary values of `exact`, and returns the L2 error. */
function solveTransport(mesh, terms, { diffusivity, wind, source, exact }) {
  const space = createSpace(mesh, 1);
  const rule = quadratureRule(mesh.cellShape, 2);
  const points = new CellValues(space, rule);
  const f = runToEnd(tabulate(points, (q) => source(...points.coordinates.map((x) => x[q]))));
  const cell = new TransportCell(space, rule, { diffusivity, wind, absorption: 0, source: f });
  const map = createAssemblyMap(numberDofs({ space }));
  const system = runToEnd(assemble(map, overCells(cell, terms)));
  const u = solveDirichlet(space, system, atNodes(space, exact));
  return {
    u,
    error: errorOf(space, u, exact),
    ofInterpolant: errorOf(space, atNodes(space, exact), exact),
  };
}

it.each([
  ["triangles", square, [1, 2]],
  ["tetrahedra", cube, [1, 2, 3]],
])("SUPG converges at second order where the wind dominates, on %s", (_, meshOf, wind) => {
  const problem = {
    diffusivity: 1e-8,
    wind,
    exact: (x, y, z = 0) => Math.sin(x + y + z),
    source: (x, y, z = 0) => wind.reduce((sum, w) => sum + w) * Math.cos(x + y + z),
  };
  const [coarse, fine] = [6, 12].map((n) =>
    solveTransport(meshOf(n), [galerkinForm, supg], problem),
  );
  expect(Math.log2(coarse.error / fine.error)).toBeCloseTo(2, 0);
  expect(fine.error).toBeLessThan(1.5 * fine.ofInterpolant);
});

it("on tetrahedra, SUPG keeps an outflow layer from ringing through the cube", () => {
  const exact = (_x, _y, z) => Math.exp((z - 1) / 1e-3);
  const problem = { diffusivity: 1e-3, wind: [0, 0, 1], exact, source: () => 0 };
  const mesh = cube(8);
  const [galerkin, stabilized] = [[galerkinForm], [galerkinForm, supg]].map((terms) => {
    const { u } = solveTransport(mesh, terms, problem);
    return Math.max(...u.filter((_, node) => mesh.coordinates[2][node] <= 0.5).map(Math.abs));
  });
  expect(galerkin).toBeGreaterThan(0.5);
  expect(stabilized).toBeLessThan(0.01);
});

it("the Langevin function is coth g − 1/g on both sides of its series, and far from it", () => {
  for (const g of [0.02, 0.0999, 0.1, 1, 30, 1000, Infinity]) {
    expect(langevin(g)).toBeCloseTo(1 / Math.tanh(g) - 1 / g, 13);
    expect(langevin(-g)).toBeCloseTo(-langevin(g), 13);
  }
  expect(langevin(0)).toBe(0);
});

it("a cell that is told its lengths assembles what one that measures them does", () => {
  const space = createSpace(square(4), 1);
  const rule = quadratureRule("triangle", 2);
  const points = new CellValues(space, rule);
  const wind = points.coordinates.map((x) => runToEnd(tabulate(points, (q) => Math.cos(5 * x[q]))));
  const cell = new TransportCell(space, rule, {
    diffusivity: 0.01,
    wind,
    absorption: 0,
    source: 1,
  });
  const map = createAssemblyMap(numberDofs({ space }));
  const measured = runToEnd(assemble(map, overCells(cell, [supg])));
  runToEnd(cachedExtremes(cell, new StageCache(), "wind"));
  expect(cell.knownLengths).toHaveLength(32);
  expect(runToEnd(assemble(map, overCells(cell, [supg])))).toEqual(measured);
});
