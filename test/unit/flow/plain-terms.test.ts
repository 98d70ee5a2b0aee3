// The kernels that run in every step, against the same integrals as terms on the assembler.
import { describe, expect, test } from "vitest";
import { drive } from "../../../src/core/drive.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { runToEnd } from "../../../src/core/steps.ts";
import { dot, largestDifference } from "../../../src/core/vectors.ts";
import { assemble, overBoundary, overCells } from "../../../src/fem/assemble.ts";
import { createAssemblyMap } from "../../../src/fem/assembly-map.ts";
import { CellValues } from "../../../src/fem/cell-values.ts";
import { numberDofs } from "../../../src/fem/dofs.ts";
import { FacetValues } from "../../../src/fem/facet-values.ts";
import { laplace, mass } from "../../../src/fem/forms.ts";
import { componentOf } from "../../../src/fem/nodal-vectors.ts";
import { quadratureRule } from "../../../src/fem/quadrature.ts";
import { LocalField } from "../../../src/fem/recovery.ts";
import { createSpace } from "../../../src/fem/space.ts";
import { Dye } from "../../../src/flow/dye.ts";
import { Fluid } from "../../../src/flow/fluid.ts";
import { Momentum } from "../../../src/flow/momentum.ts";
import { PressureMatrices } from "../../../src/flow/particles/pressure-matrices.ts";
import { prepareFlow } from "../../../src/flow/prepare.ts";
import { exampleScenario, readScenario } from "../../../src/index.ts";
import { multiply } from "../../../src/linalg/sparse.ts";
import { FREE_SURFACE } from "../../../src/problem/moving-parts.ts";
import { flowWith } from "../../support/flow.ts";
import { PLATE_WITH_HOLE, unstructured } from "../../support/meshes.ts";

const prepare = (scenario) => drive(prepareFlow(readScenario(scenario), new StageCache()));
const noise = (length) => new Float64Array(length).map((_, i) => Math.sin(i * i + 1));

function linearElementsOn(mesh) {
  const space = createSpace(mesh, 1);
  const dofs = numberDofs({ space });
  const cell = new CellValues(space, quadratureRule(mesh.cellShape, 2));
  const sum = (term, ...more) =>
    runToEnd(assemble(createAssemblyMap(dofs), overCells(cell, [term]), ...more));
  return { space, cell, sum, field: (nodal) => new LocalField(cell, dofs, nodal) };
}

describe.each([
  ["triangles", undefined],
  ["tetrahedra", { z: [0, 0.7], layers: 2 }],
])("on %s", async (_, depth) => {
  const prepared = await prepare(
    flowWith({
      ...unstructured("0.2 + 0.1x", "triangle", PLATE_WITH_HOLE),
      problem: { depth, dye: { diffusivity: 0.01, initial: "sin(9x) y" } },
      boundary: [],
      time: { end: 1 },
    }),
  );
  const fluid = new Fluid(prepared);
  const { mesh } = fluid.simplices;
  const { cell, sum, field } = linearElementsOn(mesh);
  fluid.velocity.set(noise(3 * mesh.vertexCount).map((u, i) => (i % 3 < mesh.dimension ? u : 0)));
  const wind = mesh.coordinates.map((_, axis) => field(componentOf(fluid.velocity, axis)));
  const lumpedMass = sum(mass).load;

  /** v·∇N at a point of the cell, which is its centroid unless one is given. */
  const alongWind = (q = cell.center) =>
    cell.value[q].map((_, i) =>
      wind.reduce((total, v, axis) => total + v.value(q) * cell.gradient[q][axis][i], 0),
    );
  /** ∫ ½ (h·∇w)(v·∇u + c), for a length h along v. */
  const stabilization = (u, c, lengthAlong) => (_, local) => {
    const v = Float64Array.from(wind, (part) => part.value());
    const speed = Math.sqrt(dot(v, v));
    const h = lengthAlong(v.map((part) => part / speed));
    const rest = u.apply(alongWind()) + c.value();
    local.addLoad((cell.measure * h * rest) / (2 * speed), alongWind());
  };

  test("a component of the velocity has the convective term and its stabilization", () => {
    const carried = noise(3 * mesh.vertexCount).reverse();
    const forces = new Float64Array(carried.length);
    const material = { density: 1, viscosity: 0, smagorinsky: 0 };
    new Momentum(fluid.simplices, material).subtractFrom(forces, carried, fluid.velocity);

    const u = field(componentOf(carried, 1));
    const convection = sum((_, local) => {
      for (let q = 0; q < cell.pointCount; q++) {
        local.addLoad(cell.weight[q] * u.apply(alongWind(q)), cell.value[q]);
      }
    }).load;
    const c = field(convection.map((value, node) => -value / lumpedMass[node]));
    const added = sum(stabilization(u, c, (e) => cell.extent(e))).load;
    const expected = convection.map((value, node) => -value - added[node]);
    expect(largestDifference(componentOf(forces, 1), expected)).toBeLessThan(1e-13);
  });

  test("a step of the dye has its convection, stabilization and diffusion", () => {
    const step = 1e-3;
    const dye = new Dye(fluid, prepared.equation.dye, 1, [0]);
    const before = dye.values.slice();
    dye.seal([...before.keys()]);
    runToEnd(dye.advance(0, step));

    const phi = field(before);
    const tested = (test) =>
      sum((_, local) => local.addLoad(cell.measure * phi.apply(alongWind()), test())).load;
    const c = tested(() => cell.value[cell.center]).map((value, i) => -value / lumpedMass[i]);
    const added = sum(stabilization(phi, field(c), (e) => cell.chord(e))).load;
    const laxWendroff = tested(alongWind);
    const diffusion = multiply(sum(laplace).matrix, before);
    const expected = before.map((value, i) => {
      const loss = added[i] + (step / 2) * laxWendroff[i] + 0.01 * diffusion[i];
      return value + step * (c[i] - loss / lumpedMass[i]);
    });
    expect(largestDifference(dye.values, expected)).toBeLessThan(1e-13);
  });
});

test("the particles' matrices by edge are ∫ ∇q·∇p, and −∫ w·∇p + ∮ p w·n over the surface", async () => {
  const { water } = (await prepare(exampleScenario("dam-break"))).particles;
  const { vertexCount, boundary } = water.mesh;
  const { space, sum } = linearElementsOn(water.mesh);
  const pressure = noise(vertexCount);
  const matrices = new PressureMatrices(water, []);
  const product = new Float64Array(vertexCount);
  const forces = new Float64Array(3 * vertexCount);
  matrices.addLaplacian(pressure, 1, product);
  matrices.findForces(pressure, forces);
  expect(largestDifference(product, multiply(sum(laplace).matrix, pressure))).toBeLessThan(1e-12);

  const facet = new FacetValues(space, quadratureRule("interval", 2));
  const surface = [...boundary.side.keys()].filter((edge) => boundary.side[edge] === FREE_SURFACE);
  for (const axis of [0, 1]) {
    const inside = ({ measure, center, value, gradient }, local) =>
      local.addProduct(-measure, value[center], gradient[center][axis]);
    const onSurface = ({ pointCount, weight, normal, value }, local) => {
      for (let q = 0; q < pointCount; q++) {
        local.addProduct(weight[q] * normal[axis][q], value[q], value[q]);
      }
    };
    const { matrix } = sum(inside, overBoundary(facet, [onSurface], surface));
    const expected = multiply(matrix, pressure);
    expect(largestDifference(componentOf(forces, axis), expected)).toBeLessThan(1e-13);
  }
});
