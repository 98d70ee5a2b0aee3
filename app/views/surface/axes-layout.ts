import { clamp, type Extremes } from "../../../src/core/vectors.ts";
import type { Box, Range } from "../../../src/mesh/domain.ts";
import { remPixels, type Size } from "../../controls/use-size.ts";
import type { AxesBox } from "../Axes.tsx";
import { pathThrough, type ScreenPoint } from "../plane/plane.ts";
import { textWidth, ticksBetween } from "../../charts/ticks.ts";
import {
  areWithin,
  extentAlong,
  type Label,
  labelBeside,
  legibleLabels,
  shifted,
} from "./labels.ts";
import { floorOf, levelOf, type ModelPoint } from "./model.ts";
import type { Projection } from "./projection.ts";

/** The floor, the two back walls and the three axes, as SVG paths and labels. */
export interface AxesLayout {
  readonly fontSize: number;
  readonly floor: string;
  readonly walls: string;
  readonly grid: string;
  readonly axes: string;
  readonly labels: readonly Label[];
}

// Lengths in units of the font size.
const TICK_LENGTH = 0.35;
const LABEL_GAP = 0.7;
const TICK_SPACING = 4;
const SHORTEST_LABELED_AXIS = 1.5;
const TITLE_SIZE = 1.25;
const MAX_TICKS = 5;
/** In rem. */
const MIN_NUMBERED_PANE = 11;
const LEFTWARD: ScreenPoint = { left: -1, top: 0 };
const UPWARD: ScreenPoint = { left: 0, top: -1 };

function fontSizeIn({ width, height }: Size): number {
  return remPixels() * clamp(0.55 + Math.min(width, height) / 1300, 0.7, 1);
}

/** A small pane gives the room of the floor's numbers to the picture. */
function hasFloorNumbers({ width, height }: Size): boolean {
  return Math.min(width, height) >= MIN_NUMBERED_PANE * remPixels();
}

/** The pixels that an axis's labels need. Usual labels get equal room, so the plot holds still. */
export function labelMargin(size: Size, ranges: readonly Range[], usual: string): number {
  const fontSize = fontSizeIn(size);
  const ticks = ranges.flatMap(([min, max]) => ticksBetween(min, max, 4));
  const widths = [usual, ...ticks.map(({ label }) => label)].map((text) =>
    textWidth(text, fontSize),
  );
  return Math.min(size.width / 4, Math.max(...widths) + LABEL_GAP * fontSize);
}

/** The part of the pane that the plot may fill, given the room for labels on either side. */
export function frameBetween(size: Size, leftMargin: number, rightMargin: number): AxesBox {
  const fontSize = fontSizeIn(size);
  const isNumbered = hasFloorNumbers(size);
  return {
    left: leftMargin + 2,
    right: size.width - (isNumbered ? rightMargin : 0.5 * fontSize),
    top: 0.6 * fontSize,
    bottom: size.height - (isNumbered ? 1.9 : 0.5) * fontSize,
  };
}

interface Axis {
  readonly range: Range;
  readonly placeOf: (value: number) => ScreenPoint;
  /** The unit vector toward the side that has the labels. */
  readonly outward: ScreenPoint;
  /** The unit vector along the tick marks. */
  readonly tickward: ScreenPoint;
}

interface Ruler {
  readonly values: readonly number[];
  readonly labels: readonly Label[];
  readonly path: string;
}

/** An axis with as many ticks as its length on the screen has room for. */
function rulerOf({ range, placeOf, outward, tickward }: Axis, fontSize: number): Ruler {
  const [start, end] = range.map(placeOf);
  const length = Math.hypot(end.left - start.left, end.top - start.top) / fontSize;
  const line = pathThrough([start, end]);
  if (length < SHORTEST_LABELED_AXIS) return { values: [], labels: [], path: line };

  const rulerWith = (count: number): Ruler => {
    const ticks = ticksBetween(...range, count);
    const places = ticks.map(({ value }) => placeOf(value));
    const marks = places.map((at) => [at, shifted(at, tickward, TICK_LENGTH * fontSize)]);
    return {
      values: ticks.map(({ value }) => value),
      labels: ticks.map(({ label }, i) =>
        labelBeside(shifted(places[i], tickward, LABEL_GAP * fontSize), outward, label, fontSize),
      ),
      path: line + marks.map(pathThrough).join(""),
    };
  };
  const isCrowded = ({ labels }: Ruler): boolean =>
    labels.slice(1).some((label, i) => areWithin(0.3 * fontSize, label, labels[i]));

  let count = clamp(Math.round(length / TICK_SPACING), 1, MAX_TICKS);
  // A lone tick gives no scale.
  while (count < MAX_TICKS && rulerWith(count).values.length < 2) count++;
  while (count > 1 && isCrowded(rulerWith(count))) count--;
  return rulerWith(count);
}

/** The angle by which a front edge of the floor rises from the near corner. */
function riseOf(nearCorner: ScreenPoint, farEnd: ScreenPoint): number {
  return Math.atan2(Math.abs(farEnd.top - nearCorner.top), Math.abs(farEnd.left - nearCorner.left));
}

