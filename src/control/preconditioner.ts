import { divide } from "../core/vectors.ts";
import { chebyshev, type SpectrumBounds } from "../linalg/chebyshev.ts";
import type { Operator } from "../linalg/operator.ts";
import type { CellShape } from "../mesh/mesh.ts";
import type { OptimalitySystem } from "./optimality-system.ts";

/** On rectangles they leave an error of at most 2/2²⁰. */
const CHEBYSHEV_STEPS = 20;

/**
 * The eigenvalues of D⁻¹M lie among those of the single cells (Wathen 1987). A quadrilateral's
 * Jacobian is a positive sum of its four shape functions, each of which gives (1 ± 1/√3)².
 */
function massSpectrum({ prepared }: OptimalitySystem): SpectrumBounds {
  const { cellShape, isAxisymmetric } = prepared.problem.space.mesh;
  if (isAxisymmetric) return revolvedMassSpectrum(cellShape);
  if (cellShape === "interval") return [1 / 2, 3 / 2];
  if (cellShape === "triangle") return [1 / 2, 2];
  if (prepared.scenario.mesh.kind === "grid") return [1 / 4, 9 / 4];
  return [(1 - 1 / Math.sqrt(3)) ** 2, (1 + 1 / Math.sqrt(3)) ** 2];
}

/** The weight x is one more positive sum of shape functions. */
function revolvedMassSpectrum(cellShape: CellShape): SpectrumBounds {
  if (cellShape === "interval") return [1 - 1 / Math.sqrt(3), 1 + 1 / Math.sqrt(3)];
  if (cellShape === "triangle") return [(5 - Math.sqrt(35 / 3)) / 4, (5 + Math.sqrt(35 / 3)) / 4];
  return [(1 - Math.sqrt(3 / 8)) ** 2, (1 + Math.sqrt(3 / 8)) ** 2];
}

/** Approximates the inverse of A = diag(M, βM), which acts on (y, u). */
export function massInverses(system: OptimalitySystem, steps = CHEBYSHEV_STEPS): Operator {
  const { size, beta, operators } = system;
  const bounds = massSpectrum(system);
  const { observation, controlMass } = operators.blocks;
  const forState = chebyshev(observation, bounds, steps);
  const forControl =
    controlMass === observation ? undefined : chebyshev(controlMass, bounds, steps);
  return function* (rhs, result) {
    const control = result.subarray(size);
    if (forControl) {
      yield* forState(rhs.subarray(0, size), result.subarray(0, size));
      yield* forControl(rhs.subarray(size), control);
    } else {
      // Where the two blocks are one matrix, one pass serves both fields.
      yield* forState(rhs, result);
    }
    divide(control, beta);
  };
}

/** Approximates the inverse of M, which acts on y alone. */
export function stateMassInverse(system: OptimalitySystem): Operator {
  return chebyshev(system.operators.blocks.observation, massSpectrum(system), CHEBYSHEV_STEPS);
}

/** P⁻¹ for P = diag(Â, Ŝ). */
export function blockDiagonal(
  { leadingSize, leadingInverse }: { leadingSize: number; leadingInverse: Operator },
  schurInverse: Operator,
): Operator {
  return function* (rhs, result) {
    yield* leadingInverse(rhs.subarray(0, leadingSize), result.subarray(0, leadingSize));
    yield* schurInverse(rhs.subarray(leadingSize), result.subarray(leadingSize));
  };
}
