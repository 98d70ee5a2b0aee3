import { progress, type Steps } from "../../core/steps.ts";
import { type Box, boxAround, boxSize } from "../../mesh/domain.ts";
import { MaxHeap } from "../../mesh/unstructured/max-heap.ts";
import type { BoundedField } from "./field.ts";
import { cut, measureOf, middleOf, type Piece } from "./piece.ts";

const CUTS_PER_STEP = 1000;
/** A piece is not cut below this share of its cell. */
const FINEST = 1e-9;
/** With a doubt of this many times the amount, too few samples have met the feature to measure it. */
const MAX_DOUBT = 20;

export interface RoughCell {
  readonly cell: number;
  readonly piece: Piece;
  /** A background that does not count toward the amount. */
  readonly level: number;
}

export interface Leaf {
  readonly of: RoughCell;
  readonly piece: Piece;
  readonly box: Box;
  /** Roughness times measure: a bound on what a rule can miss. */
  readonly doubt: number;
  /** Roughly ∫ |f − level|. */
  readonly amount: number;
}

/**
 * The doubt that may remain, as a share of the amount. Jumps along an axis and smooth spikes meet a
 * tight bound in a few cuts. Along a curve the bound falls slowly, but the errors mostly cancel.
 */
function allowedDoubt(cuts: number): number {
  return Math.min(0.15, 1e-6 + (cuts / 1500) ** 2);
}

/**
 * Cuts cells into pieces, always the most doubtful piece first, until their amount is certain.
 * `elsewhere` is a further amount that the doubt is measured against, after so many cuts.
 * `doubtful` is set if the cuts ran out long before that.
 */
export function* cutUntilCertain(
  field: BoundedField,
  cells: readonly RoughCell[],
  maxCuts: number,
  elsewhere: (cuts: number) => number,
): Steps<{ leaves: Leaf[]; amount: number; doubtful?: Leaf }> {
  const leaves: Leaf[] = [];
  const open = new MaxHeap<Leaf>();
  let amount = 0;
  let tooFine: Leaf | undefined;
  const place = (leaf: Leaf): void => {
    amount += leaf.amount;
    if (leaf.doubt > 0) open.push(leaf, leaf.doubt);
    else leaves.push(leaf);
  };
  for (const cell of cells) place(leafOf(field, cell, cell.piece));
  const doubtLeft = (): number => (open.size > 0 ? open.topPriority * open.size : 0);
  for (let cuts = 1; cuts <= maxCuts; cuts++) {
    if (doubtLeft() <= allowedDoubt(cuts) * (amount + elsewhere(cuts))) break;
    if (cuts % CUTS_PER_STEP === 0) yield progress("assemble", cuts / maxCuts);
    const leaf = open.pop();
    amount = Math.max(0, amount - leaf.amount);
    const halves = halve(field, leaf);
    if (!halves) tooFine ??= leaf;
    (halves ?? [{ ...leaf, doubt: 0 }]).forEach(place);
  }

  // Without any amount, what could not be cut further was all there is: a line or a point.
  const total = amount + elsewhere(maxCuts);
  const isDoubtful = doubtLeft() > MAX_DOUBT * total || total === 0;
  const left = Array.from({ length: open.size }, () => open.pop());
  const doubtful = isDoubtful ? (left.at(0) ?? tooFine) : undefined;
  return { leaves: leaves.concat(left), amount, doubtful };
}

function leafOf(field: BoundedField, of: RoughCell, piece: Piece): Leaf {
  const box = boxAround(piece);
  const measure = measureOf(piece);
  // Near a pole the larger piece should still come first.
  const roughness = Math.min(field.over(box).roughness, 1e200);
  const amount = Math.abs(field.at(...middleOf(piece)) - of.level) * measure;
  return { of, piece, box, doubt: roughness * measure, amount };
}

/** Cuts across the axis along which the field is far rougher, or else across the longer edge. */
function halve(field: BoundedField, { of, piece, box: { x, y } }: Leaf): Leaf[] | undefined {
  const [middleX, middleY] = [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2];
  const alongX = field.over({ x, y: [middleY, middleY] }).roughness;
  const alongY = field.over({ x: [middleX, middleX], y }).roughness;
  const isUneven = Math.max(alongX, alongY) > 4 * Math.min(alongX, alongY);
  const cutsX = isUneven ? alongX > alongY : x[1] - x[0] >= y[1] - y[0];
  const [[from, to], middle] = cutsX ? [x, middleX] : [y, middleY];
  const finest = FINEST * boxSize(boxAround(of.piece));
  if (to - from <= finest || middle <= from || middle >= to) return undefined;
  return cut(piece, cutsX ? 0 : 1, middle).map((half) => leafOf(field, of, half));
}
