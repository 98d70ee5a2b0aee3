import type { Solving } from "../problem/events.ts";
import { formatNumber } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import type { Steps } from "../core/steps.ts";
import { forEachCell } from "../fem/assemble.ts";
import { facetMidpoint } from "../fem/facet-values.ts";
import { mass } from "../fem/forms.ts";
import { partsOf } from "../fem/assembly-map.ts";
import { multiply, type SparseMatrix } from "../linalg/sparse.ts";
import type { Discretization } from "./discretization.ts";
import type { SteadySolution } from "./solvers/linear-solver.ts";
import { outwardWind } from "./wind/warnings.ts";

interface Part {
  readonly members: readonly number[];
  /** The unknown that is held at zero while the rest are solved for. */
  readonly pin: number;
}

/**
 * The parts of the mesh with no value, no Robin condition and no absorption. There u is known only
 * up to a constant, and exists only if sources and fluxes balance. The constant is chosen to make
 * the mean zero.
 */
export interface NeumannNullSpace {
  readonly parts: readonly Part[];
  /** ∫ Nᵢ: the load of a unit source. */
  readonly shares: Float64Array;
}

export function* findNullSpace(problem: Discretization): Steps<NeumannNullSpace> {
  const { dofs, boundary, meshed, cache } = problem;
  const { count, labelOf } = cache.get("parts", meshed.key, () => partsOf(problem.assembler.map));
  const floating = new Set(Array.from({ length: count }, (_, label) => label));
  for (const node of boundary.fixedNodes()) floating.delete(labelOf[dofs.ofNode[node]]);
  if (floating.size === 0) return { parts: [], shares: new Float64Array(0) };

  boundary.forEachNaturalPoint(0, (facet, _q, alpha) => {
    if (alpha !== 0) floating.delete(labelOf[dofs.ofNode[facet.nodes[0]]]);
  });
  const cell = yield* problem.assembler.cellAt();
  yield* forEachCell(cell, () => {
    const absorbs = cell.absorption.some((value, q) => q !== cell.center && value !== 0);
    if (absorbs) floating.delete(labelOf[dofs.ofCell[cell.index * dofs.perCell]]);
  });
  const parts = [...floating].map((label) => {
    const members = [...labelOf.keys()].filter((dof) => labelOf[dof] === label);
    return { members, pin: windwardDof(problem, (dof) => labelOf[dof] === label) ?? members[0] };
  });
  const { load } = yield* problem.assembler.terms(cell, [mass]);
  return { parts, shares: load };
}

/**
 * With one unknown of each part pinned, only the pinned row can fail to hold. Its residual,
 * against that of a unit source, is the uniform source λ that would have to be taken away.
 */
export function* factorPinned(
  problem: Discretization,
  { parts, shares }: NeumannNullSpace,
  matrix: SparseMatrix,
): Solving<(load: Float64Array) => Solving<SteadySolution>> {
  const isDirichlet = problem.boundary.isDirichlet.slice();
  for (const { pin } of parts) isDirichlet[pin] = 1;
  const solver = yield* problem.solver.factor(matrix, isDirichlet);
  function* pinnedResiduals(load: Float64Array): Solving<number[]> {
    const product = multiply(matrix, yield* solver.solveAside(load, problem.dirichletValues));
    return parts.map(({ pin }) => load[pin] - product[pin]);
  }
  const unitResiduals = yield* pinnedResiduals(shares);

  return function* (load) {
    const balanced = load.slice();
    let levelling = 0;
    const surpluses = (yield* pinnedResiduals(load)).map((residual, i) => {
      const surplus = residual / unitResiduals[i];
      for (const dof of parts[i].members) balanced[dof] -= surplus * shares[dof];
      const net = surplus * sumOver(parts[i].members, (dof) => shares[dof]);
      levelling -= net;
      return isImbalanced(problem, parts[i], load, net) ? surplus : 0;
    });
    problem.warnings.set("floating", levelWarning(surpluses.find((surplus) => surplus !== 0)));
    const solution = yield* solver.solve(balanced, problem.dirichletValues);
    for (const part of parts) removeMean(part, shares, solution.values);
    return { ...solution, system: { matrix, load: balanced }, levelling };
  };
}

/** Whether the net source is worth a mention. Refuses one that the mesh cannot explain. */
function isImbalanced(
  problem: Discretization,
  { members, pin }: Part,
  load: Float64Array,
  net: number,
): boolean {
  const { dofs, space } = problem;
  const gross = sumOver(members, (dof) => Math.abs(load[dof]));
  // Quadrature and polygonal circles leave an imbalance of order h², relative to the whole.
  const cellsAcross = members.length ** (1 / space.mesh.dimension);
  const allowed = Math.min(0.02, 2 / cellsAcross ** 2) * gross;
  if (Math.abs(net) <= 1e-6 * gross) return false;
  if (Math.abs(net) <= allowed) return true;
  throw new InputError(
    "boundary",
    `No solution: with no value, Robin condition or absorption, sources and fluxes must balance, but they add up to ${formatNumber(net, 3)}; give a value on ${sideThatTakesValues(problem)}, or add absorption`,
    { point: [dofs.coordinates[0][pin], dofs.coordinates[1][pin]] },
  );
}

/** A value may have been given already, but on a side where it has no effect. */
function sideThatTakesValues({ space: { mesh }, equation }: Discretization): string {
  const exceptions = [mesh.isAxisymmetric && "the axis", mesh.seams && "periodic"].filter(Boolean);
  const hasValue = equation.rules.some(({ kind }) => kind === "value");
  if (!hasValue || exceptions.length === 0) return "some side";
  return `a side that is not ${exceptions.join(" or ")}`;
}

function levelWarning(surplus: number | undefined): string {
  const note =
    "No value, Robin condition or absorption fixes the level of u, so its mean was set to zero.";
  if (surplus === undefined) return note;
  return `${note} The data balance only up to the mesh's error: ${formatNumber(surplus, 2)} was taken from the source.`;
}

function removeMean({ members }: Part, shares: Float64Array, values: Float64Array): void {
  const integral = sumOver(members, (dof) => shares[dof] * values[dof]);
  const mean = integral / sumOver(members, (dof) => shares[dof]);
  for (const dof of members) values[dof] -= mean;
}

function sumOver(members: readonly number[], term: (dof: number) => number): number {
  return members.reduce((sum, dof) => sum + term(dof), 0);
}

/** The inflow furthest upwind. A pin further down would be felt upwind only as exp(−Pe). */
function windwardDof(
  problem: Discretization,
  belongs: (dof: number) => boolean,
): number | undefined {
  const { space, dofs, wind } = problem;
  const inflows: number[] = [];
  let [meanX, meanY] = [0, 0];
  for (let facet = 0; facet < space.mesh.boundary.count; facet++) {
    const dof = dofs.ofNode[space.facetNodes[facet * space.nodesPerFacet]];
    if (!belongs(dof) || outwardWind(problem, facet) >= 0) continue;
    const [windX, windY] = wind.at(...facetMidpoint(space, facet)) ?? [0, 0];
    inflows.push(dof);
    meanX += windX;
    meanY += windY;
  }
  const downwind = (dof: number): number =>
    meanX * dofs.coordinates[0][dof] + meanY * dofs.coordinates[1][dof];
  return inflows.toSorted((a, b) => downwind(a) - downwind(b))[0];
}
