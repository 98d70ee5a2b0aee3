import { checkConvergence } from "./convergence/check-convergence.ts";
import { drive, type DriveOptions } from "./core/drive.ts";
import { StageCache } from "./core/stage-cache.ts";
import type { Progress } from "./core/steps.ts";
import { extrude } from "./mesh/extrude.ts";
import type { CellShape } from "./mesh/mesh.ts";
import { readScenario } from "./catalog/read.ts";
import type { Residual, Snapshot, SolverEvent } from "./problem/events.ts";
import { type Fields, type Frame, mainValues } from "./problem/frame.ts";
import type { MovingParts } from "./problem/moving-parts.ts";
import type { SolveSettings } from "./problem/solution.ts";
import { solveSteps } from "./solve-steps.ts";
import type { Summary } from "./problem/summary.ts";

/** A snapshot as programs get it, with the parts of its frame as its own members. */
interface SnapshotEvent extends Omit<Snapshot, "frame"> {
  /** The first field at each node, or a flow's speed. The array is the listener's to keep. */
  readonly values: Float64Array;
  /** Of a flow: `vx`, `vy`, `pressure` and any others. */
  readonly fields?: Fields;
  /** Where a flow's boundaries move, their state at this moment. */
  readonly scene?: MovingParts;
}

export type SolveEvent = Progress | SnapshotEvent | Residual;

export function publicEvent(event: SolverEvent): SolveEvent {
  if (!("frame" in event)) return event;
  const { frame, ...snapshot } = event;
  const { fields, vector, movingParts } = frame;
  return { ...snapshot, values: mainValues(frame), ...(vector && { fields, scene: movingParts }) };
}

export interface SolveOptions extends DriveOptions<SolveEvent>, Pick<SolveSettings, "iterates"> {
  /** Pass the same cache to successive solves to reuse whatever has not changed. */
  readonly cache?: StageCache;
  /** Whether to solve again with half the cell size and with half the step, for `summary.check`. */
  readonly check?: boolean;
}

export interface Result {
  readonly summary: Summary;
  /** The nodes' coordinates; y is zero in 1D, and only a flow with a depth has z. */
  readonly nodes: { readonly x: Float64Array; readonly y: Float64Array; readonly z?: Float64Array };
  /** Each cell's nodes: its corners counterclockwise, then any on its edges and in its center. */
  readonly cells: {
    readonly shape: CellShape;
    readonly nodesPerCell: number;
    readonly nodes: Int32Array;
  };
  /** Each field's value at each node. */
  readonly fields: Readonly<Record<string, Float64Array>>;
}

/** Solves a scenario document. Input that is refused rejects with an InputError. */
export async function solve(scenario: unknown, options: SolveOptions = {}): Promise<Result> {
  const { cache = new StageCache(), iterates, onProgress, signal } = options;
  const read = readScenario(scenario);
  const solved = await drive(solveSteps(read, { cache, iterates }), {
    signal,
    onProgress: (event) => onProgress?.(publicEvent(event)),
  });
  const check = options.check && (await drive(checkConvergence(read, solved), options));
  const summary = { ...solved.summary, ...(check && { check }) };
  return { summary, ...meshOfResult(solved.frame), fields: solved.frame.fields };
}

function meshOfResult({ space, levels }: Frame): Pick<Result, "nodes" | "cells"> {
  const solid = levels && extrude(space.mesh, levels);
  if (solid) {
    const [x, y, z] = solid.coordinates;
    const cells = { shape: "tetrahedron", nodesPerCell: 4, nodes: solid.cellVertices } as const;
    return { nodes: { x, y, z }, cells };
  }
  const { mesh, nodesPerCell, cellNodes } = space;
  const [x, y] = space.coordinates;
  return { nodes: { x, y }, cells: { shape: mesh.cellShape, nodesPerCell, nodes: cellNodes } };
}
