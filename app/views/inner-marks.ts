import { memoized } from "../../src/core/memoized.ts";
import { locatorOf } from "../../src/fem/locator.ts";
import type { Point } from "../../src/mesh/domain.ts";
import { domainSides, namesSide, pointOnSide } from "../../src/mesh/sides.ts";
import { probePoint, type Scenario } from "../../src/scenario/scenario.ts";
import type { Picture } from "../store/results.ts";
import type { ConditionLook } from "../store/theme.ts";
import { conditionLooks } from "./condition-look.ts";
import { regionLoops } from "./region-loops.ts";
import { uiOf } from "./ui-of.ts";

// What a picture shows within the domain, on a map and on a surface alike.

const PIECES_PER_SIDE = 96;

/** A region's outline, or with a look, a line that holds a value. It may leave the domain. */
export interface InnerCurve {
  readonly points: readonly Point[];
  readonly look?: ConditionLook;
}

export function pointSourcePlaces(scenario: Scenario): Point[] {
  const sources = uiOf(scenario).editor.pointSources?.of(scenario) ?? [];
  return sources.map(({ at }) => probePoint(at));
}

/** Divides a curve where it leaves the mesh. */
function piecesWithin({ meshContext: { space } }: Picture, points: readonly Point[]): Point[][] {
  const pieces: Point[][] = [[]];
  for (const point of points) {
    if (locatorOf(space).locate(point)) pieces[pieces.length - 1].push(point);
    else pieces.push([]);
  }
  return pieces.filter(({ length }) => length > 1);
}

/** The first rule wins, so it comes last and lies on top. */
function heldLines(picture: Picture): InnerCurve[] {
  const { scenario } = picture;
  const inner = domainSides(scenario.domain).filter((side) => side.isInner);
  if (inner.length === 0) return [];
  const looks = conditionLooks(scenario);
  return scenario.boundary
    .flatMap(({ on, part: [from, to] = [0, 1] }, rule) =>
      inner
        .filter((side) => namesSide(on, side))
        .map((side) =>
          Array.from({ length: PIECES_PER_SIDE + 1 }, (_, i) =>
            pointOnSide(side, from + ((to - from) * i) / PIECES_PER_SIDE),
          ),
        )
        .flatMap((points) => piecesWithin(picture, points))
        .map((points) => ({ points, look: looks[rule] })),
    )
    .reverse();
}

export const innerCurves = memoized((picture: Picture): InnerCurve[] => {
  const loops = [...regionLoops(picture.meshContext.space.mesh).values()].flat();
  return [...loops.map((loop) => ({ points: [...loop, loop[0]] })), ...heldLines(picture)];
});
