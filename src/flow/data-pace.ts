import { formatNumber } from "../core/format.ts";
import type { Coefficient } from "../formula/coefficient.ts";
import { momentBetweenSteps, Timeline } from "../formula/timeline.ts";
import type { Box } from "../mesh/domain.ts";
import type { Warning } from "../scenario/advice.ts";
import { equalStepCount } from "../problem/step-count.ts";
import { readBodies } from "./ale/rigid-body.ts";
import { drivingFormulas, type FlowEquation } from "./equation.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";

/** The steps are of first order, so each piece of the data needs several. */
const MIN_STEPS_PER_PIECE = 16;
/** Forces and dye are read a step early, so the step after a pulse must not be much longer. */
const MAX_GROWTH = 1.05;
/** A step stops this share of the run before a jump, so that it reads the value on its own side. */
const MARGIN = 1e-10;
/** Data that change are looked at this many times over the run, and in as many of their briefest pieces. */
const MOMENTS_SAMPLED = 40;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** A step, and the time at its end. */
interface Stride {
  readonly step: number;
  readonly after: number;
}

function changingFormulas(scenario: FlowScenario, equation: FlowEquation): Coefficient[] {
  const { dye } = equation;
  const ofDye = dye ? [dye.source, dye.inflow] : [];
  const ofBodies = readBodies(scenario).flatMap(({ given }) => given);
  return [...drivingFormulas(equation), ...ofDye, ...ofBodies].filter(
    ({ dependsOnTime }) => dependsOnTime,
  );
}

/** What a flow's data ask of its steps, so that no pulse falls between two of them. */
export class DataPace {
  /** When to look at the data to know their sizes: the start, and moments all through the run. */
  readonly moments: readonly number[];
  readonly warnings: readonly Warning[];
  private readonly marks: readonly number[];

  constructor(scenario: FlowScenario, equation: FlowEquation, box: Box) {
    const { end = 0, step } = scenario.time ?? {};
    const formulas = end > 0 ? changingFormulas(scenario, equation) : [];
    const { marks, tooFast } = new Timeline(formulas, box, end);
    const inner = marks.slice(1, -1).map((mark) => mark - MARGIN * end);
    this.marks = [0, ...inner.filter((mark) => mark > 0), end];
    this.moments = formulas.length > 0 ? momentsOf(this.marks) : [0];
    this.warnings = [
      ...tooFast.map(
        ({ key }) => `${key} changes too often for the steps to follow it. End sooner.`,
      ),
      ...(step === undefined ? [] : missedPulses(formulas, box, end, step)),
    ];
  }

  /** The step from `time`. `last` is the length of the one before, or 0. */
  stepFrom(time: number, wanted: number, last: number): Stride {
    const { marks } = this;
    if (marks.length === 2) return equalStepToward(marks[1], time, wanted);
    const next = marks.findIndex((mark) => mark > time);
    const ofPiece = (marks[next] - marks[next - 1]) / MIN_STEPS_PER_PIECE;
    return equalStepToward(
      marks[next],
      time,
      Math.min(wanted, ofPiece, MAX_GROWTH * last || wanted),
    );
  }
}

/** The first of equal steps to a goal. A short last one would jolt the pressure. */
export function equalStepToward(goal: number, time: number, longest: number): Stride {
  const count = equalStepCount(goal - time, longest);
  const step = (goal - time) / count;
  return { step, after: count === 1 ? goal : time + step };
}

/** Evenly spaced moments could all fall on the zeros of a sine; the golden ratio keeps to no period. */
function momentsOf(marks: readonly number[]): number[] {
  const end = marks[marks.length - 1];
  const spread = Array.from(
    { length: MOMENTS_SAMPLED },
    (_, k) => (((k + 1) * GOLDEN_RATIO) % 1) * end,
  );
  const inBriefPieces = marks
    .slice(1)
    .map((mark, piece) => ({ middle: (marks[piece] + mark) / 2, span: mark - marks[piece] }))
    .filter(({ span }) => span < (2 * end) / MOMENTS_SAMPLED)
    .sort((a, b) => a.span - b.span)
    .slice(0, MOMENTS_SAMPLED)
    .map(({ middle }) => middle);
  return [0, ...spread, ...inBriefPieces, end].sort((a, b) => a - b);
}

function missedPulses(
  formulas: readonly Coefficient[],
  box: Box,
  end: number,
  step: number,
): Warning[] {
  return formulas.flatMap((formula) => {
    const time = momentBetweenSteps(formula, box, end, end / equalStepCount(end, step));
    if (time === undefined) return [];
    const warning = `${formula.key} has a pulse near t = ${formatNumber(time, 3)} that falls between two steps. Shorten the step, or leave it automatic.`;
    return [{ warning, remedy: { label: "Choose the step for me", changes: { time: { end } } } }];
  });
}
