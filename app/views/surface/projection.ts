import { clamp } from "../../../src/core/vectors.ts";
import type { Orbit } from "../../../src/scenario/view.ts";
import type { Size } from "../../controls/use-size.ts";
import type { AxesBox } from "../Axes.tsx";
import type { ScreenPoint } from "../plane/plane.ts";
import type { ModelPoint } from "./model.ts";

const RADIANS_PER_DEGREE = Math.PI / 180;
/** Up to this elevation the plot keeps its size. Above it, a low pane may have to shrink it. */
const FITTED_ELEVATION = 34 * RADIANS_PER_DEGREE;
/** The vertical axis grows with the pane, between these shares of the floor's diagonal. */
const SHORTEST_AXIS = 0.46;
const TALLEST_AXIS = 0.95;
/** From any lower, a pixel would stand for a long way across the floor. */
const MIN_TILT = 0.1;

export type Direction = readonly [number, number, number];

/** An orthographic camera: equal lengths look equal everywhere, so the axes can be read off. */
export interface Projection {
  readonly size: Size;
  /** Where the middle of the plot lies before any pan. */
  readonly home: ScreenPoint;
  /** The floor's diagonal, in pixels. */
  readonly scale: number;
  /** The vertical axis, as a share of the floor's diagonal. */
  readonly tallness: number;
  /** Unit vectors: to the right of the screen, up the screen, and along the floor to the viewer. */
  readonly right: Direction;
  readonly up: Direction;
  readonly front: Direction;
  toScreen(point: ModelPoint): ScreenPoint;
  /** Grows toward the viewer, in pixels. */
  nearness(point: ModelPoint): number;
  /** The point of the given level that is seen at a place of the screen. */
  toModel(at: ScreenPoint, level: number): ModelPoint;
}

/**
 * Fits the cylinder that the plot sweeps out as it turns, so that turning never changes its size.
 * With diameter 1 and height h, seen from the elevation e, it is 1 wide and sin e + h cos e high.
 */
function fitCylinder(
  frame: AxesBox,
  elevation: number,
  given?: number,
): { scale: number; tallness: number } {
  const width = Math.max(1, frame.right - frame.left);
  const height = Math.max(1, frame.bottom - frame.top);
  const filling = (height / width - Math.sin(FITTED_ELEVATION)) / Math.cos(FITTED_ELEVATION);
  const tallness = given ?? clamp(filling, SHORTEST_AXIS, TALLEST_AXIS);
  const worst = Math.min(Math.max(elevation, FITTED_ELEVATION), Math.atan(1 / tallness));
  const scale = Math.min(width, height / (Math.sin(worst) + tallness * Math.cos(worst)));
  return { scale, tallness };
}

/**
 * At zoom 1 the plot fills `frame`, the part of the pane inside the labels. A vertical axis that is
 * a length has its `trueTallness`; any other is as tall as suits the pane.
 */
export function createProjection(
  size: Size,
  frame: AxesBox,
  orbit: Orbit,
  trueTallness?: number,
): Projection {
  const azimuth = (orbit.azimuth % 360) * RADIANS_PER_DEGREE;
  const elevation = clamp(orbit.elevation, 0, 90) * RADIANS_PER_DEGREE;
  const fit = fitCylinder(frame, elevation, trueTallness);
  const { tallness } = fit;
  const scale = fit.scale * orbit.zoom;

  const [sine, cosine] = [Math.sin(elevation), Math.cos(elevation)];
  const front: Direction = [Math.cos(azimuth), Math.sin(azimuth), 0];
  const right: Direction = [-front[1], front[0], 0];
  const up: Direction = [-sine * front[0], -sine * front[1], cosine];
  const toViewer: Direction = [cosine * front[0], cosine * front[1], sine];
  const pixelsAlong = (direction: Direction, [x, y, level]: ModelPoint): number =>
    scale * (direction[0] * x + direction[1] * y + direction[2] * tallness * (level - 0.5));

  const home = { left: (frame.left + frame.right) / 2, top: (frame.top + frame.bottom) / 2 };
  const left = home.left + orbit.pan[0] * size.height;
  const top = home.top - orbit.pan[1] * size.height;
  return {
    size,
    home,
    scale,
    tallness,
    right,
    up,
    front,
    toScreen: (point) => ({
      left: left + pixelsAlong(right, point),
      top: top - pixelsAlong(up, point),
    }),
    nearness: (point) => pixelsAlong(toViewer, point),
    toModel(at, level) {
      const across = (at.left - left) / scale;
      const drop = at.top - top + pixelsAlong(up, [0, 0, level]);
      const ahead = drop / (scale * Math.max(sine, MIN_TILT));
      return [across * right[0] + ahead * front[0], across * right[1] + ahead * front[1], level];
    },
  };
}
