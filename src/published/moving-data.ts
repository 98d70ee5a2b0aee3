import { FormulaReader, readFlowEquation } from "../flow/equation.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";
import { type Box, boxAround, type Point, type Shape } from "../mesh/domain.ts";
import type { PublishedFlow } from "./flow-data.ts";
import { DAM_BREAK_FRONTS } from "./flow-figures.ts";

// Theory and experiments for moving boundaries. They hold in any units, so a scenario is
// recognized by its proportions.

const SLACK = 0.01;
const POINTS_PER_PERIOD = 40;
const MAX_PERIODS = 50;

const isNear = (a: number, b: number, scale: number): boolean => Math.abs(a - b) <= SLACK * scale;
const sizeOf = ({ x, y }: Box): Point => [x[1] - x[0], y[1] - y[0]];

/** The shape's box, if the shape is an upright rectangle. */
function asRectangle(shape: Shape | undefined): Box | undefined {
  if (shape?.kind !== "polygon" || shape.subtract || shape.points.length !== 4) return undefined;
  const box = boxAround(shape.points);
  return shape.points.every(([x, y]) => box.x.includes(x) && box.y.includes(y)) ? box : undefined;
}

/** The rectangle that holds the fluid, and the shapes that are cut out of it. */
function tankOf({ domain }: FlowScenario): { tank?: Box; obstacles: readonly Shape[] } {
  if (domain.kind === "rectangle") return { tank: domain, obstacles: [] };
  if (domain.kind !== "shapes") return { obstacles: [] };
  return { tank: asRectangle(domain.shapes[0]), obstacles: domain.shapes.slice(1) };
}

function waterOf({ problem: { water } }: FlowScenario): Box | undefined {
  return water?.shapes.length === 1 ? asRectangle(water.shapes[0]) : undefined;
}

/** A column twice as high as wide, in the left corner of an empty tank. */
function damBreak(scenario: FlowScenario, gravity: number): PublishedFlow[] {
  const { tank, obstacles } = tankOf(scenario);
  const column = waterOf(scenario);
  if (!tank || !column || obstacles.length > 0) return [];
  const [width, height] = sizeOf(column);
  const isInCorner = isNear(column.x[0], tank.x[0], width) && isNear(column.y[0], tank.y[0], width);
  if (!isInCorner || !isNear(height, 2 * width, width)) return [];
  const timeUnit = Math.sqrt(width / (2 * gravity));
  return DAM_BREAK_FRONTS.map(({ credit, points }) => ({
    kind: "curve",
    credit,
    label: "Measured front",
    reading: "front",
    against: "time",
    isMeasured: true,
    points: points
      .map(([time, front]): Point => [time * timeUnit, tank.x[0] + front * width])
      .filter(([, front]) => front <= tank.x[1]),
  }));
}

/** Half a cosine between upright walls swings with ω² = g k tanh(kH), where k = π/W. */
function sloshing(scenario: FlowScenario, gravity: number, end: number): PublishedFlow[] {
  const { surface, water } = scenario.problem;
  const { tank, obstacles } = tankOf(scenario);
  const pool = surface ? tank : waterOf(scenario);
  const isClosed = scenario.boundary.every(({ kind }) => kind === "slip");
  if (!tank || !pool || obstacles.length > 0 || !isClosed) return [];
  const [width, depth] = [sizeOf(tank)[0], pool.y[1] - tank.y[0]];
  if (!isNear(sizeOf(pool)[0], width, width)) return [];
  const initial = new FormulaReader(scenario).field("", surface?.initial ?? water?.elevation);
  const elevationAt = (share: number): number => initial.at(tank.x[0] + share * width, pool.y[1]);
  const amplitude = elevationAt(0);
  const isHalfCosine = [0.2, 0.5, 0.7, 1].every((share) =>
    isNear(elevationAt(share), amplitude * Math.cos(Math.PI * share), Math.abs(amplitude)),
  );
  if (amplitude === 0 || !isHalfCosine) return [];
  const k = Math.PI / width;
  const period = (2 * Math.PI) / Math.sqrt(gravity * k * Math.tanh(k * depth));
  const count = Math.floor(POINTS_PER_PERIOD * Math.min(MAX_PERIODS, end / period));
  const points = Array.from({ length: count + 1 }, (_, i): Point => {
    const periods = i / POINTS_PER_PERIOD;
    return [periods * period, amplitude * Math.cos(2 * Math.PI * periods)];
  });
  const facts = { credit: "Lamb 1932", label: "Linear theory", isMeasured: false };
  return [{ ...facts, kind: "curve", reading: "elevation", against: "time", points }];
}

/** The drag on a cylinder midway between two walls, over μV. k is its diameter over their distance. */
function faxenDrag(k: number): number {
  const series = 1.7244 * k ** 2 - 1.7302 * k ** 4 + 2.4056 * k ** 6 - 4.5913 * k ** 8;
  return (4 * Math.PI) / (-Math.log(k) - 0.9157 + series);
}

/** It holds for creeping flow, and for a cylinder of up to half the width. */
function settling(scenario: FlowScenario, gravity: number): PublishedFlow[] {
  const { bodies = [], water } = scenario.problem;
  const { tank, obstacles } = tankOf(scenario);
  const [body] = bodies;
  const [disk] = obstacles;
  if (!tank || water || obstacles.length !== 1 || scenario.boundary.length > 0) return [];
  if (body?.kind !== "free" || disk.kind !== "circle") return [];
  const [width] = sizeOf(tank);
  const { viscosity, density } = readFlowEquation(scenario).material;
  const excess = new FormulaReader(scenario).number("", body.density) - density;
  const weight = excess * gravity * Math.PI * disk.radius ** 2;
  const vy = -weight / (viscosity * faxenDrag((2 * disk.radius) / width));
  const isCreeping = density * Math.abs(vy) * 2 * disk.radius < viscosity;
  const isCentered = isNear(disk.center[0], tank.x[0] + width / 2, width);
  if (!isCreeping || !isCentered || 4 * disk.radius > width) return [];
  const facts = { credit: "Faxén 1946", label: "Terminal velocity" };
  return [{ ...facts, kind: "level", reading: "vy", range: [vy, vy] }];
}

/** Waves in deep water that stand still in a stream U are 2πU²/g long. */
function standingWaves(scenario: FlowScenario, gravity: number): PublishedFlow[] {
  const { tank, obstacles } = tankOf(scenario);
  const speeds = readFlowEquation(scenario)
    .rules.map(({ velocity }) => velocity[0].constant)
    .filter((speed) => speed !== 0);
  const [speed] = speeds;
  if (!scenario.problem.surface || !tank || obstacles.length === 0) return [];
  if (speeds.length !== 1 || speed === undefined) return [];
  const wavelength = (2 * Math.PI * speed ** 2) / gravity;
  if (wavelength > 2.5 * sizeOf(tank)[1]) return [];
  const facts = { credit: "Lamb 1932", label: "Wavelength" };
  return [{ ...facts, kind: "level", reading: "wavelength", range: [wavelength, wavelength] }];
}

export function publishedForMoving(scenario: FlowScenario): PublishedFlow[] {
  const { gravity } = readFlowEquation(scenario);
  if (!scenario.time || gravity === 0 || scenario.problem.force) return [];
  return [
    ...damBreak(scenario, gravity),
    ...sloshing(scenario, gravity, scenario.time.end),
    ...settling(scenario, gravity),
    ...standingWaves(scenario, gravity),
  ];
}
