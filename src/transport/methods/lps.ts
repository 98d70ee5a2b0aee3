import { progress, type Steps } from "../../core/steps.ts";
import { CELLS_PER_STEP, LocalSystem } from "../../fem/assemble.ts";
import { createLayout, type Groups, patternOfGroups } from "../../fem/layout.ts";
import { type Patches, patchDofs, blockPatches, vertexPatches } from "../../fem/patches.ts";
import { entryIndex, type SparseMatrix } from "../../linalg/sparse.ts";
import type { Discretization } from "../discretization.ts";
import type { TransportCell } from "../transport-cell.ts";
import { defineMethod, type Option } from "./method.ts";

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
  const { cells, share, isWeightPerCell } = patches;
  const patchCount = cells.start.length - 1;
  const deltaOfCell = new Float64Array(cell.space.mesh.cellCount);
  const placeOfDof = new Int32Array(dofs.count);
  for (let patch = 0; patch < patchCount; patch++) {
    if (patch % (CELLS_PER_STEP / 8) === 0) yield progress("assemble", patch / patchCount);
    const members = cells.members.subarray(cells.start[patch], cells.start[patch + 1]);
    const unknowns = dofsOfPatch.members.subarray(
      dofsOfPatch.start[patch],
      dofsOfPatch.start[patch + 1],
    );
    unknowns.forEach((dof, place) => (placeOfDof[dof] = place));
    /** target += scale · w·∇N at the point q, for each unknown of the patch. */
    const addDerivatives = (target: Float64Array, scale: number, q: number): void => {
      for (let i = 0; i < cell.nodeCount; i++) {
        const place = placeOfDof[dofs.ofCell[cell.index * cell.nodeCount + i]];
        target[place] += scale * cell.windDerivative[q][i];
      }
    };

    const integral = new Float64Array(unknowns.length);
    const total = { measure: 0, speed: 0, diffusivity: 0 };
    for (const member of members) {
      cell.moveTo(member);
      total.measure += cell.measure;
      total.speed += cell.measure * cell.speed;
      total.diffusivity += cell.measure * cell.diffusivity[cell.center];
      for (let q = 0; q < cell.pointCount; q++) addDerivatives(integral, cell.weight[q], q);
    }
    const patchDelta = projectionWeight(
      factor,
      cellSize(cell, total.measure / members.length),
      total.speed / total.measure,
      total.diffusivity / total.measure,
    );

    const local = new LocalSystem(unknowns.length);
    const fluctuation = new Float64Array(unknowns.length);
    for (const member of members) {
      cell.moveTo(member);
      const delta = isWeightPerCell
        ? projectionWeight(
            factor,
            cellSize(cell, cell.measure),
            cell.speed,
            cell.diffusivity[cell.center],
          )
        : patchDelta;
      deltaOfCell[member] += share * delta;
      for (let q = 0; q < cell.pointCount && delta > 0; q++) {
        for (let i = 0; i < fluctuation.length; i++) fluctuation[i] = -integral[i] / total.measure;
        addDerivatives(fluctuation, 1, q);
        local.addProduct(share * delta * cell.weight[q], fluctuation, fluctuation);
      }
    }
    for (let i = 0; i < unknowns.length; i++) {
      for (let j = 0; j < unknowns.length; j++) {
        const entry = entryIndex(matrix.pattern, unknowns[i], unknowns[j]);
        matrix.values[entry] += local.matrix[i * unknowns.length + j];
      }
    }
  }
  if (cell.report) cell.report.data.maps.tau = deltaOfCell;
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
    const { patches, dofsOfPatch, layout } = cache.get("patches", meshed.key, () => {
      const patches = patchesOf(problem);
      const dofsOfPatch = patchDofs(patches, dofs);
      return {
        patches,
        dofsOfPatch,
        layout: createLayout(dofs, patternOfGroups(dofsOfPatch, dofs.count)),
      };
    });
    const system = yield* problem.assembleGalerkin(cell, [], { layout });
    const adding = addFluctuations(problem, cell, patches, dofsOfPatch, factor, system.matrix);
    yield* stopwatch.timeSteps("assemble", adding);
    return yield* problem.solveSystem(system);
  },
});
