import { formatNumber, formatPoint, roundToDigits } from "../core/format.ts";
import { unlessRefused } from "../core/input-error.ts";
import { seamTies } from "../fem/periodic-space.ts";
import type { Coefficient } from "../formula/coefficient.ts";
import type { Point } from "../mesh/domain.ts";
import type { Advice } from "../scenario/advice.ts";
import type { ProblemData } from "./problem-data.ts";

// A coefficient may jump at a seam, as it may anywhere. The wind across it, and u itself, may not.

/** A jump is told of if it is above this share of the quantity's size. */
const NOTICEABLE = 0.01;
/** A formula's size is judged from about this many nodes. */
const SAMPLED_NODES = 500;

/** Two places that are one, and the axis along which they face each other. */
interface Facing {
  readonly axis: 0 | 1;
  readonly points: readonly [Point, Point];
}

interface Jump extends Facing {
  readonly values: readonly number[];
}

function facingNodes({ space }: ProblemData, ties = seamTies(space)): Facing[] {
  const [x, y] = space.coordinates;
  return ties.map(([low, high]) => ({
    axis: Math.abs(x[high] - x[low]) > Math.abs(y[high] - y[low]) ? 0 : 1,
    points: [
      [x[low], y[low]],
      [x[high], y[high]],
    ],
  }));
}

function largestJump(jumps: readonly Jump[], size: number): Jump | undefined {
  let largest: Jump | undefined;
  let least = NOTICEABLE * size;
  for (const jump of jumps) {
    const difference = Math.abs(jump.values[1] - jump.values[0]);
    if (difference > least) [largest, least] = [jump, difference];
  }
  return largest;
}

function adviceOn(subject: string, { points, values }: Jump, consequence: string): Advice {
  const [low, high] = points.map(([x, y], i) => {
    const place = formatPoint(roundToDigits(x, 3), roundToDigits(y, 3));
    return `${formatNumber(values[i], 3)} at ${place}`;
  });
  const warning = `${subject} does not match across the periodic sides: it is ${low}, but ${high}. ${consequence}`;
  return { warning, point: points[1] };
}

function windJump(problem: ProblemData, topSpeed: number): Jump | undefined {
  if (problem.wind.streamFunction) return undefined;
  const jumps = facingNodes(problem).map(({ axis, points }) => {
    const values = points.map((point) => problem.wind.at(...point)?.[axis] ?? NaN);
    return { axis, points, values };
  });
  return largestJump(jumps, topSpeed);
}

function formulaJump(problem: ProblemData, formula: Coefficient | undefined): Jump | undefined {
  if (!formula || formula.constant !== undefined) return undefined;
  const valueAt = ([x, y]: Point): number => unlessRefused(() => formula.at(x, y)) ?? NaN;
  const jumps = facingNodes(problem).map((pair) => ({ ...pair, values: pair.points.map(valueAt) }));
  const { coordinates, nodeCount } = problem.space;
  const samples = jumps.flatMap(({ values }) => values);
  for (let node = 0; node < nodeCount; node += Math.ceil(nodeCount / SAMPLED_NODES))
    samples.push(valueAt([coordinates[0][node], coordinates[1][node]]));
  const size = samples.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
  return largestJump(jumps, size);
}

/** Where a side with a given value meets a seam, two of its nodes share one unknown. */
function givenValueJump(problem: ProblemData): Jump | undefined {
  const { boundary, space, scale } = problem;
  const ties = seamTies(space).filter((nodes) => nodes.every((node) => boundary.valueRuleAt(node)));
  const jumps = facingNodes(problem, ties).map(({ axis, points }, i) => {
    const values = points.map(([x, y], end) => boundary.valueRuleAt(ties[i][end])?.value.at(x, y));
    return { axis, points, values: values.map((value) => value ?? NaN) };
  });
  return largestJump(jumps, scale);
}

/** Warns of data in the plane that differ between the two ends of a seam. */
export function warnOfSeams(problem: ProblemData, topSpeed: number): void {
  const { space, equation, scenario, warnings } = problem;
  if (!space.seamNodes || space.mesh.dimension === 1) return;
  const warn = (subject: string, jump: Jump | undefined, consequence: string): void => {
    if (jump) warnings.set(`seam: ${subject}`, adviceOn(subject, jump, consequence));
  };
  const oneValue = "The two places are one, and take one value. Make it periodic.";
  warn(
    "The crossing wind",
    windJump(problem, topSpeed),
    "What leaves is then not what comes back, and u is not conserved. Make the wind periodic.",
  );
  warn("The given value", givenValueJump(problem), oneValue);
  if (scenario.time) warn("The initial value", formulaJump(problem, equation.initial), oneValue);
  warn(
    "The exact solution",
    formulaJump(problem, equation.exact),
    "It cannot be this problem's, so the error says little.",
  );
}
