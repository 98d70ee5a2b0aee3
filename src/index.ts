export { InputError } from "./core/input-error.ts";
export { LIMITS } from "./core/limits.ts";
export { StageCache } from "./core/stage-cache.ts";
export {
  EXPORT_FORMATS,
  type Exported,
  type ExportFormat,
  type ExportOptions,
  exportScenario,
} from "./io/export.ts";
export { exportSeries } from "./io/export-series.ts";
export type { SeriesFile } from "./io/pvd.ts";
export { type ImportedGeometry, readGmsh } from "./io/gmsh/read-gmsh.ts";
export { exampleIds, exampleScenario } from "./examples/table.ts";
export { createLink, readLink } from "./catalog/link.ts";
export { readScenario } from "./catalog/read.ts";
export type { ScenarioInput } from "./catalog/input.ts";
export type { Scenario } from "./scenario/scenario.ts";
export type { View } from "./scenario/view.ts";
export { type Result, solve, type SolveEvent, type SolveOptions } from "./solve.ts";
export type { Summary } from "./problem/summary.ts";
export { sweep, type SweepOptions, type SweepPoint, type SweepResult } from "./sweep/sweep.ts";
