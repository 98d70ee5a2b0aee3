import { formatNumber } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { csvText } from "../io/csv.ts";
import { defaultSweep } from "../sweep/choices.ts";
import { describeOrder, sweepRows } from "../sweep/report.ts";
import { sweep, type SweepResult } from "../sweep/sweep.ts";
import { type Command, EXIT_NOT_CONVERGED, sayWarnings } from "./command.ts";
import { SweepMeter } from "./sweep-meter.ts";
import { watchWork } from "./watch-work.ts";

function cellText(cell: string | number): string {
  if (typeof cell === "string") return cell;
  return Number.isNaN(cell) ? "-" : formatNumber(cell, Number.isInteger(cell) ? 10 : 5);
}

function tableText(result: SweepResult): string {
  const rows = sweepRows(result).map((row) => row.map(cellText));
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = [
    ...rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  ")),
    ...(result.reference ? [`Errors are against a finer solution: ${result.reference}.`] : []),
    ...result.orders.map((fit) => describeOrder(result, fit)),
  ];
  return lines.map((line) => line.replace(/\p{Cc}/gu, " ").trimEnd()).join("\n");
}

/** Each point's whole scenario would bury the numbers. */
function jsonText(result: SweepResult): string {
  const points = result.points.map((point) => ({ ...point, scenario: undefined }));
  return JSON.stringify({ ...result, points }, null, 2);
}

export const sweepCommand: Command = {
  usage: [["sweep SOURCE [--json | --csv]", "run a scenario's sweep and print its points"]],
  flags: { json: { type: "boolean" }, csv: { type: "boolean" } },
  takesSource: true,
  async run({ json, csv }, source) {
    const { scenario, view } = source;
    if (json && csv)
      throw new InputError("--csv", "this does not go with --json; give one of them");
    const spec = scenario.sweep ?? defaultSweep(scenario, view.compare);
    const result = await watchWork(new SweepMeter(scenario, spec), (onProgress) =>
      sweep({ ...scenario, sweep: spec }, { onProgress }),
    );
    sayWarnings(source);
    if (csv) process.stdout.write(csvText(sweepRows(result)));
    else console.log(json ? jsonText(result) : tableText(result));
    return result.points.every(({ status }) => status === "solved") ? 0 : EXIT_NOT_CONVERGED;
  },
};
