import { InputError } from "../core/input-error.ts";
import type { Point } from "./domain.ts";
import type { BoundaryFacets, Mesh } from "./mesh.ts";
import { fractionAt, pointAt } from "./outline/side-geometry.ts";
import type { Side } from "./sides.ts";
import { cellQuality } from "./unstructured/smoothing.ts";

/** A new vertex amid an edge on a circle, and one of the four cells that the edge's cell became. */
interface Move {
  readonly vertex: number;
  readonly onChord: Point;
  readonly onCircle: Point;
  readonly cell: number;
}

/** Facets come in pairs, and the first of a pair ends at the new vertex. */
function movesOn(
  { coordinates: [x, y] }: Mesh,
  facets: BoundaryFacets,
  sides: readonly Side[],
): Move[] {
  const moves: Move[] = [];
  for (let facet = 0; facet < facets.count; facet += 2) {
    const side = sides[facets.side[facet]];
    if (side.kind !== "circle") continue;
    const vertex = facets.vertices[2 * facet + 1];
    const onChord: Point = [x[vertex], y[vertex]];
    const onCircle = pointAt(side, fractionAt(side, ...onChord));
    moves.push({ vertex, onChord, onCircle, cell: facets.cell[facet] });
  }
  return moves;
}

/**
 * Moves the new vertices of a halved mesh onto their circles. The outlines of regions may meet in
 * slivers that no mesh size widens, so with regions a vertex that would fold a cell stays on its chord.
 */
export function moveOntoCircles(fine: Mesh, sides: readonly Side[]): void {
  const { boundary, lines } = fine;
  const [x, y] = fine.coordinates;
  const folds = ({ cell }: Move): boolean =>
    [0, 1, 2, 3].some((child) => !(cellQuality(fine, cell - (cell % 4) + child) > 0));
  let moves = (lines ? [boundary, lines] : [boundary]).flatMap((on) => movesOn(fine, on, sides));
  for (const { vertex, onCircle } of moves) [x[vertex], y[vertex]] = onCircle;

  // A vertex that goes back may fold the cell on its other hand, which then straightens too.
  for (let folding = moves.filter(folds); folding.length > 0; folding = moves.filter(folds)) {
    if (!lines) {
      const reason =
        "the first mesh is so coarse that a cell folds as it follows a circle; use fewer refinements, or a smaller size";
      throw new InputError("mesh.refinements", reason, { point: folding[0].onCircle });
    }
    for (const { vertex, onChord } of folding) [x[vertex], y[vertex]] = onChord;
    moves = moves.filter((move) => !folding.includes(move));
  }
}
