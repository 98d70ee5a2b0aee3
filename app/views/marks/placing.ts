import { clamp } from "../../../src/core/vectors.ts";
import { locatorOf } from "../../../src/fem/locator.ts";
import type { Point } from "../../../src/mesh/domain.ts";
import type { AxesBox, AxisScale } from "../Axes.tsx";
import type { Plot } from "../plot.ts";
import type { Plane, ScreenPoint } from "../plane/plane.ts";

/** How the domain lies in a pane, be that a map, a surface or a graph. */
export interface Placing {
  /** The pane's. */
  readonly width: number;
  toScreen(point: Point): ScreenPoint;
  /** Undefined if nothing of the domain is seen there. */
  toDomain(at: ScreenPoint): Point | undefined;
  /** The same as `toScreen` for a point of the domain's outline, and where its normal points. */
  across(point: Point, normal: Point): { at: ScreenPoint; outward: ScreenPoint };
}

export function placingOnMap({ size, toScreen, toWorld }: Plane): Placing {
  return {
    width: size.width,
    toScreen,
    toDomain: toWorld,
    across: (point, [x, y]) => ({ at: toScreen(point), outward: { left: x, top: -y } }),
  };
}

/** A probe rides on the graph. The fluxes stand at half the height, where a layer leaves room. */
export function placingOnGraph(
  { space, values }: Plot,
  width: number,
  { top, bottom }: AxesBox,
  x: AxisScale,
  y: AxisScale,
): Placing {
  return {
    width,
    toScreen([at]) {
      const value = locatorOf(space).sample(values, [at]);
      return { left: x.toPixel(at), top: clamp(y.toPixel(value) || bottom, top, bottom) };
    },
    toDomain: ({ left }) => [x.toValue(left), 0],
    across: ([at], [outward]) => ({
      at: { left: x.toPixel(at), top: (top + bottom) / 2 },
      outward: { left: outward, top: 0 },
    }),
  };
}
