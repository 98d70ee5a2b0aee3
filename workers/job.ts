import { previewOf } from "../src/catalog/preview.ts";
import type { Solving } from "../src/problem/events.ts";
import { InputError } from "../src/core/input-error.ts";
import { StageCache } from "../src/core/stage-cache.ts";
import { onDemand, onlyProgress, type Steps } from "../src/core/steps.ts";
import type { Scenario } from "../src/scenario/scenario.ts";
import { type Setting, solveSteps } from "../src/solve-steps.ts";
import { streamlinesOf } from "../src/transport/wind/streamlines-of.ts";
import type { Streamline } from "../src/transport/wind/streamlines.ts";
import type { Outbox } from "./outbox.ts";
import type { BackdropMessage, Job, Outcome, Preview } from "./protocol.ts";

const loadStudies = onDemand(() => import("./studies.ts"));
const cache = new StageCache();
const previewCache = new StageCache();

function backdropOf(
  { meshed, wind, boundary, topSpeed, flowScales }: Setting,
  known?: Job["known"],
): BackdropMessage {
  const windKey = wind?.key ?? "none";
  const traced = (): Streamline[] => (wind ? streamlinesOf(wind, meshed) : []);
  return {
    spaceKey: meshed.key,
    space: known?.spaceKey === meshed.key ? undefined : meshed.space,
    windKey,
    streamlines: known?.windKey === windKey ? undefined : traced(),
    facetRule: boundary.facetRule,
    topSpeed,
    flowScales,
  };
}

/** Whatever is wrong with the scenario, the true solve will say. */
function* solvePreview(scenario: Scenario): Steps<Preview | undefined> {
  try {
    const coarse = previewOf(scenario);
    if (!coarse) return undefined;
    const { setting, fields } = yield* onlyProgress(solveSteps(coarse, { cache: previewCache }));
    const { streamlines = [], ...backdrop } = backdropOf(setting);
    return { backdrop: { ...backdrop, streamlines, space: setting.meshed.space }, fields };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What a worker does for a job. */
export function* jobSteps(job: Job, outbox: Outbox): Solving<Outcome> {
  const { scenario, study, looksInside, iterates } = job;
  if (study) {
    const { STUDIES } = yield* loadStudies();
    const steps = STUDIES[study](scenario, cache, (findings) => outbox.post({ findings }));
    return { kind: "studied", findings: yield* steps };
  }
  if (job.wantsPreview) outbox.post({ preview: yield* solvePreview(scenario) });
  const { summary, fields, matrix, problem, flow } = yield* solveSteps(scenario, {
    cache,
    iterates,
    continuesFlow: job.continuesFlow,
    onContinued: () => outbox.post({ isContinued: true }),
    shouldReport: looksInside,
    onPrepared: (setting) => outbox.post({ backdrop: backdropOf(setting, job.known) }),
  });
  const inside = problem?.report &&
    matrix && {
      cells: problem.report.data,
      matrix,
      dofOfNode: problem.dofs.ofNode,
      isFixed: problem.boundary.isFixed,
    };
  return { kind: "solved", summary, fields, inside, scene: flow?.scene };
}
