import { progress, type Steps } from "../core/steps.ts";
import { CellValues } from "../fem/cell-values.ts";
import { locatorOf } from "../fem/locator.ts";
import { quadratureRule } from "../fem/quadrature.ts";
import { maximumNorm } from "../linalg/residual.ts";
import { type Frame, mainComponents } from "../problem/frame.ts";

/** A finer mesh follows a round side more closely, so its points may lie this far outside a coarse cell. */
const ROUND_SIDE_SLACK = 0.25;
/** Products of a point and a node between two chances to report progress or to stop. */
const WORK_PER_STEP = 30_000;

/** One component on each level, above one point of a cell whose shape functions are `shapes` there. */
function readColumn(
  { space }: Frame,
  nodal: Float64Array,
  cell: number,
  shapes: Float64Array,
  column: Float64Array,
): void {
  const { cellNodes, nodesPerCell, nodeCount } = space;
  for (let level = 0; level < column.length; level++) {
    let sum = 0;
    for (let i = 0; i < nodesPerCell; i++)
      sum += shapes[i] * nodal[level * nodeCount + cellNodes[cell * nodesPerCell + i]];
    column[level] = sum;
  }
}

/** The column's value on a level of a column that has `count` levels over the same depth. */
function onFinerLevel(column: Float64Array, level: number, count: number): number {
  if (column.length === count) return column[level];
  const place = (level * (column.length - 1)) / (count - 1);
  return (column[Math.floor(place)] + column[Math.ceil(place)]) / 2;
}

/** The mean of f² over the depth. Between two levels with the values a and b it is (a² + ab + b²)/3. */
function meanSquare(column: Float64Array, unit: number): number {
  if (column.length === 1) return (column[0] / unit) ** 2;
  let sum = 0;
  for (let level = 1; level < column.length; level++) {
    const a = column[level - 1] / unit;
    const b = column[level] / unit;
    sum += (a * a + a * b + b * b) / 3;
  }
  return sum / (column.length - 1);
}

/** Root mean squares, over the part of the domain that both meshes cover. */
export interface Comparison {
  readonly coarse: number;
  readonly fine: number;
  readonly difference: number;
}

/**
 * Integrates by Gauss's rule on the finer mesh, which is exact where its cells lie within the
 * coarse ones. It has the same layers or twice as many. Undefined if the meshes do not overlap.
 */
export function* compareSolutions(coarse: Frame, fine: Frame): Steps<Comparison | undefined> {
  const coarseComponents = mainComponents(coarse);
  const fineComponents = mainComponents(fine);
  // No square of a value in this unit can overflow or vanish.
  const unit = Math.max(...[...coarseComponents, ...fineComponents].map(maximumNorm)) || 1;
  const slack = fine.movingParts?.mesh ? undefined : ROUND_SIDE_SLACK;
  const locator = locatorOf(coarse.space);
  const { cellShape, cellCount } = fine.space.mesh;
  // A flow's triangles need not lie within the coarse ones, so it takes more points.
  const order = fine.space.degree + (fine.vector ? 2 : 1);
  const cell = new CellValues(fine.space, quadratureRule(cellShape, order));
  const coarseColumn = new Float64Array(coarse.levels?.length ?? 1);
  const column = new Float64Array(fine.levels?.length ?? 1);
  const integral = { one: 0, coarse: 0, fine: 0, difference: 0 };

  const addPoint = (index: number, q: number): void => {
    const location = locator.locate([cell.coordinates[0][q], cell.coordinates[1][q]], slack);
    if (!location) return;
    const weight = cell.weight[q];
    const coarseShapes = locator.shapesAt(location);
    integral.one += weight;
    fineComponents.forEach((nodal, axis) => {
      readColumn(coarse, coarseComponents[axis], location.cell, coarseShapes, coarseColumn);
      readColumn(fine, nodal, index, cell.value[q], column);
      integral.coarse += weight * meanSquare(coarseColumn, unit);
      integral.fine += weight * meanSquare(column, unit);
      for (let level = 0; level < column.length; level++)
        column[level] -= onFinerLevel(coarseColumn, level, column.length);
      integral.difference += weight * meanSquare(column, unit);
    });
  };

  const cellsPerStep = Math.ceil(WORK_PER_STEP / (cell.pointCount * cell.nodeCount));
  for (let index = 0; index < cellCount; index++) {
    if (index % cellsPerStep === 0) yield progress("assemble", index / cellCount);
    cell.moveTo(index);
    for (let q = 0; q < cell.pointCount; q++) addPoint(index, q);
  }
  if (integral.one === 0) return undefined;
  const rootMean = (square: number): number => unit * Math.sqrt(square / integral.one);
  return {
    coarse: rootMean(integral.coarse),
    fine: rootMean(integral.fine),
    difference: rootMean(integral.difference),
  };
}
