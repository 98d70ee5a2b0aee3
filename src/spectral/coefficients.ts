import type { Steps } from "../core/steps.ts";
import { extremes } from "../core/vectors.ts";
import { type PointTable, tableValue } from "../fem/point-table.ts";
import type { Coefficient } from "../formula/coefficient.ts";
import { pieceIn } from "../formula/regional.ts";
import type { Cells } from "../problem/subgrid/piece.ts";
import { type Diffusion, diagonalEntries } from "../transport/diffusion.ts";
import type { Equation } from "../transport/equation.ts";
import type { ElementGrid } from "./lattice.ts";
import { withProgress } from "./pauses.ts";
import { integratedSource } from "./subcells.ts";
import type { Painting } from "../scenario/painting.ts";

/** The coefficients at each element's own points, element by element. */
export interface Coefficients extends Diffusion<PointTable> {
  readonly windX: PointTable;
  readonly windY: PointTable;
  readonly absorption: PointTable;
  readonly source: PointTable;
}

/** About what a formula costs, in multiplications. */
export const FORMULA_COST = 100;

export function* tabulateCoefficients(
  grid: ElementGrid,
  subcells: Cells,
  equation: Equation,
  paint?: Painting,
): Steps<Coefficients> {
  const sampled = yield* tabulate(grid, equation.source);
  const source = yield* integratedSource(grid, subcells, equation.source, sampled);
  return {
    diffusivity: yield* tabulate(grid, equation.diffusivity),
    anisotropy: equation.anisotropy && {
      xy: yield* tabulate(grid, equation.anisotropy.xy),
      yy: yield* tabulate(grid, equation.anisotropy.yy),
    },
    windX: yield* tabulate(grid, equation.wind[0]),
    windY: yield* tabulate(grid, equation.wind[1]),
    absorption: yield* tabulate(grid, equation.absorption),
    source: paint ? paintedOver(source, grid, paint) : source,
  };
}

function paintedOver(
  table: PointTable,
  { nodes, space }: ElementGrid,
  paint: Painting,
): PointTable {
  const [x, y] = space.coordinates;
  return Float64Array.from(nodes, (node, entry) =>
    paint(tableValue(table, entry), x[node], y[node]),
  );
}

/**
 * Points on a border are moved into their element by a few rounding errors. A coefficient that jumps
 * there then gives each side its own value, and the convergence stays exponential.
 */
function* tabulate(grid: ElementGrid, coefficient: Coefficient): Steps<PointTable> {
  if (coefficient.constant !== undefined) return coefficient.constant;
  const { space, lattice, nodes } = grid;
  const { columns, rows, size } = lattice;
  // The nudge would turn an infinity on the boundary into a huge number. This refuses it instead.
  space.facetNodes.forEach((node, entry) => {
    const cell = space.mesh.boundary.cell[Math.floor(entry / space.nodesPerFacet)];
    pieceIn(coefficient, space.mesh, cell).at(
      space.coordinates[0][node],
      space.coordinates[1][node],
    );
  });
  const nudgeX = inwardNudges(space.mesh.coordinates[0], columns);
  const nudgeY = inwardNudges(space.mesh.coordinates[1], rows);
  const table = new Float64Array(nodes.length);
  yield* withProgress("assemble", grid.count, FORMULA_COST * size, (element) => {
    const piece = pieceIn(coefficient, space.mesh, element);
    for (let j = 0, entry = element * size; j < rows; j++) {
      for (let i = 0; i < columns; i++, entry++) {
        const node = nodes[entry];
        table[entry] = piece.at(
          space.coordinates[0][node] + nudgeX[i],
          space.coordinates[1][node] + nudgeY[j],
        );
      }
    }
  });
  return table;
}

function inwardNudges(coordinates: Float64Array, pointCount: number): Float64Array {
  const { min, max } = extremes(coordinates);
  const nudges = new Float64Array(pointCount);
  nudges[0] = 4 * Number.EPSILON * Math.max(-min, max);
  nudges[pointCount - 1] = -nudges[0];
  return nudges;
}

/** The plain mean over an element's points. */
export function elementMean(table: PointTable, element: number, size: number): number {
  if (typeof table === "number") return table;
  let sum = 0;
  for (let entry = element * size; entry < (element + 1) * size; entry++) sum += table[entry];
  return sum / size;
}

/** Whether averaging over each element changes nothing in the operator. It drops kxy. */
export function isConstantInElements(coefficients: Coefficients, size: number): boolean {
  const { anisotropy, windX, windY, absorption } = coefficients;
  const coupling = anisotropy?.xy ?? 0;
  const isDiagonal =
    typeof coupling === "number" ? coupling === 0 : coupling.every((xy) => xy === 0);
  return (
    isDiagonal &&
    [...diagonalEntries(coefficients), windX, windY, absorption].every(
      (table) =>
        typeof table === "number" || table.every((value, i) => value === table[i - (i % size)]),
    )
  );
}
