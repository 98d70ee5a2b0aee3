import { InputError } from "../../core/input-error.ts";
import { StageCache } from "../../core/stage-cache.ts";
import type { Steps } from "../../core/steps.ts";
import { selectEntries, type Selection, type SparseRows } from "../../linalg/selection.ts";
import { domainBox } from "../../mesh/domain.ts";
import {
  coarsenedMesh,
  type MeshedDomain,
  meshDomain,
  numberMesh,
} from "../../problem/mesh-stage.ts";
import {
  evenGridCells,
  type GridSpec,
  type ImportedSpec,
  type TransportScenario,
  type UnstructuredSpec,
} from "../../scenario/scenario.ts";
import type { ProblemData } from "../problem-data.ts";
import { byLocation, fromGrid, fromLinearElements, fromParents } from "./interpolation.ts";

/** Coarsening stops at this many unknowns, which are then solved for directly. */
const COARSEST_UNKNOWNS = 100;
/** It also stops when the outline keeps a mesh from shrinking to this share. */
const MIN_SHRINKING = 0.7;

/** A mesh below the scenario's own, with linear elements. */
export interface CoarseMesh {
  readonly meshed: MeshedDomain;
  /** Its cell counts, if it is a grid. */
  readonly cells?: readonly number[];
  /** From its unknowns to those of the level above. */
  readonly interpolation: SparseRows;
  /** For its own assembly map and coefficient tables. */
  readonly cache: StageCache;
}

type Descent = Omit<CoarseMesh, "cache">;

/**
 * The levels below a problem's own, each with its prolongation to the free unknowns above.
 * `systemOn` assembles one of them.
 */
export function* coarseLevels<System extends { readonly free: Selection }>(
  { cache, meshed, scenario }: ProblemData,
  finest: Selection,
  systemOn: (mesh: CoarseMesh, freeAbove: Selection) => Steps<System>,
): Steps<(System & CoarseMesh & { readonly prolongation: SparseRows })[]> {
  const meshes = yield* cache.getInSteps("coarse meshes", meshed.key, () =>
    coarseMeshes(scenario, meshed),
  );
  const levels = [];
  let freeAbove = finest;
  try {
    for (const mesh of meshes) {
      const system = yield* systemOn(mesh, freeAbove);
      if (system.free.members.length === 0) break;
      const prolongation = yield* selectEntries(mesh.interpolation, freeAbove, system.free);
      levels.push({ ...system, ...mesh, prolongation });
      freeAbove = system.free;
    }
  } catch (error) {
    // A formula may have no value at a point that only a coarse mesh samples.
    if (!(error instanceof InputError)) throw error;
  }
  return levels;
}

/** Ever coarser meshes of the same domain. They depend on no coefficient. */
function* coarseMeshes(scenario: TransportScenario, finest: MeshedDomain): Steps<CoarseMesh[]> {
  const spec = specToCoarsen(scenario);
  const levels: Descent[] = [];
  let linear = finest;
  if (finest.space.degree === 2) {
    linear = numberMesh(finest, finest.space.mesh, 1, `${finest.key} linear`);
    levels.push({
      meshed: linear,
      cells: spec.kind === "grid" ? spec.cells : undefined,
      interpolation: yield* fromLinearElements(finest, linear),
    });
  }
  if (spec.kind === "grid") levels.push(...(yield* coarserGrids(scenario, spec, linear)));
  else levels.push(...(yield* coarserUnstructured(scenario, spec, linear)));
  return levels.map((level) => ({ ...level, cache: new StageCache() }));
}

/** The levels of an imported mesh are its refinements, so it may have none. */
export function warnOfMissingLevels({ scenario: { mesh }, warnings }: ProblemData): void {
  if (mesh.kind !== "imported" || mesh.refinements) return;
  warnings.set(
    "levels",
    "Multigrid has no mesh coarser than the imported one, so it solves on that one directly. Add refinements to give it levels.",
  );
}

/** A graded grid, or one on drawn shapes, is coarsened like an unstructured mesh of its mean size. */
function specToCoarsen(scenario: TransportScenario): TransportScenario["mesh"] {
  const { mesh, domain } = scenario;
  if (mesh.kind !== "grid" || evenGridCells(scenario)) return mesh;
  const { x, y } = domainBox(domain);
  const width = (x[1] - x[0]) / mesh.cells[0];
  const height = domain.kind === "interval" ? width : (y[1] - y[0]) / mesh.cells[1];
  return { kind: "unstructured", size: Math.sqrt(width * height), shape: "triangle" };
}

/** Halves the cell counts, rounding up. A direction that is down to two cells stays so. */
function* coarserGrids(
  scenario: TransportScenario,
  spec: GridSpec,
  finest: MeshedDomain,
): Steps<Descent[]> {
  const levels: Descent[] = [];
  let above = finest;
  let { cells } = spec;
  while (above.dofs.count > COARSEST_UNKNOWNS) {
    cells = cells.map((count) => (count > 2 ? Math.ceil(count / 2) : count));
    const grid = { ...spec, cells };
    const meshed = yield* meshDomain({ ...scenario, mesh: grid }, 1, new StageCache());
    levels.push({ meshed, cells, interpolation: yield* fromGrid(above, meshed, grid) });
    above = meshed;
  }
  return levels;
}

/** First the meshes that the finest was refined from, then new ones of twice the size each. */
function* coarserUnstructured(
  scenario: TransportScenario,
  spec: UnstructuredSpec | ImportedSpec,
  finest: MeshedDomain,
): Steps<Descent[]> {
  const levels: Descent[] = [];
  let above = finest;
  while (above.dofs.count > COARSEST_UNKNOWNS) {
    const halving = finest.halvings.at(-1 - levels.length);
    const factor = 2 ** (levels.length + 1);
    const mesh = halving?.coarse ?? (yield* meshIfPossible(scenario, spec, factor));
    if (!mesh || mesh.vertexCount > MIN_SHRINKING * above.space.nodeCount) break;
    const meshed = numberMesh(finest, mesh, 1, `${finest.key} coarsened ${factor}`);
    const interpolating = halving ? fromParents(above, meshed, halving) : byLocation(above, meshed);
    levels.push({ meshed, interpolation: yield* interpolating });
    above = meshed;
  }
  return levels;
}

/** A mesh that the user did not ask for is no ground for a refusal. An imported one has none below it. */
function* meshIfPossible(
  scenario: TransportScenario,
  spec: UnstructuredSpec | ImportedSpec,
  factor: number,
) {
  if (spec.kind === "imported") return undefined;
  try {
    return yield* coarsenedMesh(scenario, spec, factor);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
