import type { Steps } from "../../core/steps.ts";
import { addScaled } from "../../core/vectors.ts";
import {
  analyze,
  factorize,
  release,
  SingularMatrixError,
  substitutionOf,
} from "../../linalg/direct.ts";
import { createStableSmoother } from "../../linalg/multigrid/smoother.ts";
import { type Hierarchy, type Level, vCycles } from "../../linalg/multigrid/v-cycle.ts";
import type { Operator } from "../../linalg/operator.ts";
import { ZeroPivotError } from "../../linalg/preconditioners/pivots.ts";
import { gather, LEFT_OUT, type Selection, type SparseRows } from "../../linalg/selection.ts";
import type { SparseMatrix } from "../../linalg/sparse.ts";
import { evenGridCells } from "../../scenario/scenario.ts";
import { Discretization } from "../discretization.ts";
import { streamlineResidual } from "../methods/terms.ts";
import { intrinsicTime } from "../methods/upwinding.ts";
import { weightedMass } from "../time/mass-terms.ts";
import { coarseLevels, type CoarseMesh, warnOfMissingLevels } from "./coarse-meshes.ts";
import { smoothingSweeps } from "./sweeps.ts";
import { type FreeSystem, freeSystemOf, type OperatorWeights } from "./system.ts";

interface LevelSystem extends FreeSystem, Pick<CoarseMesh, "meshed" | "cells"> {}

/** One V-cycle of geometric multigrid. Throws `SingularMatrixError` if no level can be solved. */
export function* multigrid(
  problem: Discretization,
  system: FreeSystem,
  operatorWeights: OperatorWeights,
): Steps<Operator> {
  const { meshed, scenario } = problem;
  warnOfMissingLevels(problem);
  const systemOn = (mesh: CoarseMesh, freeAbove: Selection) =>
    coarseSystem(problem, mesh, freeAbove, operatorWeights);
  // The iterations of a nonlinear method change only the finest matrix, unless coefficients hold u.
  const below = yield* problem.solver.runCache.getInSteps(
    "coarse systems",
    JSON.stringify([operatorWeights, problem.equation.solution?.stamp]),
    () => coarseLevels(problem, system.free, systemOn),
  );
  const cells = evenGridCells(scenario);
  const systems: LevelSystem[] = [{ ...system, meshed, cells }, ...below];
  const levels: Level[] = [];
  for (const { prolongation } of below) {
    const level = yield* smoothedLevel(systems[levels.length], prolongation);
    if (!level) break;
    levels.push(level);
  }
  // A coarse mesh can be singular where the fine one is not; then the cycle turns one level sooner.
  for (;;) {
    try {
      return vCycles({ levels, coarsest: yield* solvedDirectly(problem, systems[levels.length]) });
    } catch (error) {
      if (!(error instanceof SingularMatrixError) || levels.length === 0) throw error;
      levels.pop();
    }
  }
}

/** Undefined if even the upwinded matrix has a zero pivot, so that no sweep is possible. */
function* smoothedLevel(onLevel: LevelSystem, prolongation: SparseRows): Steps<Level | undefined> {
  const { matrix, meshed, cells } = onLevel;
  const sweeps = yield* smoothingSweeps(meshed, cells, onLevel);
  try {
    return { matrix, prolongation, smoother: yield* createStableSmoother(matrix, sweeps) };
  } catch (error) {
    if (error instanceof ZeroPivotError) return undefined;
    throw error;
  }
}

function* solvedDirectly(
  problem: Discretization,
  { matrix, free, meshed }: LevelSystem,
): Steps<Hierarchy["coarsest"]> {
  const coordinates = meshed.dofs.coordinates.map((along) => gather(free, along));
  const factors = yield* factorize(matrix, yield* analyze(matrix.pattern, coordinates));
  problem.solver.releaseWith(() => release(factors));
  return { size: matrix.pattern.size, solve: substitutionOf(factors).solve };
}

/**
 * The problem on a coarser mesh, stabilized by SUPG for that mesh whatever the scenario's method
 * (Ramage 1999). Projecting the fine matrix would keep its τ, which is too small down here.
 */
function* coarseSystem(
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
