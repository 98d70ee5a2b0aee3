import { kindOf } from "../catalog/kinds.ts";
import { drive, type DriveOptions } from "../core/drive.ts";
import type { Residual, Snapshot, SolverEvent } from "../problem/events.ts";
import { InputError } from "../core/input-error.ts";
import { StageCache } from "../core/stage-cache.ts";
import { extremes } from "../core/vectors.ts";
import { createSlice } from "../fem/slice.ts";
import type { Space } from "../fem/space.ts";
import type { MovingParts } from "../problem/moving-parts.ts";
import { checkChoices, checkFormulas, checkScenario } from "../catalog/catalog.ts";
import type { BlockSystem } from "../problem/study.ts";
import { scenarioText } from "../scenario/scenario-text.ts";
import { readScenario } from "../catalog/read.ts";
import type { Scenario } from "../scenario/scenario.ts";
import type { SliceLine } from "../scenario/view.ts";
import { solveSteps } from "../solve-steps.ts";
import type { Summary } from "../problem/summary.ts";
import { publicEvent, type SolveEvent } from "../solve.ts";
import { linearSystemOf } from "./linear-system.ts";
import { matrixPieces, rightSidePieces } from "./matrix-market.ts";
import { type NodalFields, profilesOf, sliceDepth, writtenFields } from "./nodal-fields.ts";
import type { Pieces } from "./pieces.ts";
import {
  changeTable,
  csvPieces,
  elevationTable,
  fieldTable,
  fluxTable,
  probeTable,
  residualTable,
  seriesTable,
  settlingTable,
  sliceTable,
  type Table,
} from "./tables.ts";
import { vtuPieces } from "./vtu.ts";

/** As many as the page's slice has. */
const SLICE_POINTS = 721;

export interface ExportOptions extends DriveOptions<SolveEvent> {
  /** The line for the format `slice`. Without it, one across the middle of the domain. */
  readonly slice?: SliceLine;
  /** Where that line lies within a flow's depth. Without it, halfway. */
  readonly z?: number;
}

export interface Exported {
  /** The file's text. It is made as it is read, and can be read once. */
  readonly pieces: Pieces;
  readonly converged: boolean;
}

type Exporter = (scenario: Scenario, options: ExportOptions) => Promise<Exported>;

interface Solution extends NodalFields {
  readonly summary: Summary;
  readonly residuals: readonly Residual[];
  /** The snapshots, without their fields. */
  readonly histories: readonly Pick<Snapshot, "kind" | "history">[];
  readonly movingParts?: MovingParts;
}

function fromSolution(write: (solution: Solution, options: ExportOptions) => Pieces): Exporter {
  return async (scenario, options) => {
    const residuals: Residual[] = [];
    const histories: Pick<Snapshot, "kind" | "history">[] = [];
    const onProgress = (event: SolverEvent): void => {
      if (event.kind === "residual") residuals.push(event);
      if (event.kind === "iterate") histories.push({ kind: event.kind, history: event.history });
      options.onProgress?.(publicEvent(event));
    };
    const steps = solveSteps(scenario, { cache: new StageCache() });
    const { summary, frame } = await drive(steps, { ...options, onProgress });
    const fields = writtenFields(scenario, frame);
    const solution = { ...frame, fields, summary, residuals, histories };
    return { pieces: write(solution, options), converged: summary.solver.converged };
  };
}

function fromSystem(write: (system: BlockSystem) => Pieces): Exporter {
  return async (scenario, options) => {
    const system = await drive(linearSystemOf(scenario, new StageCache()), options);
    return { pieces: write(system), converged: system.converged };
  };
}

function historyPieces(table: Table | undefined, key: string, whyNone: string): Pieces {
  if (!table) throw new InputError(key, whyNone);
  return csvPieces(table);
}

function lineAcross(space: Space): SliceLine {
  const [x, y] = [extremes(space.coordinates[0]), extremes(space.coordinates[1])];
  const middle = (y.min + y.max) / 2;
  return { from: [x.min, middle], to: [x.max, middle] };
}

function slicePieces(solution: Solution, options: ExportOptions): Pieces {
  const { space, levels } = solution;
  const chosen = space.mesh.dimension === 2 ? options.slice : undefined;
  const { from, to } = chosen ?? lineAcross(space);
  const slice = createSlice(space, from, to, SLICE_POINTS);
  const z = levels && sliceDepth(levels, options.z);
  return csvPieces(sliceTable(slice, profilesOf(solution, slice, z), z));
}

const EXPORTERS = {
  vtu: fromSolution(vtuPieces),
  csv: fromSolution((solution) => csvPieces(fieldTable(solution))),
  slice: fromSolution(slicePieces),
  residuals: fromSolution(({ residuals, histories }) =>
    historyPieces(
      settlingTable(histories) ?? residualTable(residuals),
      "solver",
      "no iterations were made, so there are no residuals; choose an iterative solver",
    ),
  ),
  changes: fromSolution(({ summary }) =>
    historyPieces(
      changeTable(summary),
      "method",
      "this run has no nonlinear iterates; choose a steady nonlinear method, such as crosswind",
    ),
  ),
  series: fromSolution(({ summary }) =>
    historyPieces(seriesTable(summary), "time", "a steady problem has no series; add a time"),
  ),
  probes(scenario, options) {
    if (!scenario.time)
      throw new InputError(
        "time",
        "steady probes have no history; add a time, or read the summary",
      );
    if (scenario.probes.length === 0)
      throw new InputError("probes", "there are none; add a point, as in [[0.5, 0.5]]");
    const write = ({ summary }: Solution): Pieces =>
      historyPieces(probeTable(scenario.probes, summary.probeSeries), "probes", "none was read");
    return fromSolution(write)(scenario, options);
  },
  fluxes(scenario, options) {
    const write = ({ summary }: Solution): Pieces =>
      historyPieces(fluxTable(summary), "fluxes", "this problem has none");
    return fromSolution(write)({ ...scenario, fluxes: scenario.fluxes ?? [] }, options);
  },
  elevation: fromSolution(({ movingParts }) =>
    historyPieces(
      elevationTable(movingParts),
      "problem.surface",
      "this run has no surface to write",
    ),
  ),
  mtx: fromSystem(matrixPieces),
  rhs: fromSystem(rightSidePieces),
  json(scenario) {
    checkScenario(scenario);
    checkChoices(scenario);
    checkFormulas(scenario);
    return Promise.resolve({ pieces: [scenarioText(scenario)], converged: true });
  },
} satisfies Record<string, Exporter>;

export type ExportFormat = keyof typeof EXPORTERS;

export const EXPORT_FORMATS = Object.keys(EXPORTERS) as readonly ExportFormat[];

export function isExportFormat(name: string): name is ExportFormat {
  return Object.hasOwn(EXPORTERS, name);
}

/** Solves a scenario document and writes it out. Input that is refused rejects with an InputError. */
export async function exportScenario(
  scenario: unknown,
  format: ExportFormat,
  options: ExportOptions = {},
): Promise<Exported> {
  if (!isExportFormat(format))
    throw new InputError("format", `it is unknown; give one of ${EXPORT_FORMATS.join(", ")}`);
  const read = readScenario(scenario);
  const kind = kindOf(read);
  if (format === "elevation" && !kind.surfaceOf?.(read)) {
    const reason = "only a flow with a reference surface has an elevation; export the fields";
    throw new InputError("problem.surface", reason);
  }
  kind.checkExport?.(read, format);
  return EXPORTERS[format](read, options);
}
