import { length } from "../core/vectors.ts";
import { boxAround, type Point } from "../mesh/domain.ts";
import { crossingShare } from "../problem/subgrid/crossing.ts";
import type { BoundedField } from "../problem/subgrid/field.ts";
import { cut, middleOf, type Piece } from "../problem/subgrid/piece.ts";

// Lengths here are those of the reference cell, whose edge is 1.

/** A chord may stand for the region's edge if it strays from it by no more than this. */
const MAX_SAG = 1e-4;
/** A piece is halved down to this size before its corners are believed that an edge crosses it once, */
const CROSSED_SIZE = 1 / 4;
/** and down to this size before they are believed that none does. */
const UNCROSSED_SIZE = 1 / 64;
/** Around a corner of the region, the halving ends here. */
const MIN_SIZE = 1 / 4096;
/** A corner is tested this far inside its piece, so that an edge through it does no harm. */
const INSET = 1e-9;
const BISECTIONS = 36;

/** A condition, seen from one cell. */
export interface CutCell {
  readonly condition: BoundedField;
  /** The reference cell, and its map to the plane. */
  readonly whole: Piece;
  readonly toPlane: (point: Point) => Point;
}

/**
 * The convex pieces of the reference cell in which the condition holds. Pieces are halved until the
 * region's edge is straight in each, and then clipped along it, so that a straight edge is followed
 * exactly in a triangle or a parallelogram. After `maxPieces`, what is left is judged by its middle.
 */
export function coveredPieces(cell: CutCell, maxPieces: number): Piece[] {
  const covered: Piece[] = [];
  const queue = [cell.whole];
  for (const piece of queue) {
    const { x, y } = boxAround(piece);
    const [width, height] = [x[1] - x[0], y[1] - y[0]];
    const size = Math.max(width, height);
    const isLast = size <= MIN_SIZE || queue.length >= maxPieces;
    const part = coveredPart(cell, piece, size) ?? (isLast ? byMiddle(cell, piece) : undefined);
    if (part) {
      if (part.length >= Math.min(3, piece.length)) covered.push(part);
    } else if (width >= height) {
      queue.push(...cut(piece, 0, (x[0] + x[1]) / 2));
    } else {
      queue.push(...cut(piece, 1, (y[0] + y[1]) / 2));
    }
  }
  return covered;
}

function holdsAt({ condition, toPlane }: CutCell, point: Point): boolean {
  return condition.at(...toPlane(point)) !== 0;
}

function byMiddle(cell: CutCell, piece: Piece): Piece {
  return holdsAt(cell, middleOf(piece)) ? piece : [];
}

function between(from: Point, to: Point, share: number): Point {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** The corners of the covered part, which may be none. Undefined if the piece must be halved first. */
function coveredPart(cell: CutCell, piece: Piece, size: number): Piece | undefined {
  const { condition, toPlane } = cell;
  const inPlane = piece.map(toPlane);
  if (condition.over(boxAround(inPlane)).roughness === 0) return byMiddle(cell, piece);
  if (size > CROSSED_SIZE) return undefined;

  const middle = middleOf(inPlane);
  const tested = inPlane.map((corner) => between(corner, middle, INSET));
  const isInside = tested.map((corner) => condition.at(...corner) !== 0);
  const part: Point[] = [];
  const crossings: Point[] = [];
  piece.forEach((corner, i) => {
    if (isInside[i]) part.push(corner);
    const next = piece.length === 2 ? 1 : (i + 1) % piece.length;
    if (isInside[i] === isInside[next]) return;
    const share = crossingShare(
      (x, y) => condition.at(x, y) !== 0,
      tested[i],
      tested[next],
      BISECTIONS,
    );
    const crossing = between(corner, piece[next], share);
    crossings.push(crossing);
    part.push(crossing);
  });
  if (crossings.length === 0) return size <= UNCROSSED_SIZE ? part : undefined;
  if (piece.length === 2) return part;
  return crossings.length === 2 && followsEdge(cell, crossings[0], crossings[1]) ? part : undefined;
}

/** Whether the condition changes within `MAX_SAG` of the chord's middle. */
function followsEdge(cell: CutCell, from: Point, to: Point): boolean {
  const chord = length(to[0] - from[0], to[1] - from[1]);
  if (chord <= MAX_SAG) return true;
  const [x, y] = between(from, to, 1 / 2);
  const dx = (MAX_SAG * (to[1] - from[1])) / chord;
  const dy = (MAX_SAG * (from[0] - to[0])) / chord;
  return holdsAt(cell, [x + dx, y + dy]) !== holdsAt(cell, [x - dx, y - dy]);
}
