import { previewOf } from "../src/catalog/preview.ts";
import type { Solving } from "../src/problem/events.ts";
import { InputError } from "../src/core/input-error.ts";
import { StageCache } from "../src/core/stage-cache.ts";
import { onDemand, onlyProgress, type Steps } from "../src/core/steps.ts";
import type { MeshContext } from "../src/problem/solution.ts";
import type { Scenario } from "../src/scenario/scenario.ts";
import { solveSteps } from "../src/solve-steps.ts";
import type { Outbox } from "./outbox.ts";
import type { ContextMessage, FrameMessage, Job, Outcome, Update } from "./protocol.ts";

const loadStudies = onDemand(() => import("../src/studies.ts"));
const cache = new StageCache();
const previewCache = new StageCache();

function contextData(
  { meshed, wind, facetRule, topSpeed, flowScales }: MeshContext,
  known?: Job["known"],
): ContextMessage {
  const windKey = wind?.key ?? "none";
  return {
    spaceKey: meshed.key,
    space: known?.spaceKey === meshed.key ? undefined : meshed.space,
    windKey,
    streamlines: known?.windKey === windKey ? undefined : (wind?.streamlines() ?? []),
    facetRule,
    topSpeed,
    flowScales,
  };
}

/** Whatever is wrong with the scenario, the true solve will say. */
function* solvePreview(scenario: Scenario): Steps<Update["preview"]> {
  try {
    const coarse = previewOf(scenario);
    if (!coarse) return undefined;
    const { context, frame } = yield* onlyProgress(solveSteps(coarse, { cache: previewCache }));
    const { streamlines = [], ...meshContext } = contextData(context);
    return { meshContext: { ...meshContext, streamlines, space: context.meshed.space }, frame };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What a worker does for a job. */
export function* jobSteps(job: Job, outbox: Outbox): Solving<Outcome<FrameMessage>> {
  const { scenario, study, looksInside, iterates } = job;
  if (study) {
    const { STUDIES } = yield* loadStudies();
    const steps = STUDIES[study](scenario, cache, (findings) => outbox.post({ findings }));
    return { kind: "studied", findings: yield* steps };
  }
  if (job.wantsPreview) outbox.post({ preview: yield* solvePreview(scenario) });
  let prepared: ContextMessage | undefined;
  const { summary, frame, inside, context } = yield* solveSteps(scenario, {
    cache,
    iterates,
    mayContinue: job.mayContinue,
    knownUntil: job.knownUntil,
    onContinued: () => outbox.post({ isContinued: true }),
    shouldReport: looksInside,
    shouldMeasureFluxes: true,
    onPrepared(first) {
      prepared = contextData(first, job.known);
      outbox.postContext(prepared, first.meshed.space);
    },
  });
  // A wind that holds u has its speed only now.
  if (prepared && summary.newton)
    outbox.post({ meshContext: { ...prepared, topSpeed: context.topSpeed } });
  return { kind: "solved", summary, frame: outbox.packed(frame), inside };
}
