import { methodOf } from "../../../../src/catalog/catalog.ts";
import { methodLabel } from "../../../../src/catalog/method-label.ts";
import { formatCount } from "../../../../src/core/format.ts";
import { useView } from "../../../store/document.ts";
import type { Picture } from "../../../store/results.ts";
import { useTheme } from "../../../store/theme.ts";
import { ghostCurves } from "../../../views/ghost-curves.ts";
import type { Pane } from "../../../views/plot.ts";
import { Chart, type Curve } from "../../../charts/Chart.tsx";

type History = Pick<Curve, "x" | "y">;

function useCurves(
  panes: readonly Pane[],
  historyOf: (picture: Picture) => History | undefined,
): Curve[] {
  const theme = useTheme();
  const curves = panes.flatMap(({ plot, series }): Curve[] => {
    const history = plot && historyOf(plot.picture);
    if (!plot || !history || history.x.length === 0) return [];
    const name = methodLabel(plot.picture.scenario.method);
    const style = history.x.length <= 25 ? "line and points" : "line";
    return [{ ...history, name, style, color: theme.series[series] }];
  });
  return [...ghostCurves(panes, theme, ({ plot }) => historyOf(plot.picture)), ...curves];
}

/** Of a steady solve: from the summary, or while it still runs, from its streamed iterates. */
function newtonResidualsOf({ summary, snapshots }: Picture): History {
  const residuals =
    summary?.newton?.residuals ?? snapshots.flatMap(({ residual }) => residual ?? []);
  return { x: residuals.map((_, i) => i), y: residuals.map((residual) => residual || NaN) };
}

function newtonIterationsOf({ summary }: Picture): History | undefined {
  const series = summary?.series;
  return series?.iterations && { x: series.time.slice(1), y: series.iterations.slice(1) };
}

function describeNewton({ summary, scenario }: Picture): string | undefined {
  if (!summary?.newton) return undefined;
  const { iterations, pseudoSteps, mostInStep } = summary.newton;
  const count = `${formatCount(iterations)} ${iterations === 1 ? "iteration" : "iterations"}`;
  if (mostInStep !== undefined) return `${count} in all, and at most ${mostInStep} in a step.`;
  if (methodOf(scenario.method).family === "Nonlinear")
    return `The curve is of the method’s first solve. All its solves took ${count}.`;
  const outcome = summary.solver.converged ? "Converged in" : "Not converged after";
  const detour = pseudoSteps ? `, with ${formatCount(pseudoSteps)} steps in pseudo-time` : "";
  return `${outcome} ${count}${detour}.`;
}

/** The residual at each iterate or, in time, the iterations of each step. */
export function NewtonChart({ panes }: { readonly panes: readonly Pane[] }) {
  const picture = panes[0].plot?.picture;
  const isInTime = picture?.scenario.time !== undefined;
  const curves = useCurves(panes, isInTime ? newtonIterationsOf : newtonResidualsOf);
  const moment = useView("moment");
  if (!picture || curves.every(({ style }) => style === "unseen")) return null;
  return (
    <Chart
      title="Newton’s method"
      curves={curves}
      x={isInTime ? { title: "t" } : { title: "iterate", isWhole: true }}
      y={
        isInTime
          ? { title: "iterations in a step", includesZero: true }
          : { title: "relative residual", isLog: true }
      }
      xMarks={moment === undefined ? [] : [moment]}
      caption={panes.length === 1 ? describeNewton(picture) : undefined}
    />
  );
}

/** From the summary, or while the iteration still runs, from its streamed iterates. */
function changesOf({ summary, snapshots, scenario }: Picture): History | undefined {
  // Newton's iterates have a chart of their own.
  if (methodOf(scenario.method).family !== "Nonlinear") return undefined;
  if (summary?.nonlinear) {
    const { first, changes } = summary.nonlinear;
    // A change of zero has no place on a logarithmic axis.
    return { x: changes.map((_, i) => first + i + 1), y: changes.map((change) => change || NaN) };
  }
  const iterates = snapshots.filter(
    ({ kind, change }) => kind === "iterate" && change !== undefined,
  );
  return {
    x: iterates.map(({ moment }) => moment),
    y: iterates.map(({ change }) => change ?? NaN),
  };
}

/** How far each iterate of a nonlinear method lies from the one before. */
export function IterationChart({ panes }: { readonly panes: readonly Pane[] }) {
  const curves = useCurves(panes, changesOf);
  const moment = useView("moment");
  // One change alone shows no trend.
  if (curves.every(({ x, style }) => x.length < 2 || style === "unseen")) return null;
  const tolerances = new Set(
    panes.flatMap(({ plot }) => plot?.picture.summary?.nonlinear?.tolerance ?? []),
  );
  return (
    <Chart
      title="Change at each iteration"
      curves={curves}
      x={{ title: "iterate", isWhole: true }}
      y={{ title: "change", isLog: true }}
      xMarks={moment === undefined ? [] : [moment]}
      yMarks={[...tolerances]}
      caption="In each method’s own measure. A dotted level is its stopping test."
    />
  );
}

/** The error over time or, without an exact solution, the maximum. */
export function TimeChart({ panes }: { readonly panes: readonly Pane[] }) {
  const summaries = panes.flatMap(({ plot }) => plot?.picture.summary ?? []);
  const hasError = summaries.some(({ series }) => series?.error);
  const curves = useCurves(panes, ({ summary }) => {
    const series = summary?.series;
    return series && { x: series.time, y: series[hasError ? "error" : "max"] ?? [] };
  });
  const moment = useView("moment");
  if (curves.every(({ style }) => style === "unseen")) return null;
  return (
    <Chart
      title={hasError ? "Nodal error over time" : "Maximum over time"}
      curves={curves}
      x={{ title: "t" }}
      y={{
        title: hasError ? "error" : "max u",
        includesZero: true,
        isLog: summaries.some(({ solver }) => !solver.converged),
      }}
      xMarks={moment === undefined ? [] : [moment]}
    />
  );
}
