import type { Point } from "../../../../src/mesh/domain.ts";
import type { Plot } from "../../../views/plot.ts";
import { rangeOf } from "../../../views/plot-ranges.ts";
import { seamsOf, shortestOffset } from "../../../../src/mesh/periodic.ts";

/** Entries below this share of the row's largest are rounding. */
const ROUNDING = 1e-11;
/** So is a whole row below this share of the matrix, as where the wind is still and k = 0. */
const EMPTY_ROW = 1e-14;

export interface RowEntry {
  /** From the row's own node to this entry's. */
  readonly offset: Point;
  readonly value: number;
  readonly isDiagonal: boolean;
  /** A positive entry off the diagonal, or a diagonal that is not positive. */
  readonly breaksPrinciple: boolean;
}

export interface MatrixRow {
  readonly position: Point;
  readonly isDirichlet: boolean;
  readonly entries: readonly RowEntry[];
}

/**
 * A node's equation, Σⱼ aᵢⱼ uⱼ = bᵢ. If the diagonal is positive and no other entry is, uᵢ is a
 * weighted mean of its neighbors and cannot be a new extreme: the discrete maximum principle.
 */
export function matrixRow({ picture, space }: Plot, node: number): MatrixRow | undefined {
  if (!picture.inside) return undefined;
  const { matrix, dofOfNode, isDirichlet } = picture.inside;
  const { domain } = picture.scenario;
  const row = dofOfNode[node];
  const [first, end] = matrix.pattern.rowStart.subarray(row, row + 2);
  const values = matrix.values.subarray(first, end);
  const largest = Math.max(...values.map(Math.abs));
  const isEmpty = largest <= EMPTY_ROW * rangeOf(matrix.values).max;
  const noise = isEmpty ? largest : ROUNDING * largest;
  const seams = seamsOf(domain);
  const placeOf = (of: number): Point => [space.coordinates[0][of], space.coordinates[1][of]];
  const entries = Array.from(matrix.pattern.columns.subarray(first, end), (column, i): RowEntry => {
    const other = seams.length === 0 ? column : dofOfNode.indexOf(column);
    const value = Math.abs(values[i]) <= noise ? 0 : values[i];
    const isDiagonal = column === row;
    return {
      offset: shortestOffset(seams, placeOf(node), placeOf(other)),
      value,
      isDiagonal,
      breaksPrinciple: !isEmpty && (isDiagonal ? value <= 0 : value > 0),
    };
  });
  return {
    position: placeOf(node),
    isDirichlet: isDirichlet[row] === 1,
    entries,
  };
}
