import { formatCount, formatNumber } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { isAllowedSize, roughWorkSize } from "../cost/rough-size.ts";
import { solveSeconds } from "../cost/seconds.ts";
import { csvText } from "../io/csv.ts";
import type { Scenario } from "../scenario/scenario.ts";
import type { SweepSpec } from "../scenario/sweep-spec.ts";
import { defaultSweep } from "../sweep/choices.ts";
import { pointCount } from "../sweep/plan.ts";
import { describeOrder, sweepRows } from "../sweep/report.ts";
import { sweep, type SweepResult } from "../sweep/sweep.ts";
import { type Command, EXIT_NOT_CONVERGED, sayWarnings } from "./command.ts";
import { Pace } from "./pace.ts";
import { type Meter, watchWork } from "./watch-work.ts";

/** What even the smallest point takes. */
const MIN_POINT_SECONDS = 0.005;
/** The smallest points come first, and say little about the pace until they make up this share. */
const MIN_MEASURED_SHARE = 0.01;

function cellText(cell: string | number): string {
  if (typeof cell === "string") return cell;
  return Number.isNaN(cell) ? "-" : formatNumber(cell, Number.isInteger(cell) ? 10 : 5);
}

function tableText(result: SweepResult): string {
  const rows = sweepRows(result).map((row) => row.map(cellText));
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = [
    ...rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  ")),
    ...(result.reference ? [`Errors are against a finer solution: ${result.reference}.`] : []),
    ...result.orders.map((fit) => describeOrder(result, fit)),
  ];
  return lines.map((line) => line.replace(/\p{Cc}/gu, " ").trimEnd()).join("\n");
}

/** Each point's whole scenario would bury the numbers. */
function jsonText(result: SweepResult): string {
  const points = result.points.map((point) => ({ ...point, scenario: undefined }));
  return JSON.stringify({ ...result, points }, null, 2);
}

export const sweepCommand: Command = {
  usage: [["sweep SOURCE [--json | --csv]", "run a scenario's sweep and print its points"]],
  flags: { json: { type: "boolean" }, csv: { type: "boolean" } },
  takesSource: true,
  async run({ json, csv }, source) {
    const { scenario, view } = source;
    if (json && csv)
      throw new InputError("--csv", "this does not go with --json; give one of them");
    const spec = scenario.sweep ?? defaultSweep(scenario, view.compare);
    const result = await watchWork(new SweepMeter(scenario, spec), (onProgress) =>
      sweep({ ...scenario, sweep: spec }, { onProgress }),
    );
    sayWarnings(source);
    if (csv) process.stdout.write(csvText(sweepRows(result)));
    else console.log(json ? jsonText(result) : tableText(result));
    return result.points.every(({ status }) => status === "solved") ? 0 : EXIT_NOT_CONVERGED;
  },
};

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
