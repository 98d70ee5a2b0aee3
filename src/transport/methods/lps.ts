import type { Steps } from "../../core/steps.ts";
import {
  assemble,
  CELLS_PER_STEP,
  type Integral,
  type LinearSystem,
  overCells,
} from "../../fem/assemble.ts";
import { assemblyMapInSteps, patternOfGroups } from "../../fem/assembly-map.ts";
import { type Patches, patchDofs, blockPatches, vertexPatches } from "../../fem/patches.ts";
import { inChunks } from "../../linalg/sparse.ts";
import type { Option } from "../../scenario/choices.ts";
import type { Discretization } from "../discretization.ts";
import type { TransportCell } from "../transport-cell.ts";
import { defineMethod } from "./method.ts";
import { PatchSums } from "./patch-sums.ts";
import { galerkinForm } from "./terms.ts";

/** δ = c h/|w| where h|w|/k ≥ 1, and otherwise 0. */
function projectionWeight(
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

/** δ of a cell by itself. */
export function cellWeight(cell: TransportCell, factor: number): number {
  const size = cellSize(cell, cell.measure);
  return projectionWeight(factor, size, cell.speed, cell.diffusivityAlong(cell.along));
}

/** A weak form plus Σ δ ∫ κ(v) κ(u) over the patches, where κ(u) is w·∇u less its mean there. */
export function* assembleWithFluctuations(
  problem: Discretization,
  cell: TransportCell,
  factor: number,
  form: readonly Integral[],
): Steps<LinearSystem> {
  const { dofs, cache, meshed } = problem;
  const { patches, dofsOfPatch, map } = yield* cache.getInSteps(
    "patches",
    meshed.key,
    function* () {
      const patches = patchesOf(problem);
      const dofsOfPatch = patchDofs(patches, dofs);
      const pattern = yield* patternOfGroups(dofsOfPatch, dofs.count);
      return { patches, dofsOfPatch, map: yield* assemblyMapInSteps(dofs, pattern) };
    },
  );
  const { matrix, load } = yield* assemble(map, ...form);
  const sums = new PatchSums(dofs, cell, dofsOfPatch);
  const deltaOfCell = new Float64Array(cell.space.mesh.cellCount);
  const { cells, share } = patches;

  /** Each cell of the patch has its own δ. */
  function addWithCellWeights(first: number, end: number): void {
    for (let i = first; i < end; i++) {
      sums.visit(cells.members[i]);
      const delta = cellWeight(cell, factor);
      sums.addCell(delta);
      deltaOfCell[cells.members[i]] += share * delta;
    }
    sums.addTo(matrix, share);
  }

  /** One δ serves the patch. It comes from the means of h, |w| and k. */
  function addWithPatchWeight(first: number, end: number): void {
    let speed = 0;
    let diffusivity = 0;
    for (let i = first; i < end; i++) {
      sums.visit(cells.members[i]);
      speed += cell.measure * cell.speed;
      diffusivity += cell.measure * cell.diffusivityAlong(cell.along);
      sums.addCell(1);
    }
    const { measure } = sums;
    const size = cellSize(cell, measure / (end - first));
    const delta = projectionWeight(factor, size, speed / measure, diffusivity / measure);
    for (let i = first; i < end; i++) deltaOfCell[cells.members[i]] += share * delta;
    sums.addTo(matrix, share * delta);
  }

  const addPatch = patches.isWeightPerCell ? addWithCellWeights : addWithPatchWeight;
  const addPatches = (first: number, end: number): void => {
    for (let patch = first; patch < end; patch++) {
      sums.moveTo(patch);
      addPatch(cells.start[patch], cells.start[patch + 1]);
    }
  };
  yield* inChunks(cells.start.length - 1, addPatches, "assemble", CELLS_PER_STEP / 8);
  if (cell.report) cell.report.data.maps.tau = deltaOfCell;
  return { matrix, load };
}

/** Blocks of 2 × 2 cells where a grid divides into them, and otherwise the cells around each vertex. */
function patchesOf({ scenario, space, dofs }: Discretization): Patches {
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
    return yield* problem.solveSteady(cell, () => {
      const form = [overCells(cell, [galerkinForm]), ...problem.boundary.naturalConditions(0)];
      const assembling = assembleWithFluctuations(problem, cell, factor, form);
      return problem.stopwatch.timeSteps("assemble", assembling);
    });
  },
});
