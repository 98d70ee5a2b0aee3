import { expect, test } from "vitest";
import { drive } from "../../../src/core/drive.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { runToEnd } from "../../../src/core/steps.ts";
import { assemble } from "../../../src/fem/assemble.ts";
import { createAssemblyMap } from "../../../src/fem/assembly-map.ts";
import { constrainedSolver } from "../../../src/fem/constrained-solver.ts";
import { nodalValues } from "../../../src/fem/dofs.ts";
import { createSpace } from "../../../src/fem/space.ts";
import { Fluid } from "../../../src/flow/fluid.ts";
import { prepareFlow } from "../../../src/flow/prepare.ts";
import { stokesForm, stokesUnknowns } from "../../../src/flow/stokes-terms.ts";
import { assembleStokes } from "../../../src/flow/stokes.ts";
import { readScenario } from "../../../src/index.ts";
import { multiply } from "../../../src/linalg/sparse.ts";
import { flowWith, velocityOn } from "../../support/flow.ts";
import { PLATE_WITH_HOLE, unitBox, unstructured } from "../../support/meshes.ts";

const distance = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

test.each([2, 3])(
  "in %i dimensions, the terms give u = (x, −y) and p = −10y under gravity",
  (d) => {
    const space = createSpace(unitBox(d, 4), 1, []);
    const [x, y] = space.coordinates;
    const everywhere = (value) => x.map(() => value);
    const exact = [x, y.map((value) => -value), everywhere(0)];

    const unknowns = stokesUnknowns(space);
    const { dofs, u, p } = unknowns;
    const tau = new Float64Array(space.mesh.cellCount).fill(0.01);
    const form = stokesForm(unknowns, {
      viscosity: 2,
      tau,
      bodyForce: [0, -10, 0].map(everywhere),
    });
    const { matrix, load } = runToEnd(assemble(createAssemblyMap(dofs), ...form));

    // Dirichlet conditions: the velocity on the whole boundary, and no pressure at the origin.
    const isDirichlet = new Uint8Array(dofs.count);
    const given = new Float64Array(dofs.count);
    isDirichlet[p.ofNode[0]] = 1;
    for (const node of space.facetNodes) {
      u.forEach(({ ofNode }, axis) => {
        isDirichlet[ofNode[node]] = 1;
        given[ofNode[node]] = exact[axis][node];
      });
    }
    const solver = runToEnd(constrainedSolver(matrix, isDirichlet, dofs.coordinates));
    const { values } = runToEnd(solver.solveInSteps(load, given));

    u.forEach((block, axis) =>
      expect(distance(nodalValues(block, values), exact[axis])).toBeLessThan(1e-10),
    );
    expect(
      distance(
        nodalValues(p, values),
        y.map((height) => -10 * height),
      ),
    ).toBeLessThan(1e-10);
  },
);

test.each([
  ["triangles", undefined],
  ["tetrahedra", { z: [0, 0.7], layers: 3 }],
])("on %s, the terms leave the residual that the explicit kernels leave", async (_, depth) => {
  const scenario = flowWith({
    ...unstructured("0.1 + 0.1x", "triangle", PLATE_WITH_HOLE),
    problem: { force: ["x y", "sin(x)"], depth },
    boundary: [velocityOn("plate.3", [1, 0]), { on: ["plate.1", "hole"], kind: "outflow" }],
    method: { kind: "stokes" },
  });
  const fluid = new Fluid(await drive(prepareFlow(readScenario(scenario), new StageCache())));
  const unknowns = stokesUnknowns(createSpace(fluid.simplices.mesh, 1, []));
  const { dofs, u, p, pi } = unknowns;
  const { matrix, load } = runToEnd(assembleStokes(fluid, unknowns));

  // Any state will do. The kernels find its π, so the rows of π must leave nothing.
  const state = new Float64Array(dofs.count).map((_, dof) => Math.sin(dof * dof));
  const expected = new Float64Array(dofs.count);
  const forEachEntry = (blocks, visit) =>
    blocks.forEach(({ ofNode }, axis) =>
      ofNode.forEach((dof, node) => visit(dof, 3 * node + axis)),
    );
  forEachEntry(u, (dof, i) => (fluid.velocity[i] = state[dof]));
  fluid.pressure.set(nodalValues(p, state));
  fluid.findForces();
  fluid.findMassResidual().forEach((value, node) => (expected[p.ofNode[node]] = value));
  forEachEntry(u, (dof, i) => (expected[dof] = fluid.forces[i]));
  forEachEntry(pi, (dof, i) => (state[dof] = fluid.stabilization.projection[i]));

  const product = multiply(matrix, state);
  expect(
    distance(
      load.map((value, row) => value - product[row]),
      expected,
    ),
  ).toBeLessThan(1e-13);
});
