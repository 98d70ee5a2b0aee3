import { formatCount } from "../../../../src/core/format.ts";
import { exceedsLimit } from "../../../../src/transport/time/exceeds-limit.ts";
import { figureNumber } from "../../../charts/ticks.ts";
import { TIME_COLUMN } from "../../../findings/ComparisonTable.tsx";
import {
  boundsOf,
  errorOf,
  LAYER_WIDTH_HELP,
  layerWidthOf,
  percent,
  stoppedAt,
  VISIBLE_EXCESS,
} from "../../../views/measures.ts";
import type { ComparisonColumn } from "../../../views/problem-ui.ts";

function excessColumn(heading: string, side: "overshoot" | "undershoot"): ComparisonColumn {
  return {
    name: side,
    heading,
    help: "Past the physical bound, as a share of the range between the bounds",
    text: (plot) => percent(boundsOf(plot)?.[side]),
    isBad: (plot) => (boundsOf(plot)?.[side] ?? 0) > VISIBLE_EXCESS,
  };
}

function errorColumn(heading: string, norm: "l2" | "max"): ComparisonColumn {
  return {
    name: norm === "l2" ? "error" : "nodalError",
    heading,
    help: "Against the exact solution",
    text: (plot) => figureNumber(errorOf(plot)?.[norm] ?? NaN, 3),
    applies: ({ picture }) => picture.summary?.error !== undefined,
  };
}

export const LAYER_COLUMNS: readonly ComparisonColumn[] = [
  excessColumn("Overshoot", "overshoot"),
  excessColumn("Undershoot", "undershoot"),
  {
    name: "layerWidth",
    heading: "Layer width",
    help: LAYER_WIDTH_HELP,
    text: (plot, slice) => figureNumber(layerWidthOf(plot, slice) ?? NaN, 3),
  },
];

/** What there is to say of the elements and the run, in transport and in control. */
export const RUN_COLUMNS: readonly ComparisonColumn[] = [
  {
    heading: "Unknowns",
    help: "The nodes of the elements",
    text: ({ space }) => formatCount(space.nodeCount),
    applies: ({ space }) => space.degree > 1,
  },
  errorColumn("L² error", "l2"),
  errorColumn("Nodal error", "max"),
  {
    name: "courantLimit",
    heading: "Courant limit",
    help: "The largest stable Courant number",
    text: ({ picture }) => figureNumber(picture.summary?.time?.courantLimit ?? Infinity, 3),
    isBad: ({ picture: { summary } }) =>
      summary?.time !== undefined && exceedsLimit(summary.time.step, summary.time.stepLimit),
    applies: ({ picture }) => picture.summary?.time !== undefined,
  },
  {
    heading: "Blew up at",
    help: "The time at which the run was stopped. Its later pictures are of this time",
    text: ({ picture }) => figureNumber(stoppedAt(picture) ?? NaN, 3),
    isBad: ({ picture }) => stoppedAt(picture) !== undefined,
    applies: ({ picture }) => stoppedAt(picture) !== undefined,
  },
  {
    heading: "Solves",
    help: "The linear systems that the method solved",
    text: ({ picture: { summary } }) =>
      String(1 + (summary?.newton?.iterations ?? summary?.nonlinear?.changes.length ?? 0)),
    isBad: ({ picture }) => picture.summary?.solver.converged === false,
    applies: ({ picture }) => picture.summary?.nonlinear !== undefined,
  },
  TIME_COLUMN,
];
