import { Chart } from "../../../charts/Chart.tsx";
import { useResults } from "../../../store/results.ts";
import { useTheme } from "../../../store/theme.ts";

/** The solves inside the preconditioner, one after the other. Each starts again at 1. */
export function InnerResidualChart() {
  const residuals = useResults(
    ({ runs }) =>
      runs.find((run) => run.residuals?.events.some(({ isInner }) => isInner))?.residuals,
  );
  const { series } = useTheme();
  const events = residuals?.events.filter(({ isInner }) => isInner) ?? [];
  if (events.length === 0) return null;
  const x: number[] = [];
  const y: number[] = [];
  let steps = 0;
  for (const { iteration, residual } of events) {
    // A point without a value breaks the line between two solves.
    if (iteration === 0) {
      x.push(steps);
      y.push(NaN);
    } else steps++;
    x.push(steps);
    y.push(residual);
  }
  const solves = events.filter(({ iteration }) => iteration === 0).length;
  return (
    <Chart
      title="Inner residuals"
      curves={[{ name: "Inner", x, y, color: series[2] }]}
      x={{ title: "inner steps in all", isWhole: true }}
      y={{ title: "relative residual", isLog: true }}
      caption={`${steps} steps in ${solves} rough solves with the averaged wind.`}
    />
  );
}
