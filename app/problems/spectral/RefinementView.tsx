import { Chart, type Curve } from "../../charts/Chart.tsx";
import { StudyChart } from "../../charts/StudyChart.tsx";
import { useResults } from "../../store/results.ts";
import { useStudy } from "../../store/studies.ts";
import { useTheme } from "../../store/theme.ts";
import { ghostCurves } from "../../views/ghost-curves.ts";
import type { PanesProps } from "../../views/problem-ui.ts";

/** The error against the number of unknowns, for h- and for p-refinement. */
export function RefinementView({ panes }: PanesProps) {
  const picture = useResults(({ runs }) => runs[0].picture);
  const study = useStudy("refinement", picture?.scenario);
  const theme = useTheme();
  const summary = picture?.summary;
  const earlier = ghostCurves(panes, theme, ({ plot: { picture: ghost } }) => {
    const { nodes, error } = ghost.summary ?? {};
    return nodes && error ? { x: [nodes], y: [error.l2], style: "points" } : undefined;
  });
  return (
    <StudyChart study={study}>
      {({ curves: found, referenceDegree }) => {
        const curves = found.map(({ label, unknowns, errors }, i): Curve => ({
          name: label,
          x: unknowns,
          y: errors,
          color: theme.series[i],
          style: "line and points",
        }));
        // Until the study ends, the curves may be those of the scenario before.
        if (summary?.error && !study.isRunning)
          curves.push({
            name: "This scenario",
            x: [summary.nodes],
            y: [summary.error.l2],
            color: theme.ink,
            style: "points",
          });
        const against = referenceDegree
          ? `There is no exact solution, so this is the L² difference from degree ${referenceDegree}.`
          : "The L² error against the exact solution.";
        return (
          <Chart
            title="Error against unknowns"
            curves={[...curves, ...earlier]}
            x={{ title: "unknowns", isLog: true }}
            y={{ title: "error", isLog: true }}
            caption={`${against} Halving the cells gives a straight line. On a smooth solution, raising the degree bends down ever faster, until the solver’s tolerance is reached.`}
          />
        );
      }}
    </StudyChart>
  );
}
