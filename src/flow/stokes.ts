import { InputError } from "../core/input-error.ts";
import type { Steps } from "../core/steps.ts";
import { assemble, type LinearSystem } from "../fem/assemble.ts";
import { createAssemblyMap } from "../fem/assembly-map.ts";
import { constrainedSolver, type LinearSolution } from "../fem/constrained-solver.ts";
import type { Constraints } from "../fem/constraints.ts";
import { AXES, componentOf } from "../fem/nodal-vectors.ts";
import { SingularMatrixError } from "../linalg/direct.ts";
import { maximumNorm } from "../linalg/residual.ts";
import { entryIndex, type SparseMatrix } from "../linalg/sparse.ts";
import type { Coordinates } from "../mesh/mesh.ts";
import { forceCoefficients } from "./diagnostics.ts";
import type { Fluid } from "./fluid.ts";
import { ownScales } from "./own-speed.ts";
import type { PreparedFlow } from "./prepare.ts";
import type { FlowRun } from "./run.ts";
import { stokesForm, type StokesUnknowns, stokesUnknowns } from "./stokes-terms.ts";

const FAILED_RESIDUAL = 1e-6;
const NEARLY_SINGULAR =
  "Rounding has spoiled the solution. Make the thinnest cells less thin, or give a side a velocity.";

/** The system of a fluid's Stokes flow, before any Dirichlet condition. */
export function assembleStokes(fluid: Fluid, unknowns: StokesUnknowns): Steps<LinearSystem> {
  fluid.findIntrinsicTimes(Infinity);
  const form = stokesForm(unknowns, {
    viscosity: fluid.equation.material.viscosity,
    tau: fluid.stabilization.tau,
    bodyForce: unknowns.u.map((_, axis) => componentOf(fluid.bodyForce, axis)),
    outflowFacets: fluid.outlets.outflowFacets,
  });
  return assemble(createAssemblyMap(unknowns.dofs), ...form);
}

/** The given velocities, and the pressure at open sides and at one node of each closed piece. */
function dirichletValues(
  { walls, outlets, closed }: Fluid,
  { dofs, u, p }: StokesUnknowns,
): Constraints {
  const isDirichlet = new Uint8Array(dofs.count);
  const values = new Float64Array(dofs.count);
  u.forEach(({ ofNode }, axis) => {
    for (const node of walls.dirichletNodes) {
      isDirichlet[ofNode[node]] = 1;
      values[ofNode[node]] = walls.given[AXES * node + axis];
    }
  });
  p.ofNode.forEach((dof, node) => {
    isDirichlet[dof] = closed.isPinnedOrOpen[node];
    values[dof] = outlets.pressure[node];
  });
  return { isDirichlet, values };
}

/** At a slip wall, u·n = 0 takes the place of the momentum equation along n. */
function imposeSlip({ matrix, load }: LinearSystem, { walls }: Fluid, { u }: StokesUnknowns): void {
  const { pattern, values } = matrix;
  const stiffness = diagonalOf(matrix);
  walls.slipNodes.forEach((node, slip) => {
    const rows = u.map(({ ofNode }) => ofNode[node]);
    const normal = u.map((_, axis) => walls.normals[AXES * slip + axis]);
    const removeNormalPart = (array: Float64Array, entries: readonly number[]): void => {
      const part = entries.reduce((sum, entry, axis) => sum + normal[axis] * array[entry], 0);
      entries.forEach((entry, axis) => (array[entry] -= part * normal[axis]));
    };
    removeNormalPart(load, rows);
    for (let entry = pattern.rowStart[rows[0]]; entry < pattern.rowStart[rows[0] + 1]; entry++) {
      const entries = rows.map((row) => entryIndex(pattern, row, pattern.columns[entry]));
      removeNormalPart(values, entries);
    }
    rows.forEach((row, i) =>
      rows.forEach((column, j) => {
        values[entryIndex(pattern, row, column)] += stiffness[rows[0]] * normal[i] * normal[j];
      }),
    );
  });
}

