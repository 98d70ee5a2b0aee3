import type { SharedState } from "../../src/scenario/link.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { MOST_COMPARED_METHODS } from "../../src/scenario/view.ts";
import { type Ending, type JobListener, Lane } from "../../workers/lane.ts";
import type { Backdrop, Request, Update } from "../../workers/protocol.ts";
import { methodsOf, useDocument } from "./document.ts";
import { type Picture, updateRun, useResults } from "./results.ts";
import { SnapshotReel } from "./snapshot-reel.ts";

/** One lane for each compared method, so that they are solved in parallel. */
const lanes = Array.from({ length: MOST_COMPARED_METHODS }, () => new Lane());
/** What each lane was last asked. */
let askedKeys: string[] = [];
/** Drawn if the scenario is refused before there is any picture, as after a reload. */
let standIn: Scenario | undefined;

function requestsOf(state: SharedState): Request[] {
  const { scenario, view } = state;
  const methods = view.mode === "compare" ? methodsOf(state) : [scenario.method];
  return methods.map((method) => ({
    scenario: { ...scenario, method },
    looksInside: view.mode === "inspect",
  }));
}

/** Collects a job's updates into pictures. */
class PictureBuilder {
  private readonly scenario: Scenario;
  private readonly reel = new SnapshotReel();
  private backdrop: Backdrop | undefined;

  constructor(scenario: Scenario) {
    this.scenario = scenario;
  }

  /** The picture so far, if there is a field to show. */
  add(update: Update, ending?: Ending): Picture | undefined {
    this.backdrop = update.backdrop ?? this.backdrop;
    for (const snapshot of update.snapshots) this.reel.add(snapshot);
    const { scenario, backdrop } = this;
    const snapshots = this.reel.snapshots();
    if (!backdrop) return undefined;
    if (ending?.kind === "solved") {
      const { values, summary, inside } = ending;
      return { scenario, backdrop, snapshots, values, summary, inside };
    }
    const values = snapshots.at(-1)?.values;
    return values && !ending ? { scenario, backdrop, snapshots, values } : undefined;
  }
}

function listenerFor(index: number, { scenario }: Request): JobListener {
  const builder = new PictureBuilder(scenario);
  return {
    onUpdate(update) {
      const live = builder.add(update);
      updateRun(index, { progress: update.progress, refusal: undefined, ...(live && { live }) });
    },
    onEnd(update, ending, isLatest) {
      const picture = builder.add(update, ending);
      const finished = { live: undefined, progress: undefined };
      if (picture) {
        updateRun(index, {
          ...finished,
          picture,
          refusal: undefined,
          status: isLatest ? "solved" : "solving",
        });
      } else if (isLatest && ending.kind === "refused") {
        updateRun(index, { ...finished, status: "refused", refusal: ending.refusal });
        drawStandIn(index);
      } else if (isLatest && ending.kind === "crashed") {
        const reason = `The solver failed (${ending.reason}), and has been replaced. Your work is kept: try again, or try a coarser mesh.`;
        updateRun(index, {
          ...finished,
          status: "stopped",
          refusal: { key: "", reason, place: {} },
        });
      }
    },
  };
}

function drawStandIn(index: number): void {
  if (!standIn || useResults.getState().runs[index].picture) return;
  const { method } = requestsOf({ ...useDocument.getState(), scenario: standIn })[index].scenario;
  const scenario = { ...standIn, method };
  const builder = new PictureBuilder(scenario);
  lanes[index].submit(
    { scenario, looksInside: false },
    {
      onUpdate: (update) => builder.add(update),
      onEnd: (update, ending) => updateRun(index, { picture: builder.add(update, ending) }),
    },
  );
}

/** Starts whatever the document asks for that has not been asked yet. */
function solveChanges(state: SharedState): void {
  const requests = requestsOf(state);
  // The title decides no number.
  const keys = requests.map((request) =>
    JSON.stringify({ ...request, scenario: { ...request.scenario, title: "" } }),
  );
  const isNew = keys.map((key, index) => key !== askedKeys[index]);
  if (!isNew.includes(true) && keys.length === askedKeys.length) return;
  askedKeys = keys;
  for (const lane of lanes.slice(requests.length)) lane.stop();
  useResults.setState(({ runs }) => ({
    runs: requests.map((_, index) =>
      isNew[index] ? { ...runs[index], status: "solving" } : runs[index],
    ),
  }));
  requests.forEach((request, index) => {
    if (isNew[index]) lanes[index].submit(request, listenerFor(index, request));
  });
}

/** From here on, every edit is solved. */
export function startSolving(lastSolved?: Scenario): void {
  standIn = lastSolved;
  solveChanges(useDocument.getState());
  useDocument.subscribe((state, before) => {
    const { scenario, view } = state;
    const isSameRequest =
      scenario === before.scenario &&
      view.compare === before.view.compare &&
      view.mode === before.view.mode;
    if (!isSameRequest) solveChanges(state);
  });
}

export function stopSolving(): void {
  useResults.getState().runs.forEach(({ status }, index) => {
    if (status !== "solving") return;
    lanes[index].stop();
    updateRun(index, { status: "stopped", progress: undefined });
  });
}

export function solveAgain(): void {
  const { runs } = useResults.getState();
  askedKeys = askedKeys.map((key, index) => (runs[index].status === "stopped" ? "" : key));
  solveChanges(useDocument.getState());
}
