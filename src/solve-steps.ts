import type { Solving } from "./core/events.ts";
import { InputError } from "./core/input-error.ts";
import type { StageCache } from "./core/stage-cache.ts";
import { OutOfMemoryError } from "./linalg/direct.ts";
import { checkScenario } from "./scenario/check.ts";
import type { Scenario } from "./scenario/scenario.ts";
import {
  type PreparedTransport,
  prepareTransport,
  solveTransport,
  type TransportResult,
} from "./transport/solve-transport.ts";
import type { IterateChoice } from "./transport/solvers/watcher.ts";

export interface SolveSettings {
  readonly cache: StageCache;
  /** Whether to keep what the method did in each cell. */
  readonly shouldReport?: boolean;
  /** Which iterates of an iterative solver to send, for a steady linear method. None by default. */
  readonly iterates?: IterateChoice;
  /** Called once the mesh is known, before any snapshot. */
  readonly onPrepared?: (prepared: PreparedTransport) => void;
}

/** The one solve behind the page, the command line and the library. */
export function* solveSteps(
  scenario: Scenario,
  { cache, shouldReport = false, iterates, onPrepared }: SolveSettings,
): Solving<TransportResult & PreparedTransport> {
  checkScenario(scenario);
  try {
    const prepared = yield* prepareTransport(scenario, cache, shouldReport, iterates);
    onPrepared?.(prepared);
    return { ...prepared, ...(yield* solveTransport(prepared)) };
  } catch (error) {
    const isAllocation = error instanceof RangeError && /alloc|array length/i.test(error.message);
    if (!isAllocation && !(error instanceof OutOfMemoryError)) throw error;
    throw new InputError("mesh", "there is not enough memory for this mesh; make it coarser");
  }
}
