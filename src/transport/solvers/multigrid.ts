import { InputError } from "../../core/input-error.ts";
import type { Steps } from "../../core/steps.ts";
import {
  analyze,
  factorize,
  release,
  SingularMatrixError,
  substitute,
} from "../../linalg/direct.ts";
import { createStableSmoother } from "../../linalg/multigrid/smoother.ts";
import { type Hierarchy, type Level, vCycles } from "../../linalg/multigrid/v-cycle.ts";
import { type Operator, operatorOf } from "../../linalg/operator.ts";
import { ZeroPivotError } from "../../linalg/preconditioners/pivots.ts";
import { gather, selectEntries, type SparseRows } from "../../linalg/selection.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import { evenGridCells } from "../../scenario/scenario.ts";
import type { Discretization } from "../discretization.ts";
import { coarseMeshes, warnOfMissingLevels } from "./coarse-meshes.ts";
import { coarseSystem } from "./coarse-system.ts";
import type { FreeSystem } from "./free-system.ts";
import { smoothingSweeps } from "./sweeps.ts";
import type { OperatorWeights } from "./system.ts";

interface LevelSystem extends FreeSystem {
  readonly meshed: MeshedDomain;
  /** Its cell counts, if it is a grid. */
  readonly cells?: readonly number[];
}

/** The levels below the finest, each with its prolongation to the one above. */
type CoarseLevel = LevelSystem & { readonly prolongation: SparseRows };

/** One V-cycle of geometric multigrid. Throws `SingularMatrixError` if no level can be solved. */
export function* multigrid(
  problem: Discretization,
  system: FreeSystem,
  operatorWeights: OperatorWeights,
): Steps<Operator> {
  const { meshed, scenario } = problem;
  warnOfMissingLevels(problem);
  // The iterations of a nonlinear method change only the finest matrix.
  const below = yield* problem.solver.runCache.getInSteps(
    "coarse systems",
    JSON.stringify(operatorWeights),
    () => coarseLevels(problem, system, operatorWeights),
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

function* coarseLevels(
  problem: Discretization,
  finest: FreeSystem,
  operatorWeights: OperatorWeights,
): Steps<CoarseLevel[]> {
  const { cache, meshed, scenario } = problem;
  const meshes = yield* cache.getInSteps("coarse meshes", meshed.key, () =>
    coarseMeshes(scenario, meshed),
  );
  const systems: CoarseLevel[] = [];
  try {
    for (const mesh of meshes) {
      const freeAbove = (systems.at(-1) ?? finest).free;
      const system = yield* coarseSystem(problem, mesh, freeAbove, operatorWeights);
      if (system.free.members.length === 0) break;
      const prolongation = yield* selectEntries(mesh.interpolation, freeAbove, system.free);
      systems.push({ ...system, meshed: mesh.meshed, cells: mesh.cells, prolongation });
    }
  } catch (error) {
    // A formula may have no value at a point that only a coarse mesh samples.
    if (!(error instanceof InputError)) throw error;
  }
  return systems;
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
  const coordinates = [
    gather(free, meshed.dofs.coordinates[0]),
    gather(free, meshed.dofs.coordinates[1]),
  ];
  const factors = yield* factorize(matrix, yield* analyze(matrix.pattern, coordinates));
  problem.solver.releaseWith(() => release(factors));
  return { size: matrix.pattern.size, solve: operatorOf((rhs, x) => substitute(factors, rhs, x)) };
}
