import type { Summary } from "../../../src/problem/summary.ts";
import { figureNumber } from "../../charts/ticks.ts";
import type { ComparisonColumn } from "../../views/problem-ui.ts";

function controlColumn(
  heading: string,
  help: string,
  valueOf: (summary: Summary) => number | undefined,
): ComparisonColumn {
  return {
    heading,
    help,
    text: ({ picture: { summary } }) => figureNumber((summary && valueOf(summary)) ?? NaN),
  };
}

export const COST_COLUMNS: readonly ComparisonColumn[] = [
  controlColumn("Cost", "The sum of misfit and effort", ({ cost }) => cost),
  controlColumn("Misfit", "½‖u − û‖²", ({ costParts }) => costParts?.misfit),
  controlColumn("Effort", "½β‖f‖²", ({ costParts }) => costParts?.effort),
  controlColumn("Iterations", "Of the solver", ({ solver }) => solver.iterations),
];
