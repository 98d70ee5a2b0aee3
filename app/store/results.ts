import { create } from "zustand";
import type { History, Residual, Snapshot } from "../../src/problem/events.ts";
import type { Progress } from "../../src/core/steps.ts";
import type { Frame } from "../../src/problem/frame.ts";
import type { Inside } from "../../src/problem/solution.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import type { Summary } from "../../src/problem/summary.ts";
import type { MeshContextData, Refusal } from "../../workers/protocol.ts";
import { scenarioKey } from "./scenario-key.ts";

/** A field with all that is needed to draw it. Components pass it on by reference. */
export interface Picture {
  /** The scenario that it shows, which may be older than the one being edited. */
  readonly scenario: Scenario;
  readonly meshContext: MeshContextData;
  /** The latest. While the solve still runs, it may hold only the main field. */
  readonly frame: Frame;
  /** A flow's readings so far: lists of equal length, against `time` or `step`. */
  readonly history?: History;
  /** Set if the flow went on from the one that was running, and did not start afresh. */
  readonly isContinued?: boolean;
  /** The iterates or frames that led to it. */
  readonly snapshots: readonly Snapshot[];
  /** Set if it was solved on a coarser mesh than the scenario's. */
  readonly isPreview?: boolean;
  /** Missing while the solve still runs. */
  readonly summary?: Summary;
  readonly inside?: Inside;
}

/** The work on one method. The first is the scenario's own; Compare adds up to three. */
export interface Run {
  readonly status: "solving" | "solved" | "refused" | "stopped";
  /** What it was last asked to solve, and the `opening` of the document that asked. */
  readonly asked?: Scenario;
  readonly opening?: number;
  /** The last complete picture. It stays while newer work runs or is refused. */
  readonly picture?: Picture;
  /** What the running solve has streamed so far. */
  readonly live?: Picture;
  /** Those of the running solve as they come, and afterwards of the finished one. */
  readonly residuals?: { readonly scenario: Scenario; readonly events: readonly Residual[] };
  readonly progress?: Progress;
  readonly refusal?: Refusal;
}

export const useResults = create<{ readonly runs: readonly Run[] }>()(() => ({
  runs: [{ status: "solving" }],
}));

/** Compared methods that finish this close together appear together, in one drawing. */
const GATHERING_MILLISECONDS = 40;

const heldChanges = new Map<number, Partial<Run>>();
let gathering: ReturnType<typeof setTimeout> | undefined;

/** Whether its picture is of another scenario than it was last asked to solve. */
export function isStale(run: Run, picture = shownPicture(run)): boolean {
  const shown = picture?.scenario;
  return shown !== undefined && scenarioKey(shown) !== scenarioKey(run.asked ?? shown);
}

/** A method that will bring no new picture gives up its old one once another method has a new one. */
function unmixed(runs: readonly Run[]): readonly Run[] {
  if (!runs.some((run) => shownPicture(run) && !isStale(run))) return runs;
  return runs.map((run) =>
    run.status !== "solving" && isStale(run)
      ? { ...run, picture: undefined, live: undefined, residuals: undefined }
      : run,
  );
}

/** Applies the changes that wait for other methods to finish. */
export function releaseHeldChanges(): void {
  clearTimeout(gathering);
  gathering = undefined;
  if (heldChanges.size === 0) return;
  const { runs } = useResults.getState();
  const changed = runs.map((run, index) =>
    heldChanges.has(index) ? { ...run, ...heldChanges.get(index) } : run,
  );
  heldChanges.clear();
  useResults.setState({ runs: unmixed(changed) });
}

export function updateRun(index: number, change: Partial<Run>): void {
  heldChanges.set(index, { ...heldChanges.get(index), ...change });
  const othersAreSolving = useResults
    .getState()
    .runs.some(({ status }, i) => status === "solving" && !heldChanges.has(i));
  if (othersAreSolving) gathering ??= setTimeout(releaseHeldChanges, GATHERING_MILLISECONDS);
  else releaseHeldChanges();
}

export function shownPicture(run: Run): Picture | undefined {
  return run.live ?? run.picture;
}

/** The picture of the scenario's own method. */
export function usePicture(): Picture | undefined {
  return useResults(({ runs }) => shownPicture(runs[0]));
}

export function useRefusal(): Refusal | undefined {
  return useResults(({ runs }) => runs.find(({ refusal }) => refusal)?.refusal);
}
