import { groupBy } from "../../src/core/group-by.ts";
import { MEASURES } from "../../src/sweep/measures.ts";
import { FITTED_POINTS } from "../../src/sweep/orders.ts";
import { axisLabels, describeOrder, describeRate, methodNames } from "../../src/sweep/report.ts";
import type { SweepPoint, SweepResult } from "../../src/sweep/run.ts";
import type { SweepAxis } from "../../src/scenario/sweep-spec.ts";
import { Chart, type Curve } from "../charts/Chart.tsx";
import { HeatMap } from "../charts/HeatMap.tsx";
import { useTheme } from "../store/theme.ts";
import { openPoint } from "./sweep-edits.ts";

const MAX_TICKS = 6;

interface ChartProps {
  readonly result: SweepResult;
}

export function hasFailed({ status }: SweepPoint): boolean {
  return status === "refused" || status === "not converged";
}

/** NaN unless the point is solved. */
function valueOf({ sweep }: SweepResult, { status, values }: SweepPoint): number {
  return status === "solved" ? (values[sweep.measure] ?? NaN) : NaN;
}

/** What the numbers are measured against, or why there are none. */
function captionOf(result: SweepResult): string {
  const { sweep, points, orders, reference } = result;
  const lacking = points.find(
    (point) => point.status === "solved" && Number.isNaN(valueOf(result, point)),
  );
  const { isError, whyMissing } = MEASURES[sweep.measure];
  const isForce = sweep.measure === "drag" || sweep.measure === "lift";
  const variesEquation = sweep.over.some(({ vary }) => vary === "peclet" || vary === "parameter");
  const against = reference
    ? `Against a finer solution${variesEquation ? " of each problem" : ""}: ${reference}.`
    : "Against the exact solution.";
  const sentences = [
    lacking && (lacking.reason ?? whyMissing),
    isError && (reference || !lacking) && against,
    isForce &&
      points[0].scenario.time &&
      "At the end of the run, or the last peak if the lift swings.",
    sweep.measure === "time" && "Points are solved side by side, so times are rough.",
    orders.length > 0 && `Rates are fitted to the ${FITTED_POINTS} finest points.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

/** The variable's name within a sentence, where only proper names keep their capital. */
function inSentence(axis: SweepAxis, label: string): string {
  const isProper = axis.vary === "peclet" || axis.vary === "fic-beta";
  return isProper ? label : label[0].toLowerCase() + label.slice(1);
}

/** Degrees, and a log axis too short for its powers of ten, are labeled at the swept values. */
function ticksOf(
  { vary, scale, from, to }: SweepAxis,
  values: readonly number[],
): number[] | undefined {
  const isShortLog = scale === "log" && Math.abs(Math.log10(to / from)) <= 2;
  if (vary !== "degree" && !isShortLog) return undefined;
  const stride = Math.ceil(values.length / MAX_TICKS);
  return values.filter((_, index) => index % stride === 0);
}

export function SweepCurves({ result }: ChartProps) {
  const { series, muted } = useTheme();
  const { sweep, points, orders } = result;
  const [axis] = sweep.over;
  const [xTitle] = axisLabels(sweep);
  const { label, isLog } = MEASURES[sweep.measure];
  const names = methodNames(sweep);
  const isDrawable = (value: number): boolean => (isLog ? value > 0 : Number.isFinite(value));

  const ofMethods = [...groupBy(points, ({ method }) => method).values()];
  const curves = ofMethods.map((curve, method): Curve => {
    const fit = orders.find((order) => order.method === method);
    return {
      name: fit ? `${names[method]}: ${describeRate(fit)}` : names[method],
      x: curve.map(({ at }) => at[0]),
      y: curve
        .map((point) => valueOf(result, point))
        .map((value) => (isDrawable(value) ? value : NaN)),
      color: series[method],
      style: "line and points",
    };
  });

  // A failed point stands at its last value if it has one, and otherwise level with the lowest.
  const heights = curves.flatMap(({ y }) => Array.from(y)).filter(isDrawable);
  const floor = heights.length > 0 ? Math.min(...heights) : 1;
  const failed = points.filter(hasFailed);
  const crosses: Curve = {
    name: "Refused or not converged",
    x: failed.map(({ at }) => at[0]),
    y: failed
      .map(({ values }) => values[sweep.measure] ?? NaN)
      .map((y) => (isDrawable(y) ? y : floor)),
    color: muted,
    style: "crosses",
  };
  // A lone curve has no legend to carry its name and order.
  const loneName = curves.length === 1 ? ` (${curves[0].name})` : "";
  return (
    <Chart
      isLarge
      title={`${label} against ${inSentence(axis, xTitle)}${loneName}`}
      curves={failed.length > 0 ? [...curves, crosses] : curves}
      x={{
        title: xTitle,
        isLog: axis.scale === "log",
        ticks: ticksOf(axis, Array.from(curves[0].x)),
      }}
      y={{ title: label, isLog }}
      caption={captionOf(result)}
      onPick={(curve, index) => openPoint((ofMethods[curve] ?? failed)[index], sweep)}
    />
  );
}

/** One method at a time, on colors that all share. */
export function SweepHeatMap({ result, method }: ChartProps & { readonly method: number }) {
  const { sweep, points, orders } = result;
  const { label, isLog } = MEASURES[sweep.measure];
  const own = points.filter((point) => point.method === method);
  const rows = [...groupBy(own, ({ at }) => at[1]).values()];
  const cellOf = (point: SweepPoint) => ({
    value: valueOf(result, point),
    fault: hasFailed(point) ? point.status : undefined,
  });
  const [xTitle, yTitle] = axisLabels(sweep);
  const fits = orders.filter((fit) => fit.method === method);
  return (
    <>
      <HeatMap
        title={`${label} of ${methodNames(sweep)[method]}`}
        x={{ title: xTitle, values: rows[0].map(({ at }) => at[0]) }}
        y={{ title: yTitle, values: rows.map(([{ at }]) => at[1]) }}
        rows={rows.map((row) => row.map(cellOf))}
        scale={{ title: label, isLog, values: points.map((point) => valueOf(result, point)) }}
        caption={`${rows.flat().some(hasFailed) ? "✕ Refused or not converged. " : ""}${captionOf(result)}`}
        onPick={(row, column) => openPoint(rows[row][column], sweep)}
      />
      {fits.length > 0 && (
        <details>
          <summary>Fitted orders</summary>
          <ul>
            {fits.map((fit) => (
              <li key={fit.otherValue}>{describeOrder(result, fit)}</li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
