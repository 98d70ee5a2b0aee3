import { InputError } from "../../core/input-error.ts";
import type { Coefficient } from "../../formula/coefficient.ts";
import { pieceIn } from "../../formula/regional.ts";
import type { Point } from "../../mesh/domain.ts";
import { diffusionEntries } from "../diffusion.ts";
import type { ProblemData } from "../problem-data.ts";
import type { FacetPoint, SideFacet } from "./side-facets.ts";

/** A point is moved this share of the way to the middle of its cell, to leave the boundary. */
const NUDGE = 1e-9;

/** A quadrature point of a facet at one moment. */
export interface FacetPlace {
  readonly facet: SideFacet;
  readonly point: FacetPoint;
  readonly time: number;
}

function justInside({ space }: ProblemData, { facet, point }: FacetPlace): Point {
  const { cellNodes, nodesPerCell, coordinates } = space;
  const nodes = cellNodes.subarray(facet.cell * nodesPerCell, (facet.cell + 1) * nodesPerCell);
  const [x, y] = point.at.map((at, axis) => {
    const middle = nodes.reduce((sum, node) => sum + coordinates[axis][node], 0) / nodesPerCell;
    return at + NUDGE * (middle - at);
  });
  return [x, y];
}

/** The solver reads no coefficient on the boundary, so one that has no value there counts as 0. */
function valueAt(coefficient: Coefficient, [x, y]: Point, { time }: FacetPlace): number {
  try {
    return coefficient.at(x, y, time);
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
}

/** w·n */
export function outwardWindAt({ equation, wind }: ProblemData, place: FacetPlace): number {
  const { at, normal } = place.point;
  const isFormula = equation.wind.some(({ dependsOnTime }) => dependsOnTime);
  const [windX, windY] = isFormula
    ? equation.wind.map((component) => valueAt(component, at, place))
    : (wind.at(...at) ?? [0, 0]);
  return windX * normal[0] + windY * normal[1];
}

/** K n, with the diffusivity that the facet's own cell has. */
export function conormalAt(problem: ProblemData, place: FacetPlace): Point {
  const [nx, ny] = place.point.normal;
  const [xx, xy = 0, yy = xx] = diffusionEntries(problem.equation).map((entry) => {
    const piece = pieceIn(entry, problem.space.mesh, place.facet.cell);
    return piece.constant ?? valueAt(piece, justInside(problem, place), place);
  });
  return [xx * nx + xy * ny, xy * nx + yy * ny];
}
