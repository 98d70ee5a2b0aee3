import { describeScales } from "../../../../src/problem/reynolds-scales.ts";
import { AllReadouts, type Readout } from "../../../findings/Readouts.tsx";
import { figureNumber } from "../../../charts/ticks.ts";
import type { FlowPlot } from "./flow-plot.ts";
import { levelText, publishedOfKind } from "./published.ts";
import {
  readingAt,
  readingText,
  reynoldsOf,
  reynoldsScalesOf,
  sheddingOf,
  topSpeedOf,
} from "./readings.ts";
import { trackedBy } from "./series.ts";
import { wavelengthOf } from "./wave-train.ts";

/** The published value of a reading, to stand beneath the computed one. */
function publishedAside({ picture }: FlowPlot, name: string, isPeak = false): string | undefined {
  const level = publishedOfKind(picture.scenario, "level").find(
    (entry) => entry.reading === name && (entry.isPeak ?? false) === isPeak,
  );
  return level && `${levelText(level)} · ${level.credit}`;
}

function scaleReadouts(plot: FlowPlot): Readout[] {
  const scales = reynoldsScalesOf(plot.picture);
  return [
    {
      name: "Reynolds number",
      value: figureNumber(reynoldsOf(plot), 3),
      help: scales && `ρUL/μ, with ${describeScales(scales, (value) => readingText(value, 3))}`,
    },
    { name: "Top speed", value: figureNumber(topSpeedOf(plot), 3) },
  ];
}

function seriesReadouts(plot: FlowPlot): Readout[] {
  return trackedBy([plot.picture]).flatMap(({ name, label, help, isReadOut }) => {
    const value = isReadOut ? readingAt(plot, name) : undefined;
    const aside = publishedAside(plot, name);
    return value === undefined ? [] : [{ name: label, value: figureNumber(value), help, aside }];
  });
}

/** They keep their places while there is nothing to measure yet, so that the charts hold still. */
function sheddingReadouts(plot: FlowPlot): Readout[] {
  const { strouhal, peakDrag, peakLift } = sheddingOf(plot.picture) ?? {};
  if (strouhal === undefined && !publishedAside(plot, "strouhal")) return [];
  const peak = (name: string, value: number | undefined): Readout => ({
    name: `Peak ${name}`,
    value: readingText(value, 3),
    help: "Over the last period of the shedding",
    aside: publishedAside(plot, name, true),
  });
  return [
    peak("drag", peakDrag),
    peak("lift", peakLift),
    {
      name: "Strouhal number",
      value: readingText(strouhal, 3),
      help: "f L/U, from the last two periods of the lift, once it swings regularly",
      aside: publishedAside(plot, "strouhal"),
    },
  ];
}

function waveReadouts(plot: FlowPlot): Readout[] {
  const aside = publishedAside(plot, "wavelength");
  if (!aside) return [];
  const value = readingText(wavelengthOf(plot.flow.movingParts?.surface), 3);
  return [{ name: "Wavelength", value, help: "From crest to crest. Theory gives 2πU²/g", aside }];
}

/** The errors are measured once, on the result. */
function errorReadouts({ picture, flow }: FlowPlot): Readout[] {
  const { exact } = picture.scenario.problem;
  if (!exact) return [];
  const isResult = flow.moment === (picture.snapshots.at(-1)?.moment ?? flow.moment);
  const error = isResult ? picture.summary?.error : undefined;
  const ofPressure = {
    name: "Pressure error",
    value: readingText(error?.pressure, 3),
    help: "In the L² norm, up to a constant",
  };
  return [
    {
      name: "Velocity error",
      value: readingText(error?.l2, 3),
      help: "In the L² norm, against the exact solution",
    },
    ...(exact.pressure === undefined ? [] : [ofPressure]),
  ];
}

/** The numbers of the moment that is shown. */
export function FlowReadouts({ plot }: { readonly plot: FlowPlot }) {
  const readouts = [
    ...scaleReadouts(plot),
    ...seriesReadouts(plot),
    ...sheddingReadouts(plot),
    ...waveReadouts(plot),
    ...errorReadouts(plot),
  ];
  return <AllReadouts readouts={readouts} />;
}