/** What the given velocities carry into a closed piece by the mesh's fault is let out all over it. */
function spreadNetInflow({ load }: LinearSystem, fluid: Fluid, { p }: StokesUnknowns): void {
  const onWalls = new Float64Array(fluid.velocity.length);
  fluid.walls.impose(onWalls);
  const inflow = fluid.findDivergence(onWalls);
  const balanced = inflow.slice();
  fluid.closed.balance(balanced);
  p.ofNode.forEach((dof, node) => (load[dof] += balanced[node] - inflow[node]));
}

function diagonalOf({ pattern, values }: SparseMatrix): Float64Array {
  const length = pattern.size;
  return Float64Array.from({ length }, (_, row) => values[entryIndex(pattern, row, row)]);
}

/**
 * Solves (S A S) y = S b for x = S y, where S = D^(−1/2) for the diagonal D of A. Then neither the
 * units nor a cell's size decide which pivots the LU accepts. It overwrites the matrix.
 */
function* solveScaled(
  { matrix, load }: LinearSystem,
  { isDirichlet, values: given }: Constraints,
  coordinates: Coordinates,
): Steps<LinearSolution> {
  const { size, rowStart, columns } = matrix.pattern;
  const scale = diagonalOf(matrix).map((entry) => 1 / Math.sqrt(Math.abs(entry) || 1));
  for (let row = 0; row < size; row++) {
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      matrix.values[entry] *= scale[row] * scale[columns[entry]];
    }
  }
  const solver = yield* constrainedSolver(matrix, isDirichlet, coordinates);
  const { values, residual } = yield* solver.solveInSteps(
    load.map((value, row) => value * scale[row]),
    given.map((value, row) => value / scale[row]),
  );
  solver.release();
  return {
    values: values.map((y, row) => (isDirichlet[row] ? given[row] : y * scale[row])),
    residual,
  };
}

function whySingular({ walls, velocity }: Fluid): InputError {
  const free = new Float64Array(velocity.length).fill(1);
  walls.removeHeldParts(free);
  if (maximumNorm(free) === 0) {
    return new InputError("mesh", "every node lies on a wall, so nothing can flow; make it finer");
  }
  const reason = "nothing holds the fluid, so it could drift at any speed; give a side a velocity";
  return new InputError("boundary", reason);
}

/** Gives the fluid its steady state, and returns the relative residual. */
function* findSteadyState(fluid: Fluid): Steps<number> {
  const unknowns = stokesUnknowns(fluid.mesh.space);
  const { dofs, u, p } = unknowns;
  const system = yield* assembleStokes(fluid, unknowns);
  imposeSlip(system, fluid, unknowns);
  spreadNetInflow(system, fluid, unknowns);
  const dirichlet = dirichletValues(fluid, unknowns);
  const { values, residual } = yield* solveScaled(system, dirichlet, dofs.coordinates);
  p.ofNode.forEach((dof, node) => {
    fluid.pressure[node] = values[dof];
    u.forEach(({ ofNode }, axis) => (fluid.velocity[AXES * node + axis] = values[ofNode[node]]));
  });
  fluid.closed.center(fluid.pressure);
  fluid.findForces();
  return residual;
}

/** Steady Stokes flow in the plane. The matrix is indefinite, so it is factored with pivoting. */
export function* solveStokes(prepared: PreparedFlow, fluid: Fluid): Steps<FlowRun> {
  try {
    const residual = yield* findSteadyState(fluid);
    const isSolved = residual < FAILED_RESIDUAL;
    return {
      frame: { fields: fluid.fields() },
      readings: { residual, ...forceCoefficients(fluid, prepared) },
      outcome: isSolved ? "converged" : "breakdown",
      warning: isSolved ? undefined : NEARLY_SINGULAR,
      steps: 1,
      reynoldsBy: ownScales(prepared, fluid),
    };
  } catch (error) {
    throw error instanceof SingularMatrixError ? whySingular(fluid) : error;
  }
}
