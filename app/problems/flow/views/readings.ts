import { speedOf } from "../../../../src/flow/derived.ts";
import { shedding } from "../../../../src/flow/diagnostics.ts";
import type { ReynoldsScales } from "../../../../src/problem/reynolds-scales.ts";
import { parameterValues } from "../../../../src/scenario/scenario.ts";
import { constantValue } from "../../../controls/formula-check.ts";
import type { Picture } from "../../../store/results.ts";
import { rangeOf } from "../../../views/plot-ranges.ts";
import { figureNumber } from "../../../charts/ticks.ts";
import type { FlowPlot } from "./flow-plot.ts";

/** The times or the steps of a picture's readings. */
export function momentsOf({ history }: Picture): readonly number[] {
  return history?.time ?? history?.step ?? [];
}

/** A reading at the moment that is shown. */
export function readingAt({ picture, flow }: FlowPlot, name: string): number | undefined {
  const index = momentsOf(picture).findLastIndex((moment) => moment <= flow.moment);
  return picture.history?.[name]?.[index];
}

/** U and L of the Reynolds number. Until the run has ended, a speed that it finds is an estimate. */
export function reynoldsScalesOf({ summary, meshContext }: Picture): ReynoldsScales | undefined {
  return summary?.flow?.reynoldsBy ?? meshContext.flowScales?.reynoldsBy;
}

/** ρUL/μ */
export function reynoldsOf({ picture }: FlowPlot): number {
  const { scenario } = picture;
  const { viscosity, density } = scenario.problem;
  const [mu = NaN, rho = NaN] = [viscosity, density].map((formula) =>
    constantValue(formula, parameterValues(scenario)),
  );
  const { speed = NaN, length = NaN } = reynoldsScalesOf(picture) ?? {};
  return (rho * speed * length) / mu;
}

export function topSpeedOf({ flow }: FlowPlot): number {
  return rangeOf(speedOf(flow.fields)).max;
}

/** From the run so far, once its lift swings regularly. */
export function sheddingOf({
  history,
  meshContext: { flowScales },
}: Picture): ReturnType<typeof shedding> {
  if (!history?.time || !history.lift || !flowScales) return undefined;
  const { time, drag, lift } = history;
  return shedding({ time: [...time], drag: [...drag], lift: [...lift] }, flowScales);
}

export function percentGain(from = NaN, to = NaN): number {
  return 100 * (to / from - 1);
}

/** The volume gained since the start. */
export function driftText(plot: FlowPlot): string {
  const gain = percentGain(plot.picture.history?.volume?.[0], readingAt(plot, "volume"));
  const drift = Math.round(100 * gain) / 100;
  return Number.isNaN(drift)
    ? "–"
    : `${drift > 0 ? "+" : ""}${drift.toFixed(2).replace("-", "−")}%`;
}

export function readingText(value: number | undefined, digits = 4): string {
  return figureNumber(value ?? NaN, digits);
}
