import type { ActiveSetStep, ActiveSetSummary } from "../../../src/problem/control-summary.ts";
import { Chart, type Curve } from "../../charts/Chart.tsx";
import { plural } from "../../panels/fold-summaries.ts";
import { useTheme } from "../../store/theme.ts";

/** How many nodes each iteration held at a bound, and how many it changed. */
export function ActiveSetChart({ history }: Pick<ActiveSetSummary, "history">) {
  const theme = useTheme();
  const x = history.map((_, i) => i + 1);
  const curve = (name: string, color: string, of: (step: ActiveSetStep) => number): Curve => ({
    name,
    x,
    y: history.map(of),
    color,
    style: "line and points",
  });
  const curves = [
    curve("Lower", theme.conditions.cold, ({ atLower }) => atLower),
    curve("Upper", theme.conditions.hot, ({ atUpper }) => atUpper),
    curve("Changed", theme.muted, ({ changed }) => changed),
  ];
  const inner = x.filter((_, i) => history[i].kind === "interior-point");
  const caption = [
    `${plural(history.length, "iteration")}.`,
    inner.length > 0 && "The sets began to cycle, so between the lines interior points found them.",
  ];
  return (
    <Chart
      title="Active set"
      curves={curves}
      x={{ title: "iteration", isWhole: true }}
      y={{ title: "nodes", includesZero: true, isWhole: true }}
      xMarks={inner.length > 0 ? [inner[0] - 0.5, inner[inner.length - 1] + 0.5] : []}
      caption={caption.filter(Boolean).join(" ")}
    />
  );
}
