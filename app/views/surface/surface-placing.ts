import { clamp } from "../../../src/core/vectors.ts";
import { boxSize, type Point } from "../../../src/mesh/domain.ts";
import type { Placing } from "../marks/placing.ts";
import type { Plot } from "../plot.ts";
import { pinAt, valueAtPin } from "./curves.ts";
import { floorOf, levelOf, type ModelPoint } from "./model.ts";
import { pick } from "./pick.ts";
import type { Projection } from "./projection.ts";

/** The point of the surface above a point of the plane; outside the domain, that of the floor. */
export function raised({ space, box, values, heights }: Plot, point: Point): ModelPoint {
  const { toModelX, toModelY } = floorOf(box);
  const pin = pinAt(space, point);
  const level = pin ? levelOf(heights, valueAtPin(pin, values)) : 0;
  return [toModelX(point[0]), toModelY(point[1]), clamp(level || 0, 0, 1)];
}

export function placingOnSurface(plot: Plot, projection: Projection): Placing {
  const floor = floorOf(plot.box);
  return {
    width: projection.size.width,
    toScreen: (point) => projection.toScreen(raised(plot, point)),
    toDomain(at) {
      const seen = pick(plot, projection, at);
      return seen && floor.toDomain(seen);
    },
    across(point, normal) {
      const onRim = raised(plot, point);
      const [x, y] = point.map((part, axis) => part + boxSize(plot.box) * normal[axis]);
      const at = projection.toScreen(onRim);
      const beyond = projection.toScreen([floor.toModelX(x), floor.toModelY(y), onRim[2]]);
      return { at, outward: { left: beyond.left - at.left, top: beyond.top - at.top } };
    },
  };
}
