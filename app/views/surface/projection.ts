import { clamp } from "../../../src/core/vectors.ts";
import { FIRST_VIEW, type Orbit } from "../../../src/scenario/view.ts";
import type { Size } from "../../controls/use-size.ts";
import type { AxesBox } from "../Axes.tsx";
import type { PictureShape } from "../pane-layout.ts";
import type { ScreenPoint } from "../plane/plane.ts";
import type { Floor, ModelPoint } from "./model.ts";

const RADIANS_PER_DEGREE = Math.PI / 180;
/** The vertical axis is at least 0.6 of the floor's shorter side, within these shares of its diagonal. */
const SHORTEST_AXIS = { ofSide: 0.6, least: 0.2, most: 0.4 };
/** In a tall pane it grows by up to this factor. */
const MAX_STRETCH = 1.7;
/** From any lower, a pixel would stand for a long way across the floor. */
const MIN_TILT = 0.1;

/** The box that is drawn. A vertical axis that is a length has its own `tallness`. */
export interface Solid extends Pick<Floor, "halfWidth" | "halfDepth"> {
  readonly tallness?: number;
}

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

function anglesOf(orbit: Orbit): { azimuth: number; elevation: number } {
  return {
    azimuth: (orbit.azimuth % 360) * RADIANS_PER_DEGREE,
    elevation: clamp(orbit.elevation, 0, 90) * RADIANS_PER_DEGREE,
  };
}

/**
 * The rectangle around the box on the screen. A floor that is d deep along the line of sight, under
 * a vertical axis h, is d sin e + h cos e high from the elevation e.
 */
function hullOf({ halfWidth, halfDepth }: Solid, tallness: number, orbit: Orbit): Size {
  const { azimuth, elevation } = anglesOf(orbit);
  const [sine, cosine] = [Math.abs(Math.sin(azimuth)), Math.abs(Math.cos(azimuth))];
  const depth = 2 * (halfWidth * cosine + halfDepth * sine);
  return {
    width: 2 * (halfWidth * sine + halfDepth * cosine),
    height: depth * Math.sin(elevation) + tallness * Math.cos(elevation),
  };
}

function tallnessRange({ halfWidth, halfDepth, tallness }: Solid): [number, number] {
  if (tallness !== undefined) return [tallness, tallness];
  const { ofSide, least, most } = SHORTEST_AXIS;
  const shortest = clamp(ofSide * 2 * Math.min(halfWidth, halfDepth), least, most);
  return [shortest, MAX_STRETCH * shortest];
}

// The vertical axis and the grid of panes suit the first view, so that turning changes neither.

function tallnessIn(available: Size, solid: Solid): number {
  const flat = hullOf(solid, 0, FIRST_VIEW.orbit);
  const spare = (flat.width * available.height) / available.width - flat.height;
  return clamp(spare / Math.cos(anglesOf(FIRST_VIEW.orbit).elevation), ...tallnessRange(solid));
}

export function solidShapeOf(solid: Solid): PictureShape {
  const [aspect, tallestAspect] = tallnessRange(solid).map((tallness) => {
    const { width, height } = hullOf(solid, tallness, FIRST_VIEW.orbit);
    return width / height;
  });
  return { kind: "solid", aspect, tallestAspect };
}

/** At zoom 1 the box just fits `frame`, the part of the pane inside the labels, however it is turned. */
export function createProjection(
  size: Size,
  frame: AxesBox,
  orbit: Orbit,
  solid: Solid,
): Projection {
  const { azimuth, elevation } = anglesOf(orbit);
  const available = {
    width: Math.max(1, frame.right - frame.left),
    height: Math.max(1, frame.bottom - frame.top),
  };
  const tallness = tallnessIn(available, solid);
  const hull = hullOf(solid, tallness, orbit);
  const scale = orbit.zoom * Math.min(available.width / hull.width, available.height / hull.height);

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
