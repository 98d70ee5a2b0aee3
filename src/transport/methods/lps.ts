import { progress, type Steps } from "../../core/steps.ts";
import { CELLS_PER_STEP } from "../../fem/assemble.ts";
import { createAssemblyMap, type Groups, patternOfGroups } from "../../fem/assembly-map.ts";
import { type Patches, patchDofs, blockPatches, vertexPatches } from "../../fem/patches.ts";
import type { SparseMatrix } from "../../linalg/sparse.ts";
import type { Option } from "../../scenario/choices.ts";
import type { Discretization } from "../discretization.ts";
import type { TransportCell } from "../transport-cell.ts";
import { defineMethod } from "./method.ts";
import { PatchSums } from "./patch-sums.ts";

/** δ = c h/|w| where h|w|/k ≥ 1, and otherwise 0. */
export function projectionWeight(
  factor: number,
  size: number,
  speed: number,
  diffusivity: number,
): number {
  return speed > 0 && size * speed >= diffusivity ? (factor * size) / speed : 0;
}

/** h: an interval's length, or the edge of the square that a quadrilateral or two triangles fill. */
export function cellSize(cell: TransportCell, measure: number): number {
  const { cellShape } = cell.space.mesh;
  if (cellShape === "interval") return measure;
  return Math.sqrt(cellShape === "triangle" ? 2 * measure : measure);
}

/** Adds Σ δ ∫ κ(v) κ(u) over the patches, where κ(u) is w·∇u less its mean over the patch. */
export function* addFluctuations(
  { dofs }: Discretization,
  cell: TransportCell,
  patches: Patches,
  dofsOfPatch: Groups,
  factor: number,
  matrix: SparseMatrix,
): Steps<void> {
  const patchCount = patches.cells.start.length - 1;
  const sums = new PatchSums(dofs, cell, dofsOfPatch);
  const deltaOfCell = new Float64Array(cell.space.mesh.cellCount);
  for (let patch = 0; patch < patchCount; patch++) {
    if (patch % (CELLS_PER_STEP / 8) === 0) yield progress("assemble", patch / patchCount);
    sums.moveTo(patch);
    if (patches.isWeightPerCell) addWithCellWeights(sums, patches, factor, matrix, deltaOfCell);
    else addWithPatchWeight(sums, patches, factor, matrix, deltaOfCell);
  }
  if (cell.report) cell.report.data.maps.tau = deltaOfCell;
}

/** Each cell of the patch has its own δ. */
function addWithCellWeights(
  sums: PatchSums,
  { cells, share }: Patches,
  factor: number,
  matrix: SparseMatrix,
  deltaOfCell: Float64Array,
): void {
  const { cell, patch } = sums;
  for (let i = cells.start[patch]; i < cells.start[patch + 1]; i++) {
    sums.visit(cells.members[i]);
    const size = cellSize(cell, cell.measure);
    const delta = projectionWeight(factor, size, cell.speed, cell.diffusivity[cell.center]);
    sums.addCell(delta);
    deltaOfCell[cells.members[i]] += share * delta;
  }
  sums.addTo(matrix, share);
}

/** One δ serves the patch. It comes from the means of h, |w| and k. */
function addWithPatchWeight(
  sums: PatchSums,
  { cells, share }: Patches,
  factor: number,
  matrix: SparseMatrix,
  deltaOfCell: Float64Array,
): void {
  const { cell, patch } = sums;
  const first = cells.start[patch];
  const end = cells.start[patch + 1];
  let speed = 0;
  let diffusivity = 0;
  for (let i = first; i < end; i++) {
    sums.visit(cells.members[i]);
    speed += cell.measure * cell.speed;
    diffusivity += cell.measure * cell.diffusivity[cell.center];
    sums.addCell(1);
  }
  const { measure } = sums;
  const size = cellSize(cell, measure / (end - first));
  const delta = projectionWeight(factor, size, speed / measure, diffusivity / measure);
  for (let i = first; i < end; i++) deltaOfCell[cells.members[i]] += share * delta;
  sums.addTo(matrix, share * delta);
}

/** Blocks of 2 × 2 cells where a grid divides into them, and otherwise the cells around each vertex. */
export function patchesOf({ scenario, space, dofs }: Discretization): Patches {
  const { mesh } = scenario;
  const dividesIntoBlocks =
    mesh.kind === "grid" &&
    scenario.domain.kind !== "shapes" &&
    space.mesh.cellShape !== "triangle" &&
    mesh.cells.every((count) => count % 2 === 0);
  return dividesIntoBlocks ? blockPatches(mesh.cells) : vertexPatches(dofs);
}

const factorOption: Option<number> = {
  label: "Factor c",
  help: "The weight of the fluctuations is δ = c h/|w|, wherever h|w|/k is at least 1.",
  default: 0.5,
  range: { min: 0, max: 100, slider: { max: 2, start: 0.5 } },
};

export const lps = defineMethod({
  kind: "lps",
  label: "LPS",
  family: "Linear",
  tex: String.raw`+\int \delta\,\kappa(\mathbf w\cdot\nabla v)\,\kappa(\mathbf w\cdot\nabla u)`,
  description:
    "Local projection damps only the fluctuation κ of the streamline derivative about its mean on a patch of cells. It is symmetric and needs no residual, but it confines the wiggles rather than removing them.",
  citation: "Pearson and Wathen 2013",
  quadratureOrder: 3,
  options: { factor: factorOption },
  *steady(problem, cell, { factor }) {
    const { dofs, cache, meshed, stopwatch } = problem;
    const { patches, dofsOfPatch, assemblyMap } = cache.get("patches", meshed.key, () => {
      const patches = patchesOf(problem);
      const dofsOfPatch = patchDofs(patches, dofs);
      return {
        patches,
        dofsOfPatch,
        assemblyMap: createAssemblyMap(dofs, patternOfGroups(dofsOfPatch, dofs.count)),
      };
    });
    const system = yield* problem.assembler.galerkin(cell, [], { map: assemblyMap });
    const adding = addFluctuations(problem, cell, patches, dofsOfPatch, factor, system.matrix);
    yield* stopwatch.timeSteps("assemble", adding);
    return yield* problem.solver.solveSteady(system);
  },
});
