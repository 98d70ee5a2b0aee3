import { progress, type Steps } from "../../core/steps.ts";
import { boxAround, boxSize, type Point } from "../../mesh/domain.ts";
import { MaxHeap } from "../../mesh/unstructured/max-heap.ts";
import type { BoundedField } from "./field.ts";
import {
  cellPiece,
  type Cells,
  cut,
  measureOf,
  middleOf,
  type Piece,
  pointsOf,
  type WeightedPoint,
} from "./piece.ts";
import { isTameThroughout, roughCells } from "./rough-cells.ts";

const MAX_CUTS = 50_000;
const CUTS_PER_STEP = 1000;
/** The field's size is estimated from this many cells. */
const SAMPLED_CELLS = 256;
/** Roughness below this share of the field's mean size is nothing. */
const NEGLIGIBLE = 1e-5;
/** A piece is not cut below this share of its cell. */
const FINEST = 1e-9;
/** With a doubt of this many times the total, too few samples have met the feature to measure it. */
const MAX_DOUBT = 20;

export interface Sample extends WeightedPoint {
  readonly value: number;
}

export interface Subdivision {
  /** For each rough cell, a quadrature rule that follows the field, with the field's values. */
  readonly samples: ReadonlyMap<number, readonly Sample[]>;
  /** Roughly ∫ |f − level| over the mesh. */
  readonly total: number;
  /** Set to the worst place, if the cuts ran out long before the integral was certain. */
  readonly doubtful?: Point;
}

interface Leaf {
  readonly cell: number;
  readonly piece: Piece;
  readonly finestSize: number;
  /** Roughness times measure: a bound on what a rule can miss. */
  readonly doubt: number;
}

/**
 * The doubt that may remain, as a share of the total. Jumps along an axis and smooth spikes meet a
 * tight bound in a few cuts. Along a curve the bound falls slowly, but the errors mostly cancel.
 */
function allowedDoubt(cuts: number): number {
  return Math.min(0.05, 1e-6 + (cuts / 3000) ** 2);
}

export function integrate(samples: readonly Sample[], f = (value: number) => value): number {
  return samples.reduce((sum, { weight, value }) => sum + weight * f(value), 0);
}

export function samplesOf(piece: Piece, field: BoundedField): Sample[] {
  return pointsOf(piece).map(({ x, y, weight }) => ({ x, y, weight, value: field.at(x, y) }));
}

/** Cells spread over the mesh. Equal strides could all fall in one column of a grid. */
function spreadCells({ cellCount }: Cells): number[] {
  const count = Math.min(cellCount, SAMPLED_CELLS);
  const jitter = (sample: number): number => (sample * Math.SQRT2) % 1;
  return Array.from({ length: count }, (_, i) => Math.floor(((i + jitter(i)) * cellCount) / count));
}

/**
 * Cuts the cells in which a field is rough into pieces, always the most doubtful piece first, until
 * its integral is certain. `level` is a background that does not count toward the total.
 */
export function* subdivide(mesh: Cells, field: BoundedField, level = 0): Steps<Subdivision> {
  const samples = new Map<number, Sample[]>();
  if (isTameThroughout(mesh, field)) return { samples, total: 0 };
  const amountIn = (piece: Piece): number =>
    Math.abs(field.at(...middleOf(piece)) - level) * measureOf(piece);
  const sumOver = (cells: number[], of: (piece: Piece) => number): number =>
    cells.reduce((sum, cell) => sum + of(cellPiece(mesh, cell)), 0);
  const spread = spreadCells(mesh);
  const meanSize = sumOver(spread, amountIn) / sumOver(spread, measureOf);
  const cells = roughCells(mesh, field, NEGLIGIBLE * meanSize);
  for (const cell of cells) samples.set(cell, []);
  const tame = spread.filter((cell) => !samples.has(cell));
  let total = (sumOver(tame, amountIn) * mesh.cellCount) / spread.length;

  const doubtful = new MaxHeap<Leaf>();
  const settle = ({ cell, piece }: Leaf) => samples.get(cell)?.push(...samplesOf(piece, field));
  const place = (leaf: Leaf): void => {
    total += amountIn(leaf.piece);
    if (leaf.doubt > 0) doubtful.push(leaf, leaf.doubt);
    else settle(leaf);
  };
  for (const cell of cells) {
    const piece = cellPiece(mesh, cell);
    place(leafOf(field, { cell, finestSize: FINEST * boxSize(boxAround(piece)) }, piece));
  }
  let tooFine: Leaf | undefined;
  const doubtLeft = (): number => (doubtful.size > 0 ? doubtful.topPriority * doubtful.size : 0);
  for (let cuts = 1; cuts <= MAX_CUTS && doubtLeft() > allowedDoubt(cuts) * total; cuts++) {
    if (cuts % CUTS_PER_STEP === 0) yield progress("assemble", cuts / MAX_CUTS);
    const leaf = doubtful.pop();
    total = Math.max(0, total - amountIn(leaf.piece));
    const halves = halve(field, leaf);
    if (halves) halves.forEach(place);
    else place({ ...leaf, doubt: 0 });
    if (!halves) tooFine ??= leaf;
  }

  // Without any amount, what could not be cut further was all there is: a line or a point.
  const isDoubtful = doubtLeft() > MAX_DOUBT * total || total === 0;
  const left = Array.from({ length: doubtful.size }, () => doubtful.pop());
  left.forEach(settle);
  const worst = isDoubtful ? (left.at(0) ?? tooFine) : undefined;
  return { samples, total, doubtful: worst && middleOf(worst.piece) };
}

function leafOf(
  field: BoundedField,
  { cell, finestSize }: Pick<Leaf, "cell" | "finestSize">,
  piece: Piece,
): Leaf {
  // Near a pole the larger piece should still come first.
  const roughness = Math.min(field.over(boxAround(piece)).roughness, 1e200);
  return { cell, finestSize, piece, doubt: roughness * measureOf(piece) };
}

/** Cuts across the axis along which the field is far rougher, or else across the longer edge. */
function halve(field: BoundedField, leaf: Leaf): Leaf[] | undefined {
  const { x, y } = boxAround(leaf.piece);
  const [middleX, middleY] = [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2];
  const alongX = field.over({ x, y: [middleY, middleY] }).roughness;
  const alongY = field.over({ x: [middleX, middleX], y }).roughness;
  const isUneven = Math.max(alongX, alongY) > 4 * Math.min(alongX, alongY);
  const cutsX = isUneven ? alongX > alongY : x[1] - x[0] >= y[1] - y[0];
  const [[from, to], middle] = cutsX ? [x, middleX] : [y, middleY];
  if (to - from <= leaf.finestSize || middle <= from || middle >= to) return undefined;
  return cut(leaf.piece, cutsX ? 0 : 1, middle).map((piece) => leafOf(field, leaf, piece));
}
