import type { Domain } from "../domain.ts";
import { visibleCurves } from "./visible-curves.ts";

/** A visible part of a side. */
export interface OutlinePiece {
  /** An index into `domainSides(domain)`. */
  readonly side: number;
  /** Fractions along that side, as in `pointOnSide`: 0 ≤ from < to ≤ 1. */
  readonly from: number;
  readonly to: number;
  /** When walking from `from` to `to`. */
  readonly domainOnLeft: boolean;
}

/**
 * The parts of the sides that bound the domain once its shapes are united or cut out in order,
 * sorted by side and fraction. Where sides coincide, the later shape's is the visible one.
 * Throws an `InputError` that marks the place when the geometry is bad.
 */
export function domainOutline(domain: Domain): OutlinePiece[] {
  if (domain.kind === "imported") {
    return domain.sides.flatMap(({ inner }, side) =>
      inner ? [] : [{ side, from: 0, to: 1, domainOnLeft: true }],
    );
  }
  const pieces: OutlinePiece[] = [];
  for (const curve of visibleCurves(domain).curves) {
    const { side, from, to, domainOnLeft } = curve;
    if (curve.fromNode === curve.toNode) {
      pieces.push({ side, from: 0, to: 1, domainOnLeft });
      continue;
    }
    // An arc that passes its circle's fraction 0 makes two pieces.
    pieces.push({ side, from, to: Math.min(to, 1), domainOnLeft });
    pieces.push({ side, from: Math.max(from - 1, 0), to: to - 1, domainOnLeft });
  }
  return pieces
    .filter(({ from, to }) => to - from > 4 * Number.EPSILON)
    .sort((a, b) => a.side - b.side || a.from - b.from);
}
