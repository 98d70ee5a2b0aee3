import fc from "fast-check";
import { expect, test } from "vitest";
import { openDocument, useDocument } from "../../../app/store/document.ts";
import { drive } from "../../../src/core/drive.ts";
import { isAllFinite } from "../../../src/core/vectors.ts";
import { createLink, InputError, readLink, StageCache } from "../../../src/index.ts";
import { mainValues } from "../../../src/problem/frame.ts";
import { coarserSpec, roughVertexCount } from "../../../src/scenario/coarsen.ts";
import { findExample } from "../../../src/examples/table.ts";
import { solveSteps } from "../../../src/solve-steps.ts";
import { editsFor } from "./user-edits.ts";

/** PECLET_WALKS=500 looks further. */
const WALKS = Number(process.env.PECLET_WALKS ?? 16);
const EDITS_PER_WALK = 8;
const STARTS = [
  "layer-1d",
  "room",
  "double-glazing",
  "control-room",
  "cavity",
  "cylinder",
  "sloshing",
  "dam-break",
];

/** A run is compared this far, on a mesh of about this size. */
const MAX_SNAPSHOTS = 4;
const MAX_STEPS = 1500;
const VERTICES = 150;

/** Edits choose meshes that are good to look at, and too fine to be solved so often. */
function keepMeshSmall() {
  const { scenario } = useDocument.getState();
  if (scenario.domain.kind === "interval") return;
  const factor = Math.sqrt(roughVertexCount(scenario) / VERTICES);
  if (!(factor > 1.5)) return;
  const history = useDocument.temporal.getState();
  history.pause();
  useDocument.setState({ scenario: { ...scenario, mesh: coarserSpec(scenario.mesh, factor) } });
  history.resume();
}

/** The summary, the refusal, or for a long run its first snapshots. */
async function outcomeOf(scenario, cache) {
  const stopper = new AbortController();
  const snapshots = [];
  let steps = 0;
  const onProgress = ({ kind, frame, stage }) => {
    if (kind === "frame" || kind === "iterate") snapshots.push(mainValues(frame));
    if (stage === "step" || stage === "iterate") steps++;
    if (snapshots.length === MAX_SNAPSHOTS || steps === MAX_STEPS) stopper.abort();
  };
  try {
    const { signal } = stopper;
    // The steps of a wind that is a flow are taken only by the first solve that asks for it.
    const onPrepared = () => (steps = 0);
    const { summary } = await drive(solveSteps(scenario, { cache, onPrepared }), {
      onProgress,
      signal,
    });
    return { summary: { ...summary, milliseconds: undefined } };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    if (!stopper.signal.aborted) throw error;
    return { snapshots };
  }
}

function expectExplained({ summary, refusal, snapshots }) {
  if (refusal) expect(refusal).toMatch(/^[\w.[\]]+: .+; .+/);
  if (refusal) expect(refusal).not.toMatch(/undefined|NaN|\[object/);
  if (snapshots) expect(snapshots.every(isAllFinite)).toBe(true);
  if (!summary) return;
  for (const { min, max, l2 } of Object.values(summary.fields)) {
    expect(isAllFinite(Float64Array.of(min, max, l2))).toBe(true);
  }
  if (!summary.solver.converged) expect(summary.warnings).not.toEqual([]);
}

test.each(Array.from({ length: WALKS }, (_, seed) => seed))(
  "on walk %d every state solves or explains itself, and its link gives the same numbers",
  async (seed) => {
    const draws = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 20 * EDITS_PER_WALK });
    const pick = (choices) => choices[draws.pop() % choices.length];
    const cache = new StageCache();
    const trail = [STARTS[seed % STARTS.length]];
    openDocument(findExample(trail[0]));
    useDocument.temporal.getState().clear();
    keepMeshSmall();
    while (trail.length <= EDITS_PER_WALK) {
      const before = useDocument.getState();
      const [name, edit] = pick(Object.entries(editsFor(before.scenario)));
      trail.push(name);
      edit(before, pick);
      keepMeshSmall();
      const { scenario, view } = useDocument.getState();
      if (scenario === before.scenario) continue;
      try {
        const outcome = await outcomeOf(scenario, cache);
        expectExplained(outcome);
        const linked = readLink(createLink(scenario, view));
        expect(linked.view).toEqual(view);
        expect(await outcomeOf(linked.scenario, new StageCache())).toEqual(outcome);
      } catch (cause) {
        throw new Error(`After ${trail.join(", ")}: ${JSON.stringify(scenario)}`, { cause });
      }
    }
  },
);