/** The way off a front edge, and the way its ticks point: between that and along the grid lines. */
function sidesOf(
  rise: number,
  otherRise: number,
  side: number,
): Pick<Axis, "outward" | "tickward"> {
  const fromDownward = (angle: number): ScreenPoint => ({
    left: side * Math.sin(angle),
    top: Math.cos(angle),
  });
  const alongGrid = Math.PI / 2 - otherRise;
  return { outward: fromDownward(rise), tickward: fromDownward((rise + alongGrid) / 2) };
}

function titleBeside(point: ScreenPoint, outward: ScreenPoint, text: string, fontSize: number) {
  return { ...labelBeside(point, outward, text, TITLE_SIZE * fontSize), isTitle: true };
}

/** The title of one of the floor's axes: at its middle, beyond its labels. */
function floorTitle(
  axis: Axis,
  { values, labels }: Ruler,
  text: string,
  fontSize: number,
): Label[] {
  if (values.length === 0) return [];
  const { range, placeOf, outward } = axis;
  const depth = Math.max(0, ...labels.map((label) => extentAlong(label, outward)));
  const middle = placeOf((range[0] + range[1]) / 2);
  const beyond = shifted(middle, outward, depth + (LABEL_GAP + 0.3) * fontSize);
  return [titleBeside(beyond, outward, text, fontSize)];
}

/** In an upright box y is the vertical, and the floor's second axis is z, toward the viewer. */
export function layOutAxes(
  projection: Projection,
  box: Box,
  heights: Extremes,
  symbol: string,
  isUpright = false,
  xTitle = "x",
): AxesLayout {
  const { toScreen, front, right, size } = projection;
  const { halfWidth, halfDepth, toModelX, toModelY } = floorOf(box);
  const alongDepth = (at: number): number => (isUpright ? -toModelY(at) : toModelY(at));
  const fontSize = fontSizeIn(size);
  const path = (...points: ModelPoint[]): string => pathThrough(points.map(toScreen));

  // The x and y axes meet at the corner nearest to the viewer; the walls meet at the opposite one.
  const nearX = front[0] < 0 ? -halfWidth : halfWidth;
  const nearY = front[1] < 0 ? -halfDepth : halfDepth;
  const nearCorner = toScreen([nearX, nearY, 0]);
  const xRise = riseOf(nearCorner, toScreen([-nearX, nearY, 0]));
  const yRise = riseOf(nearCorner, toScreen([nearX, -nearY, 0]));
  const xSide = right[1] * nearY > right[0] * nearX ? 1 : -1;
  const leftCorner = xSide === 1 ? [nearX, -nearY] : [-nearX, nearY];

  const xAxis: Axis = {
    range: box.x,
    placeOf: (x) => toScreen([toModelX(x), nearY, 0]),
    ...sidesOf(xRise, yRise, xSide),
  };
  const yAxis: Axis = {
    range: box.y,
    placeOf: (y) => toScreen([nearX, alongDepth(y), 0]),
    ...sidesOf(yRise, xRise, -xSide),
  };
  const valueAxis: Axis = {
    range: [heights.min, heights.max],
    placeOf: (value) => toScreen([leftCorner[0], leftCorner[1], levelOf(heights, value)]),
    outward: LEFTWARD,
    tickward: LEFTWARD,
  };
  const value = rulerOf(valueAxis, fontSize);
  const [x, y] = [xAxis, yAxis].map((axis) => {
    const ruler = rulerOf(axis, fontSize);
    return hasFloorNumbers(size) ? ruler : { ...ruler, labels: [] };
  });

  const top = shifted(valueAxis.placeOf(heights.max), UPWARD, LABEL_GAP * fontSize);
  const aboveValues = shifted(top, LEFTWARD, LABEL_GAP * fontSize);
  const titles = [
    ...(value.labels.length > 0 ? [titleBeside(aboveValues, UPWARD, symbol, fontSize)] : []),
    ...floorTitle(xAxis, x, xTitle, fontSize),
    ...floorTitle(yAxis, y, isUpright ? "z" : "y", fontSize),
  ];
  const alongWalls = (level: number): ModelPoint[] => [
    [nearX, -nearY, level],
    [-nearX, -nearY, level],
    [-nearX, nearY, level],
  ];
  const grid = [
    ...x.values.map(toModelX).map((at) => path([at, nearY, 0], [at, -nearY, 0], [at, -nearY, 1])),
    ...y.values.map(alongDepth).map((at) => path([nearX, at, 0], [-nearX, at, 0], [-nearX, at, 1])),
    ...value.values.map((at) => path(...alongWalls(levelOf(heights, at)))),
    path([-nearX, -nearY, 0], [-nearX, -nearY, 1]),
  ];
  return {
    fontSize,
    floor: `${path(...alongWalls(0), [nearX, nearY, 0])}Z`,
    walls: `${path(...alongWalls(0), ...alongWalls(1).reverse())}Z`,
    grid: grid.join(""),
    axes: x.path + y.path + value.path,
    labels: legibleLabels([...titles, ...value.labels, ...x.labels, ...y.labels], size),
  };
}
