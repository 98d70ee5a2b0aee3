import { checkConvergence } from "./convergence/check-convergence.ts";
import { drive, type DriveOptions } from "./core/drive.ts";
import type { SolveEvent } from "./problem/events.ts";
import { StageCache } from "./core/stage-cache.ts";
import type { CellShape } from "./mesh/mesh.ts";
import { readScenario } from "./catalog/read.ts";
import { type Solved, type SolveSettings, solveSteps } from "./solve-steps.ts";
import type { Summary } from "./problem/summary.ts";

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
  const { cache = new StageCache(), iterates } = options;
  const read = readScenario(scenario);
  const solved = await drive(solveSteps(read, { cache, iterates }), options);
  const check = options.check && (await drive(checkConvergence(read, solved), options));
  const summary = { ...solved.summary, ...(check && { check }) };
  return { summary, ...meshOfResult(solved), fields: solved.fields };
}

function meshOfResult({ setting, flow }: Solved): Pick<Result, "nodes" | "cells"> {
  const solid = flow?.mesh.simplices.mesh;
  if (solid?.dimension === 3) {
    const [x, y, z] = solid.coordinates;
    const cells = { shape: "tetrahedron", nodesPerCell: 4, nodes: solid.cellVertices } as const;
    return { nodes: { x, y, z }, cells };
  }
  const {
    coordinates: [x, y],
    mesh,
    nodesPerCell,
    cellNodes,
  } = flow?.mesh.space ?? setting.meshed.space;
  return { nodes: { x, y }, cells: { shape: mesh.cellShape, nodesPerCell, nodes: cellNodes } };
}
