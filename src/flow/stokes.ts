import { InputError } from "../core/input-error.ts";
import type { Steps } from "../core/steps.ts";
import { addScaled } from "../core/vectors.ts";
import { analyze, factorize, release, SingularMatrixError, substitute } from "../linalg/direct.ts";
import { blockPattern, matrixByProbing } from "../linalg/probing.ts";
import { maximumNorm, normRatio } from "../linalg/residual.ts";
import { AXES } from "../fem/nodal-vectors.ts";
import type { Fluid } from "./fluid.ts";
import { forceCoefficients } from "./diagnostics.ts";
import type { PreparedFlow } from "./prepare.ts";
import type { FlowRun } from "./run.ts";

/** A node's unknowns are u, v, p and the two components of π. */
const [PRESSURE, PROJECTION, WIDTH] = [2, 3, 5];
/** The later ones remove what rounding has left in the matrix. */
const CORRECTIONS = 3;
const FAILED_RESIDUAL = 1e-6;
const NEARLY_SINGULAR =
  "Rounding has spoiled the solution. Make the thinnest cells less thin, or give a side a velocity.";

/** The size to expect of each unknown of a node. A probe far smaller would be lost in rounding. */
function unitsOfUnknowns({ scales, equation }: PreparedFlow, fluid: Fluid): Float64Array {
  const { density, viscosity } = equation.material;
  const forced = (density * scales.acceleration * scales.length ** 2) / viscosity;
  const speed = Math.max(fluid.walls.topSpeed, forced) || 1;
  const stress = (viscosity * speed) / scales.length;
  const pressure = Math.max(stress, maximumNorm(fluid.outlets.pressure));
  return Float64Array.of(speed, speed, pressure, stress / scales.length, stress / scales.length);
}

/**
 * What the equations Ku − Gp = f, Gᵀu + L̂p + Qπ = 0 and Qᵀp + M̂π = 0 leave over of the unknowns.
 * These are the kernels of the time steps, and the fluid is left in the given state. Each row
 * is scaled to a velocity, so that the norm does not depend on the units.
 */
function stokesResidual(fluid: Fluid, unknowns: Float64Array): Float64Array {
  const { velocity, pressure, forces, walls, outlets, closed, stabilization } = fluid;
  const { viscosity } = fluid.equation.material;
  const projection = new Float64Array(velocity.length);
  for (let node = 0; node < pressure.length; node++) {
    pressure[node] = unknowns[WIDTH * node + PRESSURE];
    for (let axis = 0; axis < 2; axis++) {
      velocity[AXES * node + axis] = unknowns[WIDTH * node + axis];
      projection[AXES * node + axis] = unknowns[WIDTH * node + PROJECTION + axis];
    }
  }
  fluid.findForces();
  const freeForces = forces.slice();
  walls.removeHeldParts(freeForces);
  const imposed = velocity.slice();
  walls.impose(imposed);
  const mass = fluid.findDivergence();
  stabilization.subtractFrom(mass, pressure, projection);

  const residual = new Float64Array(unknowns.length);
  for (let node = 0; node < pressure.length; node++) {
    const isGiven = closed.isPinnedOrOpen[node];
    const altitude = fluid.simplices.nodeAltitude[node];
    residual[WIDTH * node + PRESSURE] = isGiven
      ? ((outlets.pressure[node] - pressure[node]) * altitude) / viscosity
      : mass[node] / altitude;
    for (let axis = 0; axis < 2; axis++) {
      const i = AXES * node + axis;
      residual[WIDTH * node + axis] = freeForces[i] / viscosity + imposed[i] - velocity[i];
      residual[WIDTH * node + PROJECTION + axis] =
        ((stabilization.projection[i] - projection[i]) * altitude ** 2) / viscosity;
    }
  }
  return residual;
}

/** What the given velocities carry into a closed piece by the mesh's fault, spread over its rows. */
function imbalanceOf(fluid: Fluid): Float64Array {
  const onWalls = new Float64Array(fluid.velocity.length);
  fluid.walls.impose(onWalls);
  const divergence = fluid.findDivergence(onWalls);
  const balanced = divergence.slice();
  fluid.closed.balance(balanced);
  const imbalance = new Float64Array(WIDTH * balanced.length);
  balanced.forEach((value, node) => {
    if (fluid.closed.isPinnedOrOpen[node]) return;
    imbalance[WIDTH * node + PRESSURE] =
      (divergence[node] - value) / fluid.simplices.nodeAltitude[node];
  });
  return imbalance;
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

/** Steady Stokes flow in the plane. The matrix is indefinite, so it is factored with pivoting. */
export function* solveStokes(prepared: PreparedFlow, fluid: Fluid): Steps<FlowRun> {
  const { space, analysis } = fluid.mesh;
  const pattern = blockPattern(analysis.pattern, WIDTH);
  const unknowns = new Float64Array(pattern.size);
  fluid.findIntrinsicTimes(Infinity);
  const imbalance = imbalanceOf(fluid);
  const residualOf = (trial: Float64Array): Float64Array => {
    const residual = stokesResidual(fluid, trial);
    addScaled(residual, -1, imbalance);
    return residual;
  };
  const load = residualOf(unknowns);
  const units = unitsOfUnknowns(prepared, fluid);
  const withUnits = (values: Float64Array): Float64Array =>
    values.map((value, row) => value * units[row % WIDTH]);
  const matrix = yield* matrixByProbing(pattern, (probe) =>
    residualOf(withUnits(probe)).map((value, row) => load[row] - value),
  );
  const coordinates = [space.coordinates[0], space.coordinates[1]].map((axis) =>
    unknowns.map((_, row) => axis[Math.floor(row / WIDTH)]),
  );
  try {
    const factors = yield* factorize(matrix, yield* analyze(pattern, coordinates));
    for (let pass = 0; pass < CORRECTIONS; pass++) {
      addScaled(unknowns, 1, withUnits(substitute(factors, residualOf(unknowns))));
    }
    release(factors);
  } catch (error) {
    if (!(error instanceof SingularMatrixError)) throw error;
    throw whySingular(fluid);
  }
  const residual = normRatio(residualOf(unknowns), load) || 0;
  fluid.closed.center(fluid.pressure);
  fluid.findForces();
  const isSolved = residual < FAILED_RESIDUAL;
  return {
    frame: { fields: fluid.fields() },
    readings: { residual, ...forceCoefficients(fluid, prepared) },
    outcome: isSolved ? "converged" : "breakdown",
    warning: isSolved ? undefined : NEARLY_SINGULAR,
    steps: 1,
  };
}
