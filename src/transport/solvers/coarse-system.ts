import type { Steps } from "../../core/steps.ts";
import { addScaled } from "../../core/vectors.ts";
import { LEFT_OUT, type Selection, type SparseRows } from "../../linalg/selection.ts";
import type { SparseMatrix } from "../../linalg/sparse.ts";
import { Discretization } from "../discretization.ts";
import { streamlineResidual } from "../methods/terms.ts";
import { intrinsicTime } from "../methods/upwinding.ts";
import { weightedMass } from "../time/mass-terms.ts";
import type { CoarseMesh } from "./coarse-meshes.ts";
import { type FreeSystem, freeSystemOf, type OperatorWeights } from "./system.ts";

/**
 * The problem on a coarser mesh, stabilized by SUPG for that mesh whatever the scenario's method
 * (Ramage 1999). Projecting the fine matrix would keep its τ, which is too small down here.
 */
export function* coarseSystem(
  problem: Discretization,
  mesh: CoarseMesh,
  freeAbove: Selection,
  operatorWeights: OperatorWeights,
): Steps<FreeSystem> {
  const { scenario, equation } = problem;
  const coarse = yield* Discretization.create(scenario, mesh, { equation });
  const matrix = yield* weightedMatrix(coarse, operatorWeights);
  const isDirichlet = coarse.boundary.isDirichlet.slice();
  keepAnchors(isDirichlet, mesh.interpolation, freeAbove);
  return yield* freeSystemOf({ matrix, isDirichlet });
}

function* weightedMatrix(
  coarse: Discretization,
  { mass, steady, time }: OperatorWeights,
): Steps<SparseMatrix> {
  const cell = yield* coarse.assembler.cellAt(time);
  const supg = streamlineResidual(intrinsicTime);
  const { matrix } = yield* coarse.assembler.galerkin(cell, [supg], time);
  if (mass === 0 && steady === 1) return matrix;
  const inertia = yield* coarse.assembler.terms(cell, [weightedMass(intrinsicTime)]);
  const values = inertia.matrix.values.map((value) => mass * value);
  addScaled(values, steady, matrix.values);
  return { pattern: matrix.pattern, values };
}

/**
 * A value on a short stretch, or at one point, may miss every coarse edge, and the coarse matrix
 * could then be singular. So a fixed unknown above with no fixed one below it fixes the nearest.
 */
function keepAnchors(
  isDirichlet: Uint8Array,
  { rowStart, columns, values }: SparseRows,
  { placeOf }: Selection,
): void {
  for (let row = 0; row < placeOf.length; row++) {
    if (placeOf[row] !== LEFT_OUT || rowStart[row] === rowStart[row + 1]) continue;
    let nearest = rowStart[row];
    let isAnchored = false;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      if (isDirichlet[columns[entry]]) isAnchored = true;
      if (values[entry] > values[nearest]) nearest = entry;
    }
    if (!isAnchored) isDirichlet[columns[nearest]] = 1;
  }
}
