/** Gives the two ends of each seam of a periodic domain the same vertices. */
import { intervalAt } from "../../core/vectors.ts";
import { fractionAt, pointAt } from "../outline/side-geometry.ts";
import type { Curve } from "../outline/visible-curves.ts";
import { endOfSide, type Seam } from "../periodic.ts";
import type { BoundaryEdge } from "./boundary-polygon.ts";
import type { DividedCurve } from "./curve-division.ts";

/** How far along the seam a fraction of a curve lies. */
function placeOn(seam: Seam, { geometry }: Curve, fraction: number): number {
  return pointAt(geometry, fraction)[1 - seam.axis];
}

function sortedApart(places: readonly number[], tolerance: number): number[] {
  const sorted = places.toSorted((a, b) => a - b);
  return sorted.filter((place, i) => i === 0 || place - sorted[i - 1] > tolerance);
}

/** Places between two stops, as dense as the densest of the divisions is at each. */
function divideLikeFinest(divisions: readonly number[][], from: number, to: number): number[] {
  const inner = divisions.flat().filter((place) => place > from && place < to);
  const breaks = sortedApart([from, ...inner, to], 0);
  const counts = [0];
  for (let i = 1; i < breaks.length; i++) {
    const middle = (breaks[i - 1] + breaks[i]) / 2;
    const lengths = divisions.map((places) => {
      const edge = intervalAt(places, middle);
      return places[edge + 1] - places[edge];
    });
    counts.push(counts[i - 1] + (breaks[i] - breaks[i - 1]) / Math.min(...lengths));
  }
  const total = counts[counts.length - 1];
  const edgeCount = Math.max(1, Math.round(total));
  return Array.from({ length: edgeCount - 1 }, (_, edge) => {
    const count = (total * (edge + 1)) / edgeCount;
    const row = intervalAt(counts, count);
    const share = (count - counts[row]) / (counts[row + 1] - counts[row]);
    return breaks[row] + share * (breaks[row + 1] - breaks[row]);
  });
}

/** Divides the curves on a seam anew. A corner at one end becomes a vertex at the other. */
export function matchDivisions(divided: readonly DividedCurve[], seam: Seam): void {
  const { tolerance } = seam;
  const onSeam = divided.filter(({ curve }) => endOfSide(seam, curve.geometry) >= 0);
  const divisions = onSeam.map(({ curve, fractions }) =>
    fractions.map((fraction) => placeOn(seam, curve, fraction)).sort((a, b) => a - b),
  );
  const spans = divisions.map((places) => [places[0], places[places.length - 1]]);
  const stops = sortedApart(spans.flat(), tolerance);
  const shared = stops.slice(1).flatMap((to, i) => {
    const middle = (stops[i] + to) / 2;
    const here = divisions.filter((_, k) => spans[k][0] < middle && middle < spans[k][1]);
    return here.length === 0 ? [] : [...divideLikeFinest(here, stops[i], to), to];
  });
  onSeam.forEach((entry, k) => {
    const { geometry, from, to } = entry.curve;
    const inner = shared
      .filter((place) => place > spans[k][0] + tolerance && place < spans[k][1] - tolerance)
      .map((place) =>
        seam.axis === 0
          ? fractionAt(geometry, seam.ends[0], place)
          : fractionAt(geometry, place, seam.ends[0]),
      );
    entry.fractions = [from, ...inner.sort((a, b) => a - b), to];
  });
}

/** The edges on a seam that must be halved, because the edge which they face has been. */
export function edgesToHalve(edges: readonly BoundaryEdge[], seam: Seam): number[] {
  const middleOf = ({ curve, start, end }: BoundaryEdge) => placeOn(seam, curve, (start + end) / 2);
  const ends = edges.map(({ curve }) => endOfSide(seam, curve.geometry));
  const vertices = [0, 1].map((end) =>
    edges
      .flatMap(({ curve, start }, i) => (ends[i] === end ? [placeOn(seam, curve, start)] : []))
      .sort((a, b) => a - b),
  );
  return [...edges.keys()].filter((i) => {
    if (ends[i] < 0) return false;
    const [facing, middle] = [vertices[1 - ends[i]], middleOf(edges[i])];
    const before = intervalAt(facing, middle);
    return facing.slice(before, before + 2).some((at) => Math.abs(at - middle) <= seam.tolerance);
  });
}
