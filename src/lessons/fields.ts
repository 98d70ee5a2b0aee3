import { locatorOf } from "../fem/locator.ts";
import type { Point } from "../mesh/domain.ts";
import { type Frame, mainValues } from "../problem/frame.ts";
import { MEASURES, type Run } from "./measures.ts";

// What a lesson's formulas can read at a point.

/** The iterate or the time step that is on show. */
function shownFrame({ snapshots, view: { moment }, frame }: Run): Frame {
  if (moment === undefined) return frame;
  return (snapshots.findLast((each) => each.moment <= moment) ?? snapshots.at(0))?.frame ?? frame;
}

/** How far each node has moved since the first frame, if the nodes are still the same. */
function shiftAlong(axis: number, { snapshots, frame }: Run): Float64Array | undefined {
  const start = (snapshots.at(0)?.frame ?? frame).space.coordinates[axis];
  const end = frame.space.coordinates[axis];
  return start.length === end.length ? end.map((place, node) => place - start[node]) : undefined;
}

const FIELDS_OF_FRAMES = "u state control adjoint target vx vy pressure".split(" ");
export const FIELD_NAMES = [...FIELDS_OF_FRAMES, "shown", "shiftX", "shiftY"];

function nodalValues(name: string, run: Run): Float64Array | undefined {
  if (name === "shown") return mainValues(shownFrame(run));
  if (name === "shiftX" || name === "shiftY") return shiftAlong(name === "shiftX" ? 0 : 1, run);
  return run.frame.fields[name];
}

/** A field, or a measure that each cell has. It is NaN outside the mesh, or if the run lacks it. */
export function fieldOf(name: string, run: Run): (point: Point) => number {
  const { space, levels } = name === "shown" ? shownFrame(run) : run.frame;
  const cellMap = MEASURES[name]?.cellMap;
  const values = cellMap ? run.inside?.cells.maps[cellMap] : nodalValues(name, run);
  if (!values || levels) return () => NaN;
  const locator = locatorOf(space);
  return (point) => {
    const location = point.every(Number.isFinite) ? locator.locate(point) : undefined;
    if (!location) return NaN;
    return cellMap ? values[location.cell] : locator.valueAt(values, location);
  };
}
