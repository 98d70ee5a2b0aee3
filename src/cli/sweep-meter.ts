import { formatCount } from "../core/format.ts";
import { isAllowedSize, roughWorkSize } from "../cost/rough-size.ts";
import { solveSeconds } from "../cost/seconds.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { pointCount } from "../sweep/plan.ts";
import type { SweepSpec } from "../scenario/sweep-spec.ts";
import type { SweepResult } from "../sweep/sweep.ts";
import { Pace } from "./pace.ts";
import type { Meter } from "./watch-work.ts";

/** What even the smallest point takes. */
const MIN_POINT_SECONDS = 0.005;
/** The smallest points come first, and say little about the pace until they make up this share. */
const MIN_MEASURED_SHARE = 0.01;

function pointSeconds(scenario: Scenario): number {
  const size = roughWorkSize(scenario);
  const isSolved = size && isAllowedSize(scenario, size);
  return MIN_POINT_SECONDS + (isSolved ? solveSeconds(scenario, size) : 0);
}

/** Follows a sweep, in which each point counts for the time that it is likely to take. */
export class SweepMeter implements Meter<SweepResult> {
  readonly size: string;
  likelySeconds: number;
  private readonly count: number;
  private readonly pace = new Pace();
  private weights: number[] | undefined;
  private finished = 0;
  private share = 0;

  /** Until the points are planned, which may take a solve, each is taken to be like the scenario. */
  constructor(scenario: Scenario, spec: SweepSpec) {
    this.count = pointCount({ ...spec, methods: spec.methods ?? [scenario.method] });
    this.size = `${formatCount(this.count)} points`;
    this.likelySeconds = this.count * pointSeconds(scenario);
  }

  note({ points }: SweepResult, seconds: number): void {
    const weights = (this.weights ??= points.map(({ scenario }) => pointSeconds(scenario)));
    const done = weights.filter((_, index) => points[index].status !== "waiting");
    this.likelySeconds = weights.reduce((sum, weight) => sum + weight);
    this.finished = done.length;
    this.share = done.reduce((sum, weight) => sum + weight, 0) / this.likelySeconds;
    // The first point is slowed by cold code, and by any finer solution that all are judged by.
    if (done.length > 0) this.pace.note(seconds, this.share);
  }

  get activity(): string {
    return `Solved ${this.finished} of ${this.size}`;
  }

  get secondsLeft(): number | undefined {
    const measured = this.pace.secondsForAll;
    if (measured === undefined || this.share < MIN_MEASURED_SHARE) return undefined;
    return measured * (1 - this.share);
  }
}
