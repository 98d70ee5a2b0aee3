import { length } from "../../core/vectors.ts";
import { findBreaks, piecesBetween } from "../../formula/breaks.ts";
import { isOnAxis } from "../../mesh/axis.ts";
import { type Box, boxAround, type Point, type Range } from "../../mesh/domain.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { fractionAlongSide, namesSide, type Side } from "../../mesh/sides.ts";
import { NO_RULE, type Place, ruleCovers } from "../rule-placement.ts";
import { type BoundedField, boundedField } from "./field.ts";

/** A facet's data are followed through this many pieces; a condition through fewer. */
const MAX_DATA_BREAKS = 400;
const MAX_CONDITION_BREAKS = 8;
/** A condition that cannot be bounded along a facet is read in this many equal pieces. */
const EVEN_PIECES = 16;
/** A condition such as x < 1e-9 also holds on a sliver of the next side. That is not meant. */
const SLIVER = 1e-5;

/** A straight boundary edge, along which a fraction runs from 0 to 1. */
export class Edge {
  readonly from: Point;
  readonly to: Point;

  constructor({ coordinates: [x, y], boundary }: Mesh, facet: number) {
    const [first, last] = boundary.vertices.subarray(2 * facet, 2 * facet + 2);
    this.from = [x[first], y[first]];
    this.to = [x[last], y[last]];
  }

  get length(): number {
    return length(this.to[0] - this.from[0], this.to[1] - this.from[1]);
  }

  /** The axis that it runs along, if any. */
  get axis(): 0 | 1 | undefined {
    if (this.from[1] === this.to[1]) return 0;
    return this.from[0] === this.to[0] ? 1 : undefined;
  }

  at(fraction: number): Point {
    const { from, to } = this;
    return [from[0] + fraction * (to[0] - from[0]), from[1] + fraction * (to[1] - from[1])];
  }

  box(from = 0, to = 1): Box {
    return boxAround([this.at(from), this.at(to)]);
  }

  /** The fractions that cut it into pieces on which the field is tame. */
  breaksOf(field: BoundedField, maxCount = MAX_DATA_BREAKS): number[] {
    const greatest = field.over(this.box()).roughness;
    if (greatest === 0) return [];
    const negligible = Number.isFinite(greatest) ? 1e-7 * greatest : 0;
    const found = findBreaks(
      ({ min, max }) => field.over(this.box(min, max)).roughness > negligible,
      0,
      1,
      maxCount,
    );
    return found ?? Array.from({ length: EVEN_PIECES - 1 }, (_, i) => (i + 1) / EVEN_PIECES);
  }
}

/** A part of a facet, and the first rule that covers it. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly rule: number;
}

/** The facets along which the rule changes, each as its stretches. */
export function sharedFacets(
  mesh: Mesh,
  sides: readonly Side[],
  rules: readonly Place[],
): Map<number, Stretch[]> {
  const shared = new Map<number, Stretch[]>();
  if (mesh.dimension === 1 || !rules.some(({ where, part }) => where ?? part)) return shared;
  const conditions = rules.map(({ where }) => where && boundedField(where));
  const rulesOfSide = sides.map((side) =>
    [...rules.keys()].filter((i) => namesSide(rules[i].on, side)),
  );
  for (let facet = 0; facet < mesh.boundary.count; facet++) {
    if (isOnAxis(mesh, facet)) continue;
    const side = sides[mesh.boundary.side[facet]];
    const candidates = rulesOfSide[mesh.boundary.side[facet]];
    const edge = new Edge(mesh, facet);
    const breaks = candidates.flatMap((i) => [
      ...(conditions[i] ? edge.breaksOf(conditions[i], MAX_CONDITION_BREAKS) : []),
      ...(rules[i].part ? endsOfPart(edge, side, rules[i].part) : []),
    ]);
    if (breaks.length === 0) continue;
    const stretches = piecesBetween(0, 1, breaks)
      .filter(([from, to]) => to - from > SLIVER || (from > 0 && to < 1))
      .map(([from, to]) => {
        const middle = edge.at((from + to) / 2);
        const rule = candidates.find((i) => ruleCovers(rules[i], side, ...middle)) ?? NO_RULE;
        return { from, to, rule };
      });
    if (stretches.some(({ rule }) => rule !== stretches[0].rule)) shared.set(facet, stretches);
  }
  return shared;
}

/** Measured from just inside the edge, because a circle's fraction wraps around at a vertex. */
function endsOfPart(edge: Edge, side: Side, part: Range): number[] {
  const [early, late] = [0.25, 0.75].map((share) => fractionAlongSide(side, ...edge.at(share)));
  const ends = part.map((fraction) => 0.25 + (0.5 * (fraction - early)) / (late - early));
  // On a chord, the angle does not grow quite evenly.
  const margin = side.kind === "circle" ? 0.02 : SLIVER;
  return ends.filter((end) => end > margin && end < 1 - margin);
}
