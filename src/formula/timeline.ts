import { extremes, intervalAt } from "../core/vectors.ts";
import { findBreaks, mergeBreaks, type RoughnessTest } from "./breaks.ts";
import type { Coefficient } from "./coefficient.ts";
import { enclose, type Enclosure } from "./enclose.ts";
import { type Interval, smooth, width } from "./interval.ts";
import { piecesOf } from "./regional.ts";
import { children, type Expression, namesIn } from "./syntax.ts";

const MAX_BREAKS = 20_000;
/** Roughness below this share of a formula's greatest is nothing. */
const NEGLIGIBLE = 1e-7;

/** Where the formulas are read: the box around the domain. */
interface Region {
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
}

/**
 * A run from 0 to `end`, cut into pieces in which the given formulas are tame in time. A step that
 * lies within one piece cannot miss anything.
 */
export class Timeline {
  /** The ends of the pieces, from 0 to `end`. */
  readonly marks: readonly number[];
  /** The formulas that switch or swing too often to be followed. They have no pieces. */
  readonly tooFast: Coefficient[] = [];

  private readonly tests: RoughnessTest[] = [];

  constructor(formulas: readonly Coefficient[], region: Region, end: number) {
    const lists = formulas
      .flatMap(piecesOf)
      .filter(({ dependsOnTime }) => dependsOnTime)
      .flatMap((formula) => {
        const tests = roughnessTests(formula.tree, formula, region, end);
        this.tests.push(...tests);
        const found = tests.map((isRough) => findBreaks(isRough, 0, end, MAX_BREAKS));
        if (found.includes(undefined)) this.tooFast.push(formula);
        return found.filter((breaks) => breaks !== undefined);
      });
    this.marks = [...mergeBreaks([[0, end], ...lists], end).slice(0, -1), end];
  }

  /** The breaks inside a step, if samples could misjudge it. A step that is tame has none. */
  breaksWithin(from: number, to: number): readonly number[] {
    const [first, last] = this.piecesUnder(from, to);
    if (first === last) return [];
    const inside = this.insideOf(from, to);
    return this.tests.some((isRough) => isRough(inside))
      ? this.marks.slice(first + 1, last + 1)
      : [];
  }

  /** The length of the shortest piece that lies at least in part between two times. */
  shortestPiece(from: number, to: number): number {
    const [first, last] = this.piecesUnder(from, to);
    let shortest = Infinity;
    for (let piece = first; piece <= last; piece++)
      shortest = Math.min(shortest, this.marks[piece + 1] - this.marks[piece]);
    return shortest;
  }

  /** A break that a step only touches is not inside it. */
  private insideOf(from: number, to: number): Interval {
    const slack = Math.min(1e-10 * this.marks[this.marks.length - 1], (to - from) / 1000);
    return smooth(from + slack, to - slack);
  }

  private piecesUnder(from: number, to: number): [first: number, last: number] {
    const { min, max } = this.insideOf(from, to);
    return [intervalAt(this.marks, min), intervalAt(this.marks, max)];
  }
}

/**
 * A time at which the formula does something that equal steps pass over: it lies well outside what
 * it is at both ends of that step.
 */
export function momentBetweenSteps(
  formula: Coefficient,
  region: Region,
  end: number,
  step: number,
): number | undefined {
  const { marks } = new Timeline([formula], region, end);
  const bound = enclose(formula.tree, formula.parameters);
  const at = (time: number) => bound(smooth(...region.x), smooth(...region.y), smooth(time));
  const moments = marks.slice(1).map((mark, piece) => (marks[piece] + mark) / 2);
  const highs = extremes([0, end, ...moments].map((time) => at(time).max));
  const lows = extremes([0, end, ...moments].map((time) => at(time).min));
  const notable = Math.max(width(highs), width(lows)) / 2;
  return moments.find((time) => {
    const before = step * Math.floor(time / step);
    const [start, middle, finish] = [at(before), at(time), at(before + step)];
    const above = middle.max - Math.max(start.max, finish.max);
    const below = Math.min(start.min, finish.min) - middle.min;
    return Math.max(above, below) > notable;
  });
}

/** One test for each largest part of the formula that holds t alone, and for each that mixes it in. */
function roughnessTests(
  part: Expression,
  formula: Coefficient,
  region: Region,
  end: number,
): RoughnessTest[] {
  const names = namesIn(part);
  if (!names.has("t")) return [];
  const [x, y] = [smooth(...region.x), smooth(...region.y)];
  const overRegion = (bound: Enclosure) => (time: Interval) => bound(x, y, time);
  if (!names.has("x") && !names.has("y"))
    return [signalTest(overRegion(enclose(part, formula.parameters)), end)];
  const tests = children(part).flatMap((child) => roughnessTests(child, formula, region, end));
  const isLinear =
    part.kind === "negate" || (part.kind === "binary" && "+-*".includes(part.operator));
  if (isLinear) return tests;
  return [...tests, envelopeTest(overRegion(enclose(part, formula.parameters)), end)];
}

function signalTest(bound: (time: Interval) => Interval, end: number): RoughnessTest {
  const greatest = bound(smooth(0, end)).roughness;
  const negligible = Number.isFinite(greatest) ? NEGLIGIBLE * greatest : 0;
  return (stretch) => bound(stretch).roughness > negligible;
}

/**
 * For a flash such as exp(−x² − (t − 1)²/σ²): does the function reach much further during the stretch
 * than it does at one of its ends?
 */
function envelopeTest(bound: (time: Interval) => Interval, end: number): RoughnessTest {
  const notable = width(bound(smooth(0, end))) / 2;
  return (stretch) => {
    const during = width(bound(stretch));
    const atEnds = Math.min(width(bound(smooth(stretch.min))), width(bound(smooth(stretch.max))));
    return during - atEnds > notable;
  };
}
