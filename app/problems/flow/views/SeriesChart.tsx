import { extremes } from "../../../../src/core/vectors.ts";
import { Chart, type ChartAxis, type Curve } from "../../../charts/Chart.tsx";
import { useView } from "../../../store/document.ts";
import { useTheme } from "../../../store/theme.ts";
import { union, withSomeExtent } from "../../../views/plot-ranges.ts";
import { levelText, publishedOfKind } from "./published.ts";
import { momentsOf, percentGain } from "./readings.ts";
import { publishedCurve, runCurves, type RunsProps } from "./run-curves.ts";
import type { Tracked } from "./series.ts";

/** A chart is a few hundred pixels wide, and is drawn again as the readings come. */
const MAX_POINTS = 600;
/** The share of a run that its start may take. */
const START = 0.1;
const MARGIN = 0.15;

function thinned(list: readonly number[]): number[] {
  const stride = Math.ceil(list.length / MAX_POINTS);
  return list.filter((_, i) => i % stride === 0 || i === list.length - 1);
}

/** The range of the curves once they have started. */
function laterRange(curves: readonly Curve[]): ChartAxis["range"] {
  const later = curves.map(({ y }) => extremes(Array.from(y).slice(START * y.length)));
  const { min, max } = withSomeExtent(union(later));
  return [min - MARGIN * (max - min), max + MARGIN * (max - min)];
}

/** One reading of each run, against time or the steps, over what has been published of it. */
export function SeriesChart({ runs, tracked }: RunsProps & { readonly tracked: Tracked }) {
  const { name, label, symbol, help, spikesAtStart, isDrift } = tracked;
  const theme = useTheme();
  const isScrubbed = useView("moment") !== undefined;
  const computed = runCurves(runs, theme, ({ picture }) => {
    const readings = picture.history?.[name];
    if (!readings) return undefined;
    const y = thinned(readings).map((value) => (isDrift ? percentGain(readings[0], value) : value));
    return { x: thinned(momentsOf(picture)), y };
  });
  if (computed.every(({ x }) => x.length < 2)) return null;

  const { picture, flow } = runs[0].plot;
  const { scenario } = picture;
  const end = scenario.time?.end ?? Math.max(...computed.map(({ x }) => x[x.length - 1]));
  const levels = publishedOfKind(scenario, "level")
    .filter(({ reading }) => reading === name)
    .flatMap((level) =>
      [...new Set(level.range)].map((value, edge): Curve => ({
        name: edge === 0 ? `${level.label} ${levelText(level)} · ${level.credit}` : "",
        x: [0, end],
        y: [value, value],
        color: theme.ink,
        style: "dotted",
      })),
    );
  const published = publishedOfKind(scenario, "curve")
    .filter(({ reading, against }) => reading === name && against === "time")
    .map((entry, index) => publishedCurve(entry, theme, index));
  const curves = [...computed, ...levels, ...published];
  const isResidual = name === "residual";
  return (
    <Chart
      title={label}
      curves={curves}
      x={{ title: scenario.time ? "t" : "step", range: [0, end] }}
      y={{
        title: symbol,
        isLog: isResidual,
        range: spikesAtStart ? laterRange(curves) : undefined,
      }}
      xMarks={isScrubbed ? [flow.moment] : []}
      caption={isResidual && help}
    />
  );
}
