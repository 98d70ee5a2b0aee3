import type { Steps } from "../core/steps.ts";
import { addScaled } from "../core/vectors.ts";
import { lagrangeValues } from "../fem/elements/gauss-lobatto.ts";
import { type PointTable, tableValue } from "../fem/point-table.ts";
import type { Coefficient } from "../formula/coefficient.ts";
import { pieceIn } from "../formula/regional.ts";
import { inheritRegions } from "../mesh/mesh.ts";
import { subdivideByRegion } from "../problem/subgrid/by-region.ts";
import { boundedField } from "../problem/subgrid/field.ts";
import { cellPiece, type Cells } from "../problem/subgrid/piece.ts";
import { type Sample, samplesOf } from "../problem/subgrid/subdivide.ts";
import type { ElementGrid } from "./lattice.ts";

/** The small rectangles between each element's nodes, element by element. */
export function subcellsOf({ space, lattice, count, nodes }: ElementGrid): Cells {
  const { columns, rows, size } = lattice;
  const corners = rows === 1 ? [0, 1] : [0, 1, columns + 1, columns];
  const cellCount = count * (columns - 1) * Math.max(1, rows - 1);
  const cellVertices = new Int32Array(cellCount * corners.length);
  let filled = 0;
  for (let element = 0; element < count; element++) {
    for (let j = 0; j < Math.max(1, rows - 1); j++) {
      for (let i = 0; i < columns - 1; i++) {
        const first = element * size + j * columns + i;
        for (const corner of corners) cellVertices[filled++] = nodes[first + corner];
      }
    }
  }
  return {
    cellShape: space.mesh.cellShape,
    cellCount,
    cellVertices,
    coordinates: space.coordinates,
    cellRegion: inheritRegions(space.mesh, cellCount / count),
    regionNames: space.mesh.regionNames,
  };
}

/** ∫ f N for each node of an element, in the lattice's order. */
function loadOf(grid: ElementGrid, element: number, samples: readonly Sample[]): Float64Array {
  const { lineX, lineY, columns, size } = grid.lattice;
  const origin = grid.nodes[element * size];
  const load = new Float64Array(size);
  for (const { x, y, weight, value } of samples) {
    if (value === 0) continue;
    const alongX = lagrangeValues(
      lineX,
      (x - grid.space.coordinates[0][origin]) / grid.width[element],
    );
    const alongY = lagrangeValues(
      lineY,
      (y - grid.space.coordinates[1][origin]) / grid.height[element],
    );
    alongY.forEach((factor, j) =>
      addScaled(load.subarray(j * columns, (j + 1) * columns), weight * value * factor, alongX),
    );
  }
  return load;
}

/** Where the nodes miss part of a source, gives them the values that make their rule's ∫ f N true. */
export function* integratedSource(
  grid: ElementGrid,
  subcells: Cells,
  formula: Coefficient,
  sampled: PointTable,
): Steps<PointTable> {
  if (typeof sampled === "number") return sampled;
  const { samples, tolerated } = yield* subdivideByRegion(subcells, formula);
  const perElement = subcells.cellCount / grid.count;
  const { size, weights } = grid.lattice;
  const table = sampled.slice();
  let misplaced = 0;
  for (const element of new Set([...samples.keys()].map((cell) => Math.floor(cell / perElement)))) {
    const cells = Array.from({ length: perElement }, (_, i) => element * perElement + i);
    const field = boundedField(pieceIn(formula, subcells, cells[0]));
    const fine = cells.flatMap(
      (cell) => samples.get(cell) ?? samplesOf(cellPiece(subcells, cell), field),
    );
    const area = grid.width[element] * grid.height[element];
    loadOf(grid, element, fine).forEach((load, point) => {
      const entry = element * size + point;
      misplaced += Math.abs(load - area * weights[point] * tableValue(sampled, entry));
      table[entry] = load / (area * weights[point]);
    });
  }
  return misplaced > tolerated ? table : sampled;
}
