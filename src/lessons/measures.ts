import { extremes, mean, median } from "../core/vectors.ts";
import { createSlice, layerWidth, sliceValues } from "../fem/slice.ts";
import { risingTimes } from "../flow/diagnostics.ts";
import type { Snapshot } from "../problem/events.ts";
import { firstFlux } from "../problem/fluxes.ts";
import { type Frame, mainValues } from "../problem/frame.ts";
import type { Inside } from "../problem/solution.ts";
import type { Summary } from "../problem/summary.ts";
import type { CellMapName, SharedState } from "../scenario/view.ts";

// The names here are part of the format of lessons: they are only ever added to.

/** One method's finished solve. */
export interface Run extends SharedState {
  readonly summary: Summary;
  readonly frame: Frame;
  readonly inside?: Inside;
  readonly snapshots: readonly Snapshot[];
}

export interface Measure {
  readonly label: string;
  /** A readout shows it in percent. */
  readonly isShare?: boolean;
  /** It is 1 or 0, for true or false. */
  readonly isCondition?: boolean;
  /** Set if it is the largest value of what the method did in each cell. */
  readonly cellMap?: CellMapName;
  /** Nothing, if it says nothing of this run. */
  readonly read: (run: Run) => number | boolean | null | undefined;
}

/** Straying by less than this share of the range cannot be seen. */
const INVISIBLE = 1e-6;
const ROUNDING_ERROR = 1e-12;
/** As many as the page's slice has. */
const SLICE_POINTS = 721;

function inCells(label: string, cellMap: CellMapName): Measure {
  const read = ({ inside }: Run): number | undefined => {
    const values = inside?.cells.maps[cellMap];
    return values && extremes(values).max;
  };
  return { label, cellMap, read };
}

function gridOf({ scenario: { mesh } }: Run) {
  return mesh.kind === "grid" ? mesh : undefined;
}

/** An overshoot does not count toward the layer's height. */
function widthAlongSlice({ frame, view, summary: { bounds } }: Run): number | undefined {
  if (!view.slice) return undefined;
  const slice = createSlice(frame.space, view.slice.from, view.slice.to, SLICE_POINTS);
  const values = sliceValues(slice, mainValues(frame));
  const { min, max } = extremes(values.filter(Number.isFinite));
  const [low, high] = [Math.max(min, bounds?.lower ?? min), Math.min(max, bounds?.upper ?? max)];
  return layerWidth(slice.distances, values, low, high);
}

function wavePeriod({ summary: { series } }: Run): number | undefined {
  if (!series?.elevation) return undefined;
  const [first, second] = risingTimes(series.time, series.elevation, 0);
  return second - first;
}

function remeshedShare({ snapshots, summary }: Run): number | undefined {
  if (!summary.time) return undefined;
  const cells = snapshots.map(({ frame }) => frame.space.mesh.cellVertices);
  const differ = (a: Int32Array, b: Int32Array): boolean =>
    a !== b && (a.length !== b.length || a.some((vertex, i) => vertex !== b[i]));
  return cells.slice(1).filter((each, i) => differ(each, cells[i])).length / (cells.length - 1);
}

/**
 * The spread of the pressure within a cell, over the spread of the cells' means. A checkerboard has
 * much of the first and none of the second. Medians keep a singular corner from deciding it.
 */
function checkering({ frame: { space, fields } }: Run): number | undefined {
  if (!fields.pressure) return undefined;
  const { cellNodes, nodesPerCell, mesh } = space;
  const cells = Array.from({ length: mesh.cellCount }, (_, cell) => {
    const nodes = cellNodes.subarray(cell * nodesPerCell, (cell + 1) * nodesPerCell);
    return Array.from(nodes, (node) => fields.pressure[node]);
  });
  const means = Float64Array.from(cells, mean);
  const level = median(means);
  const spreads = Float64Array.from(cells, (values) => Math.max(...values) - Math.min(...values));
  return median(spreads) / median(means.map((each) => Math.abs(each - level)));
}

function isBounded({ summary: { bounds } }: Run): boolean | undefined {
  if (!bounds || bounds.overshoot === null || bounds.undershoot === null) return undefined;
  return bounds.overshoot < INVISIBLE && bounds.undershoot < INVISIBLE;
}

