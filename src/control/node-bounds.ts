import { multiply } from "../linalg/sparse.ts";
import { checkBoundsAt, readBounds } from "../scenario/control-spec.ts";
import { parameterValues } from "../scenario/scenario.ts";
import type { OptimalitySystem } from "./optimality-system.ts";

export const [AT_LOWER, FREE, AT_UPPER] = [-1, 0, 1];

/** One of `AT_LOWER`, `FREE` and `AT_UPPER` for each unknown. */
export type ActiveSets = Int8Array;

/** The bounds at each unknown. They are infinite at an open end, and where there is no control. */
export interface NodeBounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The lumped mass m: each unknown's share of where the control acts. */
  readonly weight: Float64Array;
}

/** Throws an InputError where they cross. */
export function nodeBoundsOf({ prepared, operators, size }: OptimalitySystem): NodeBounds {
  const { scenario, problem } = prepared;
  const formulas = readBounds(scenario.problem.bounds, parameterValues(scenario));
  const [x, y] = problem.dofs.coordinates;
  const lower = new Float64Array(size).fill(-Infinity);
  const upper = new Float64Array(size).fill(Infinity);
  for (let dof = 0; dof < size; dof++) {
    if (!operators.isControlled[dof]) continue;
    lower[dof] = formulas[0]?.at(x[dof], y[dof]) ?? -Infinity;
    upper[dof] = formulas[1]?.at(x[dof], y[dof]) ?? Infinity;
    checkBoundsAt(lower[dof], upper[dof], [x[dof], y[dof]]);
  }
  const weight = multiply(operators.whole.controlMass, new Float64Array(size).fill(1));
  return { lower, upper, weight };
}

/** The bound that an active unknown is at. */
export function boundAt({ lower, upper }: NodeBounds, sets: ActiveSets, dof: number): number {
  return sets[dof] === AT_LOWER ? lower[dof] : upper[dof];
}
