import { create } from "zustand";
import { isDeepEqual } from "../../src/core/deep-equal.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import type { Ghost } from "../../src/scenario/view.ts";
import type { Lane } from "../../workers/lane.ts";
import type { Request } from "../../workers/protocol.ts";
import { useDocument } from "./document.ts";
import { PictureBuilder } from "./picture-builder.ts";
import { isStale, type Run, useResults } from "./results.ts";
import { scenarioKey, solvedPartOf } from "./scenario-key.ts";

interface GhostState {
  /** The ghost that goes with the picture on show, which may lag behind the document's. */
  readonly ghost?: Ghost;
  /** Missing until the ghost has been solved or refused. */
  readonly run?: Run;
}

export const useGhost = create<GhostState>()(() => ({}));

/** A ghost that was read from a link has its keys in another order, so its `scenarioKey` differs. */
export function isSameScenario(a: Scenario | undefined, b: Scenario): boolean {
  return a !== undefined && isDeepEqual(solvedPartOf(a), solvedPartOf(b));
}

/** A ghost is most often the state that was on show a moment ago, and then needs no solve. */
function runOnShow({ scenario, iterates }: Request): Run | undefined {
  for (const { picture, residuals } of useResults.getState().runs) {
    if (!picture?.summary || !isSameScenario(picture.scenario, scenario)) continue;
    const hasIterates = iterates !== "every" || picture.snapshots.length > 0;
    if (hasIterates && isSameScenario(residuals?.scenario, scenario))
      return { status: "solved", picture, residuals };
  }
  return undefined;
}

function solve(lane: Lane, request: Request, onDone: (run: Run) => void): void {
  const builder = new PictureBuilder(request);
  lane.submit(request, {
    onUpdate: (update) => builder.add(update),
    onEnd(update, ending) {
      const picture = builder.add(update, ending);
      const refusal = ending.kind === "refused" ? ending.refusal : undefined;
      const residuals = builder.residuals();
      onDone({ status: picture ? "solved" : "refused", picture, residuals, refusal });
    },
  });
}

/** From here on, the view's ghost is solved in this lane. */
export function followGhost(lane: Lane): void {
  let work: { readonly key?: string; isAsked?: boolean; run?: Run } = {};

  function catchUp(): void {
    const { ghost, slowMotion } = useDocument.getState().view;
    const { runs } = useResults.getState();
    const key = ghost && `${scenarioKey(ghost.scenario)}${slowMotion}`;
    if (key !== work.key) {
      lane.stop();
      work = { key };
    }
    if (ghost && !work.run && !work.isAsked) {
      const { scenario } = ghost;
      const request: Request = { scenario, iterates: slowMotion ? "every" : "throttled" };
      const isUnderWay = runs.some(
        ({ status, asked }) => status === "solving" && isSameScenario(asked, scenario),
      );
      work.run = runOnShow(request);
      work.isAsked = !work.run && !isUnderWay;
      if (work.isAsked) solve(lane, request, finish);
    }
    // The old picture keeps its old ghost, so that the scale changes once at most.
    if (runs[0].status === "solving" && isStale(runs[0])) return;
    const shown = useGhost.getState();
    if (shown.ghost !== ghost || shown.run !== work.run)
      useGhost.setState({ ghost, run: work.run });
  }

  function finish(run: Run): void {
    work.run = run;
    catchUp();
  }

  useDocument.subscribe(catchUp);
  useResults.subscribe(catchUp);
  catchUp();
}
