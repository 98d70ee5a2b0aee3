import { kindOf } from "../../src/catalog/kinds.ts";
import { withMethod } from "../../src/catalog/catalog.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { withSetUps } from "../../src/catalog/set-aside.ts";
import { MAX_COMPARED_METHODS, type SharedState } from "../../src/scenario/view.ts";
import { type JobListener, Lane } from "../../workers/lane.ts";
import type { Request } from "../../workers/protocol.ts";
import { methodsOf, useDocument } from "./document.ts";
import { followGhost } from "./ghost.ts";
import { PictureBuilder } from "./picture-builder.ts";
import { followRestFrame } from "./rest-frame.ts";
import {
  type Picture,
  releaseHeldChanges,
  shownPicture,
  updateRun,
  useResults,
} from "./results.ts";
import { scenarioKey } from "./scenario-key.ts";
import { useSession } from "./session.ts";
import { knownUntil } from "./known-past.ts";
import { SAME_MOMENT } from "../../src/scenario/dabs.ts";

/** One lane for each compared method, so that they are solved in parallel. */
const lanes = Array.from({ length: MAX_COMPARED_METHODS }, () => new Lane());
const ghostLane = new Lane();
/** What each lane was last asked. */
let askedKeys: string[] = [];
/** Drawn if the scenario is refused before there is any picture, as after a reload. */
let standIn: Scenario | undefined;

/** A refusal goes back to these. The way to a refused 5000 leads through 50, which nobody meant. */
let picturesBeforeEdit: (Picture | undefined)[] = [];

/** Set while a lesson's words read what the method did in each cell. */
let isInsideWanted = false;

function requestsOf(state: SharedState): Request[] {
  const { view } = state;
  const scenario = { ...withSetUps(state.scenario, []), probes: [] };
  const methods = view.mode === "compare" ? methodsOf(state) : [scenario.method];
  return methods.map((method, index) => ({
    scenario: index === 0 ? scenario : withMethod(scenario, method),
    looksInside: view.mode === "inspect" || isInsideWanted,
    iterates: view.slowMotion ? "every" : "throttled",
    wantsPreview: true,
    isLive: kindOf(scenario).isLive,
  }));
}

/** The picture on show stays until the run has passed what that shows rightly already. */
function listenerFor(index: number, request: Request, shown?: Picture): JobListener {
  const { knownUntil: known = 0 } = request;
  const builder = new PictureBuilder(request, known > 0 ? shown?.snapshots : []);
  return {
    onUpdate(update) {
      const live = builder.add(update);
      const isNews = live && (live.frame.time ?? known) >= known * (1 - SAME_MOMENT);
      updateRun(index, {
        progress: update.progress,
        residuals: builder.residuals(),
        refusal: undefined,
        ...(isNews && { live }),
      });
    },
    onEnd(update, ending, isLatest) {
      const picture = builder.add(update, ending);
      const finished = { live: undefined, progress: undefined };
      if (picture) {
        updateRun(index, {
          ...finished,
          picture,
          residuals: builder.residuals(),
          refusal: undefined,
          status: isLatest ? "solved" : "solving",
        });
      } else if (isLatest && ending.kind === "refused") {
        const earlier = picturesBeforeEdit[index];
        updateRun(index, {
          ...finished,
          ...(earlier && { picture: earlier }),
          status: "refused",
          refusal: ending.refusal,
        });
        drawStandIn(index);
      } else if (isLatest && ending.kind === "crashed") {
        const reason = ending.message;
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
  const scenario = withMethod(standIn, method);
  const builder = new PictureBuilder({ scenario });
  lanes[index].submit(
    { scenario },
    {
      onUpdate: (update) => builder.add(update),
      onEnd: (update, ending) => updateRun(index, { picture: builder.add(update, ending) }),
    },
  );
}

/** Flows that are compared in time must start alike. */
function canContinue({ scenario, view }: SharedState): boolean {
  return kindOf(scenario).isLive === true && !(scenario.time && view.mode === "compare");
}

/** Makes the next request for a flow that was continued in time count as new. */
function forgetContinuedRuns(): void {
  const { runs } = useResults.getState();
  askedKeys = askedKeys.map((key, index) => {
    const picture = shownPicture(runs[index]);
    return picture?.isContinued && picture.scenario.time ? "" : key;
  });
}

/** Starts whatever the document asks for that has not been asked yet. */
function solveChanges(state: SharedState, mayContinue = false): void {
  const requests = requestsOf(state);
  const keys = requests.map(
    ({ scenario, ...settings }) => scenarioKey(scenario) + JSON.stringify(settings),
  );
  const isNew = keys.map((key, index) => key !== askedKeys[index]);
  if (!isNew.includes(true) && keys.length === askedKeys.length) return;
  askedKeys = keys;
  releaseHeldChanges();
  for (const lane of lanes.slice(requests.length)) lane.stop();
  const { opening } = useDocument.getState();
  useResults.setState(({ runs }) => ({
    runs: requests.map(({ scenario: asked }, index) =>
      isNew[index] ? { ...runs[index], status: "solving", asked, opening } : runs[index],
    ),
  }));
  requests.forEach((request, index) => {
    if (!isNew[index]) return;
    const shown = shownPicture(useResults.getState().runs[index]);
    const asked = { ...request, mayContinue, knownUntil: knownUntil(shown, request.scenario) };
    lanes[index].submit(asked, listenerFor(index, asked, shown));
  });
}

export function lookInside(isWanted: boolean): void {
  isInsideWanted = isWanted;
  solveChanges(useDocument.getState());
}

/** Solves the document as its link would. */
export function startFromRest(): void {
  forgetContinuedRuns();
  solveChanges(useDocument.getState());
}

/** From here on, every edit is solved. */
export function startSolving(lastSolved?: Scenario): void {
  standIn = lastSolved;
  solveChanges(useDocument.getState());
  useSession.subscribe(({ isResting }, before) => {
    if (isResting !== before.isResting)
      for (const lane of [...lanes, ghostLane]) lane.setResting(isResting);
  });
  useDocument.subscribe((state, before) => {
    const { scenario, view } = state;
    const isNewStep =
      state.step < before.step || (state.step > before.step && !state.continuesStep);
    if (isNewStep) picturesBeforeEdit = useResults.getState().runs.map(({ picture }) => picture);
    const isSameRequest =
      scenario === before.scenario &&
      view.compare === before.view.compare &&
      view.mode === before.view.mode &&
      view.slowMotion === before.view.slowMotion;
    const isOpened = state.opening !== before.opening;
    if (isSameRequest && !isOpened) return;
    if (isOpened || !canContinue(state)) startFromRest();
    else solveChanges(state, true);
  });
  followGhost(ghostLane);
  followRestFrame();
}

export function stopSolving(): void {
  releaseHeldChanges();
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
