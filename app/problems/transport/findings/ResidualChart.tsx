import { Pin as PinIcon } from "lucide-react";
import { useState } from "react";
import { isDeepEqual } from "../../../../src/core/deep-equal.ts";
import type { ControlSolverSpec } from "../../../../src/scenario/control-spec.ts";
import type { Residual } from "../../../../src/problem/events.ts";
import { methodLabel } from "../../../../src/catalog/method-label.ts";
import type { Scenario } from "../../../../src/scenario/scenario.ts";
import { MAX_PINS } from "../../../../src/scenario/view.ts";
import type { Summary } from "../../../../src/problem/summary.ts";
import { Segmented } from "../../../controls/choices.tsx";
import { describeMesh } from "../../../panels/fold-summaries.ts";
import { editView, useView } from "../../../store/document.ts";
import { type Run, useResults } from "../../../store/results.ts";
import { scenarioKey } from "../../../store/scenario-key.ts";
import { useStudy } from "../../../store/studies.ts";
import { useTheme } from "../../../store/theme.ts";
import { ghostCurves } from "../../../views/ghost-curves.ts";
import { usePanes } from "../../../views/use-panes.ts";
import { solverLabel } from "../solver-label.ts";
import { figureNumber } from "../../../charts/ticks.ts";
import { Chart, type Curve } from "../../../charts/Chart.tsx";
import { pinOf } from "./pins.ts";

const AGAINST = [
  { value: "iterations", label: "Iterations" },
  { value: "time", label: "Time" },
] as const;

interface History {
  readonly label: string;
  readonly color: string;
  readonly scenario: Scenario;
  readonly events: readonly Residual[];
  readonly isOld?: boolean;
}

function verdictOf({ solver }: Summary): string {
  const outcome = solver.converged
    ? "Converged"
    : `Not converged (${solver.outcome.replace("-", " ")})`;
  const first = (solver.linear?.systems ?? 1) > 1 ? " The curve is of the first system." : "";
  return `${outcome}. True residual, recomputed: ${figureNumber(solver.residual, 2)}.${first}`;
}

/** For a control problem: the iterative solvers that the scenario does not use, run beside it. */
function useOtherControlSolvers(runs: readonly Run[]): History[] {
  // In the figure, the chart is about the one solver and its ghost.
  const isInFigure = useView("chart") === "residual";
  const solved = runs.length === 1 && !isInFigure ? runs[0].picture?.scenario : undefined;
  const scenario = solved?.problem.kind === "control" ? solved : undefined;
  const { findings } = useStudy("bothSolvers", scenario);
  // Until the study of a new scenario reports, its findings are those of the one before.
  const [studied, setStudied] = useState({ findings, scenario });
  if (studied.findings !== findings) setStudied({ findings, scenario });
  const { series } = useTheme();
  if (!scenario || !findings || !studied.scenario) return [];
  // The old curve of another solver would stand under the new one's name.
  if (!isDeepEqual(studied.scenario.solver, scenario.solver)) return [];
  const isOld = scenarioKey(studied.scenario) !== scenarioKey(scenario);
  return (["minres", "bpcg"] as const).flatMap((kind, i) => {
    const events = findings.filter(({ solver }) => solver === kind);
    if (kind === scenario.solver.kind || events.length === 0) return [];
    return [
      {
        scenario,
        events,
        label: solverLabel({ ...(scenario.solver as ControlSolverSpec), kind }),
        color: series[4 + 2 * i],
        isOld,
      },
    ];
  });
}

/** The linear solver's residuals as they come, over those of the pinned runs. */
export function ResidualChart() {
  const runs = useResults((results) => results.runs);
  const panes = usePanes();
  const pins = useView("pins");
  const against = useView("residualsAgainst");
  const moment = useView("moment");
  const slowMotion = useView("slowMotion");
  const theme = useTheme();
  const histories = runs.flatMap(({ residuals }, index): History[] => {
    if (!residuals || residuals.events.length === 0) return [];
    const { scenario } = residuals;
    const label = runs.length > 1 ? methodLabel(scenario.method) : solverLabel(scenario.solver);
    const events = residuals.events.filter(({ isInner }) => !isInner);
    return [{ scenario, events, label, color: theme.series[panes[index].series] }];
  });
  histories.push(...useOtherControlSolvers(runs));
  if (histories.length === 0 && pins.length === 0) return null;

  const isByTime = against === "time";
  const position = ({ iteration, milliseconds }: Residual): number =>
    isByTime ? milliseconds : iteration;
  const pinColors = theme.series.filter((color) => histories.every((run) => run.color !== color));
  const curves: Curve[] = [
    ...ghostCurves(panes, theme, ({ run }) => {
      const events = run.residuals?.events.filter(({ isInner }) => !isInner) ?? [];
      return { x: events.map(position), y: events.map(({ residual }) => residual) };
    }),
    ...pins.map((pin, i): Curve => {
      const x = isByTime ? pin.milliseconds : pin.iterations;
      return {
        name: pin.label,
        x,
        y: pin.residuals,
        color: pinColors[i % pinColors.length],
        style: "dashed",
      };
    }),
    ...histories.map(({ label, color, events, isOld }): Curve => {
      const style = events.length <= 25 ? "line and points" : "line";
      return {
        name: label,
        x: events.map(position),
        y: events.map(({ residual }) => residual),
        color,
        style: isOld ? "dotted" : style,
      };
    }),
  ];
  const pin = (): void => {
    const added = histories
      .filter(({ isOld }) => !isOld)
      .map(({ label, scenario, events }) => pinOf(`${label}, ${describeMesh(scenario)}`, events));
    editView({ pins: [...pins, ...added].slice(-MAX_PINS) });
  };
  const shown = slowMotion
    ? histories[0]?.events.find(({ iteration }) => iteration === moment)
    : undefined;
  const solved = runs.length === 1 && runs[0].status === "solved" ? runs[0].picture : undefined;
  const summary = solved?.summary;

  return (
    <Chart
      title="Residual"
      curves={curves}
      x={isByTime ? { title: "milliseconds" } : { title: "iteration", isWhole: true }}
      y={{ title: "relative residual", isLog: true }}
      xMarks={shown ? [position(shown)] : []}
      actions={
        <>
          {pins.length > 0 && (
            <button type="button" className="quiet" onClick={() => editView({ pins: [] })}>
              Clear pins
            </button>
          )}
          <button
            type="button"
            title="Keep this run, to set the next against it"
            disabled={histories.length === 0}
            onClick={pin}
          >
            <PinIcon aria-hidden /> Pin
          </button>
        </>
      }
      caption={
        <div className="stack tight">
          {summary && histories.length > 0 && (
            <p>
              {histories.length > 1 && solved && `${solverLabel(solved.scenario.solver)}: `}
              {verdictOf(summary)}
            </p>
          )}
          <Segmented
            label="Residuals against"
            value={against}
            choices={AGAINST}
            onChange={(value) => editView({ residualsAgainst: value })}
          />
        </div>
      }
    />
  );
}
