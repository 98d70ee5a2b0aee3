import { csvText } from "../../src/io/csv.ts";
import { sweepRows } from "../../src/sweep/report.ts";
import type { SweepResult } from "../../src/sweep/run.ts";
import { downloadFile } from "../export/download.ts";
import { pngOf, svgOf } from "../export/figures.ts";
import { fileStem } from "../export/file-name.ts";

export function saveCsv(title: string, result: SweepResult): void {
  downloadFile(`${fileStem(title)}-sweep.csv`, csvText(sweepRows(result)), "text/csv");
}

/** The chart with its title and legend, on white. */
export async function saveChart(title: string, format: "PNG" | "SVG"): Promise<void> {
  const chart = document.querySelector(".sweep .chart-section");
  if (!chart) return;
  const look = { title: "", isOnWhite: true, showsSlice: false };
  const file = await (format === "PNG" ? pngOf(chart, look) : svgOf(chart, title, look));
  downloadFile(`${fileStem(title)}-sweep.${format.toLowerCase()}`, file, file.type);
}
