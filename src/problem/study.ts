import type { StageCache } from "../core/stage-cache.ts";
import type { Steps } from "../core/steps.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import type { Scenario } from "../scenario/scenario.ts";

/** Work beside the main solve, on a scenario that it has solved. It may `report` what it has so far. */
export type Study<Found, Own extends Scenario = Scenario> = (
  scenario: Own,
  cache: StageCache,
  report: (soFar: Found) => void,
) => Steps<Found>;

/** `factor` times a square matrix, with its first entry at (`firstRow`, `firstColumn`). */
export interface Block {
  readonly matrix: SparseMatrix;
  readonly factor: number;
  readonly firstRow: number;
  readonly firstColumn: number;
}

/** A x = b, as plain data that can cross between threads. */
export interface BlockSystem {
  /** They do not overlap, and A is zero outside them. */
  readonly blocks: readonly Block[];
  readonly rightSide: Float64Array;
  /** Lines that say what the system and its unknowns are. */
  readonly notes: readonly string[];
}

export interface ScenarioSystem extends BlockSystem {
  /** False if the run that led to the system did not converge. */
  readonly converged: boolean;
}
