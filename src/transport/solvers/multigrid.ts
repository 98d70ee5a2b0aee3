import type { Steps } from "../../core/steps.ts";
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
import { gather, type Selection, type SparseRows } from "../../linalg/selection.ts";
import { evenGridCells } from "../../scenario/scenario.ts";
import type { Discretization } from "../discretization.ts";
import { coarseLevels, type CoarseMesh, warnOfMissingLevels } from "./coarse-meshes.ts";
import { coarseSystem } from "./coarse-system.ts";
import { smoothingSweeps } from "./sweeps.ts";
import type { FreeSystem, OperatorWeights } from "./system.ts";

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
  // The iterations of a nonlinear method change only the finest matrix.
  const below = yield* problem.solver.runCache.getInSteps(
    "coarse systems",
    JSON.stringify(operatorWeights),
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
