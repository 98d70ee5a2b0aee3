import { kindOf } from "./catalog/kinds.ts";
import type { Solved, SolveSettings } from "./problem/solution.ts";
import type { Solving } from "./problem/events.ts";
import { InputError } from "./core/input-error.ts";
import type { StageCache } from "./core/stage-cache.ts";
import { mapEvents, onDemand, type Steps } from "./core/steps.ts";
import { OutOfMemoryError } from "./linalg/direct.ts";
import { type Warning, withWarnings } from "./scenario/advice.ts";
import { checkChoices, checkScenario } from "./catalog/catalog.ts";
import { formulaNotes } from "./scenario/formulas.ts";
import type { MeshedDomain } from "./problem/mesh-stage.ts";
import type { Scenario } from "./scenario/scenario.ts";
import { unusedInputWarnings } from "./catalog/unused/unused-input.ts";
import { ProbeRecorder } from "./probing.ts";

const loadJoints = onDemand(() => import("./mesh/imported/joints.ts"));

function* jointWarnings({ key, domain, space }: MeshedDomain, cache: StageCache): Steps<Warning[]> {
  if (domain.kind !== "imported") return [];
  const { findBadJoints } = yield* loadJoints();
  return yield* cache.getInSteps("joints", key, () => findBadJoints(domain, space.mesh));
}

/** The same solve, which in time also gives the history of the probes. */
function* followingProbes({ time, probes }: Scenario, solving: Solving<Solved>): Solving<Solved> {
  if (!time || probes.length === 0) return yield* solving;
  const recorder = new ProbeRecorder(probes);
  const solved = yield* mapEvents(solving, (event) => {
    if (event.kind === "frame") recorder.note(event.frame);
    return event;
  });
  return { ...solved, summary: { ...solved.summary, probeSeries: recorder.series } };
}

/** The one solve behind the page, the command line and the library. */
export function* solveSteps(scenario: Scenario, settings: SolveSettings): Solving<Solved> {
  checkScenario(scenario);
  // From here on, the solver is known to be one of those for this kind of problem.
  checkChoices(scenario);
  try {
    const { solveScenario } = yield* kindOf(scenario).loadSolver();
    const solved = yield* followingProbes(scenario, solveScenario(scenario, settings));
    const warnings = [
      ...(yield* jointWarnings(solved.context.meshed, settings.cache)),
      ...formulaNotes(scenario),
      ...unusedInputWarnings(scenario, solved, settings.cache),
    ];
    return { ...solved, summary: withWarnings(solved.summary, warnings) };
  } catch (error) {
    const isAllocation = error instanceof RangeError && /alloc|array length/i.test(error.message);
    if (!isAllocation && !(error instanceof OutOfMemoryError)) throw error;
    throw new InputError("mesh", "there is not enough memory for this mesh; make it coarser");
  }
}
