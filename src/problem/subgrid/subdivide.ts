import type { Steps } from "../../core/steps.ts";
import { median, spanOf } from "../../core/vectors.ts";
import { boxAround, type Point } from "../../mesh/domain.ts";
import { spreadCells } from "../../mesh/spread-cells.ts";
import { cutUntilCertain } from "./cutting.ts";
import type { BoundedField } from "./field.ts";
import {
  cellPiece,
  type Cells,
  measureOf,
  middleOf,
  type Piece,
  pointsOf,
  type WeightedPoint,
} from "./piece.ts";
import { isTameThroughout, roughCells } from "./rough-cells.ts";

/** The field's size is estimated from this many cells. */
const SAMPLED_CELLS = 256;
/** Roughness below this share of the field's mean variation is nothing. */
const NEGLIGIBLE = 1e-5;
/** A rule's own samples stand, unless they misplace more than this share of the whole. */
const NOTICEABLE = 2e-3;
/** Where samples already meet the roughness, as in noise, their errors cancel and few cuts serve. */
const MAX_CUTS = { seen: 2000, hidden: 50_000 };
/** What hides is sought for its own sake for this many cuts, however much there is elsewhere. */
const CUTS_FOR_HIDDEN = 1000;

export interface Sample extends WeightedPoint {
  readonly value: number;
}

export interface Subdivision {
  /** For each rough cell, a quadrature rule that follows the field, with the field's values. */
  readonly samples: ReadonlyMap<number, readonly Sample[]>;
  /** Roughly ∫ |f − level| over the mesh. */
  readonly total: number;
  /** A rule's own samples may stand while they misplace no more than this amount. */
  readonly tolerated: number;
  /** Set to the worst place, if the cuts ran out long before the integral was certain. */
  readonly doubtful?: Point;
}

export function integrate(
  samples: readonly Pick<Sample, "weight" | "value">[],
  f = (value: number) => value,
): number {
  return samples.reduce((sum, { weight, value }) => sum + weight * f(value), 0);
}

export function samplesOf(piece: Piece, field: BoundedField): Sample[] {
  return pointsOf(piece).map(({ x, y, weight }) => ({ x, y, weight, value: field.at(x, y) }));
}

/** How much a field varies among a cell's middle and some points just inside its corners. */
function visibleSpread(field: BoundedField, piece: Piece): number {
  const [x, y] = middleOf(piece);
  const inside = piece.map((corner) =>
    field.at(x + 0.98 * (corner[0] - x), y + 0.98 * (corner[1] - y)),
  );
  return spanOf([field.at(x, y), ...inside]);
}

/**
 * Cuts the cells in which a field is rough into pieces, until its integral is certain. `level` is a
 * background that does not count toward the total.
 */
export function* subdivide(mesh: Cells, field: BoundedField, level = 0): Steps<Subdivision> {
  const samples = new Map<number, Sample[]>();
  const nothing = { samples, total: 0, tolerated: 0 };
  if (isTameThroughout(mesh, field.leniently)) return nothing;
  const spread = spreadCells(mesh.cellCount, SAMPLED_CELLS, Math.SQRT2).map((cell) => {
    const piece = cellPiece(mesh, cell);
    return { cell, weight: measureOf(piece), value: field.at(...middleOf(piece)) };
  });
  const typical = median(Float64Array.from(spread, ({ value }) => value));
  const variation =
    integrate(spread, (value) => Math.abs(value - typical)) / integrate(spread, () => 1);
  if (roughCells(mesh, field.leniently, NEGLIGIBLE * variation).length === 0) return nothing;

  const rough = roughCells(mesh, field, NEGLIGIBLE * variation).map((cell) => {
    samples.set(cell, []);
    const piece = cellPiece(mesh, cell);
    const visible = visibleSpread(field, piece);
    return {
      cell,
      piece,
      level,
      visible,
      hides: field.over(boxAround(piece)).roughness > 4 * visible,
    };
  });
  const tame = spread.filter(({ cell }) => !samples.has(cell));
  const inTame =
    (integrate(tame, (value) => Math.abs(value - level)) * mesh.cellCount) / spread.length;
  const seen = yield* cutUntilCertain(
    field,
    rough.filter(({ hides }) => !hides),
    MAX_CUTS.seen,
    () => inTame,
  );
  const besideHidden = inTame + seen.amount;
  // Upwind of a large source, or on an ambient level, a small one is all that shows.
  const hiding = rough.filter(({ hides }) => hides);
  const hidden = yield* cutUntilCertain(
    field,
    hiding.map((cell) => ({ ...cell, level: field.at(...middleOf(cell.piece)) })),
    MAX_CUTS.hidden,
    (cuts) => besideHidden * (cuts < CUTS_FOR_HIDDEN ? 1e-6 : 1),
  );

  for (const leaf of seen.leaves.concat(hidden.leaves))
    samples.get(leaf.of.cell)?.push(...samplesOf(leaf.piece, field));
  const wasHidden = hiding.some(({ cell, visible }) => {
    const values = samples.get(cell)?.map(({ value }) => value) ?? [];
    return spanOf(values) > 4 * visible + NEGLIGIBLE * variation;
  });
  const total = besideHidden + hidden.amount;
  const doubtful = seen.doubtful ?? hidden.doubtful;
  return {
    samples,
    total,
    tolerated: NOTICEABLE * (wasHidden ? hidden.amount : total),
    doubtful: doubtful && middleOf(doubtful.piece),
  };
}