export const MEASURES: Readonly<Record<string, Measure>> = {
  // The summary has null where there is wind but no diffusion.
  peclet: { label: "Péclet number", read: ({ summary }) => summary.peclet.global ?? Infinity },
  cellPeclet: {
    label: "Cell Péclet number",
    read: ({ summary }) => summary.peclet.cell ?? Infinity,
  },
  nodes: { label: "Nodes", read: ({ summary }) => summary.nodes },
  cells: { label: "Cells of a grid along x", read: (run) => gridOf(run)?.cells[0] },
  cellsY: { label: "Cells of a grid along y", read: (run) => gridOf(run)?.cells[1] },
  grading: { label: "Ratio of neighboring cells", read: (run) => gridOf(run)?.grading?.[0]?.ratio },
  degree: { label: "Degree of the elements", read: ({ frame }) => frame.space.degree },

  minimum: { label: "Minimum", read: ({ frame }) => extremes(mainValues(frame)).min },
  maximum: { label: "Maximum", read: ({ frame }) => extremes(mainValues(frame)).max },
  norm: {
    label: "L² norm of u, or of the state",
    read: ({ summary: { fields } }) => (fields.u ?? fields.state)?.l2,
  },
  lowerBound: { label: "Lower bound", read: ({ summary }) => summary.bounds?.lower },
  upperBound: { label: "Upper bound", read: ({ summary }) => summary.bounds?.upper },
  overshoot: {
    label: "Overshoot",
    isShare: true,
    read: ({ summary }) => summary.bounds?.overshoot,
  },
  undershoot: {
    label: "Undershoot",
    isShare: true,
    read: ({ summary }) => summary.bounds?.undershoot,
  },
  error: { label: "L² error", read: ({ summary }) => summary.error?.l2 },
  nodalError: { label: "Nodal error", read: ({ summary }) => summary.error?.max },
  layerWidth: { label: "Width of the layer along the slice", read: widthAlongSlice },
  flux: {
    label: "Flux out through the first named side",
    read: ({ summary, scenario }) => firstFlux(summary, scenario.fluxes),
  },
  imbalance: {
    label: "What the balance leaves over",
    read: ({ summary }) => summary.balance?.imbalance,
  },
  iterations: {
    label: "Iterations to converge",
    read: ({ summary: { solver } }) => (solver.converged ? solver.iterations : Infinity),
  },
  tolerance: {
    label: "Change at which a nonlinear method stops",
    read: ({ summary }) => summary.nonlinear?.tolerance,
  },
  moment: { label: "Time or iterate on show", read: ({ view }) => view.moment },

  alpha: inCells("Upwinding α", "alpha"),
  tau: inCells("Intrinsic time τ", "tau"),
  omega: inCells("Absorption number ω", "omega"),
  addedBeta: inCells("Added diffusion β", "beta"),

  timeStep: { label: "Time step", read: ({ summary }) => summary.time?.step },
  timeSteps: { label: "Number of time steps", read: ({ summary }) => summary.time?.steps },
  courant: { label: "Courant number", read: ({ summary }) => summary.time?.courant },
  courantLimit: {
    label: "Largest stable Courant number",
    read: ({ summary: { time } }) => time && (time.courantLimit ?? Infinity),
  },

  regularization: { label: "Price of effort β", read: ({ summary }) => summary.beta },
  cost: { label: "Cost", read: ({ summary }) => summary.cost },
  misfit: { label: "Misfit", read: ({ summary }) => summary.costParts?.misfit },
  effort: { label: "Effort", read: ({ summary }) => summary.costParts?.effort },
  controlNorm: {
    label: "L² norm of the control",
    read: ({ summary }) => summary.fields.control?.l2,
  },

  reynolds: { label: "Reynolds number", read: ({ summary }) => summary.flow?.reynolds },
  drag: { label: "Drag coefficient", read: ({ summary }) => summary.flow?.drag },
  lift: { label: "Lift coefficient", read: ({ summary }) => summary.flow?.lift },
  strouhal: { label: "Strouhal number", read: ({ summary }) => summary.flow?.strouhal },
  checkering: { label: "Checkering of the pressure", read: checkering },
  wavePeriod: { label: "Period of the surface's wave", read: wavePeriod },
  bodyHeight: {
    label: "Height of the body at the end",
    read: (run) => run.summary.series?.y?.at(-1),
  },
  volumeDrift: {
    label: "Change of the water's volume",
    isShare: true,
    read: ({ summary }) => summary.flow?.volumeDrift,
  },
  remeshed: { label: "Share of frames with a new mesh", isShare: true, read: remeshedShare },

  isBounded: { label: "Stays within its bounds", isCondition: true, read: isBounded },
  isNodallyExact: {
    label: "Is exact at the nodes",
    isCondition: true,
    read: ({ summary: { error } }) => error && error.max < ROUNDING_ERROR,
  },
};

/** NaN if it says nothing of this run. */
export function measure(name: string, run: Run): number {
  return Number(MEASURES[name].read(run) ?? NaN);
}

/** The parameters and the measures that have a value. */
export function measuresOf(run: Run): string[] {
  const measured = Object.keys(MEASURES).filter((name) => !Number.isNaN(measure(name, run)));
  return [...new Set([...Object.keys(run.scenario.parameters), ...measured])];
}
