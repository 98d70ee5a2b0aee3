import { NUMBER_LABELS, type NumberName } from "../../../src/catalog/part-names.ts";
import type { Summary } from "../../../src/problem/summary.ts";
import { figureNumber } from "../../charts/ticks.ts";
import type { ComparisonColumn } from "../../views/problem-ui.ts";

function controlColumn(
  name: NumberName,
  help: string,
  valueOf: (summary: Summary) => number | undefined,
): ComparisonColumn {
  return {
    name,
    heading: NUMBER_LABELS[name],
    help,
    text: ({ picture: { summary } }) => figureNumber((summary && valueOf(summary)) ?? NaN),
  };
}

export const COST_COLUMNS: readonly ComparisonColumn[] = [
  controlColumn("cost", "The sum of misfit and effort", ({ cost }) => cost),
  controlColumn("misfit", "½‖u − û‖²", ({ costParts }) => costParts?.misfit),
  controlColumn("effort", "½β‖f‖²", ({ costParts }) => costParts?.effort),
  controlColumn("iterations", "Of the solver", ({ solver }) => solver.iterations),
];
