import { flowWindOf, type VectorSpec } from "../../src/scenario/flow-spec.ts";
import type { Box } from "../../src/mesh/domain.ts";
import { coarserSpec } from "../../src/scenario/coarsen.ts";
import type { Example } from "../../src/examples/example.ts";
import { withParameterValue } from "../../src/scenario/parameters.ts";
import type { MeshSpec, Scenario, TimeSpec } from "../../src/scenario/scenario.ts";

/** How an example that takes seconds is cut down to a thumbnail that takes a blink. */
export interface Sketch {
  /** How many times as long its cells are. */
  readonly coarsening: number;
  /** What is coarsened, if not the example's own mesh. */
  readonly mesh?: MeshSpec;
  readonly time?: TimeSpec;
  readonly parameters?: Readonly<Record<string, number>>;
  /** A start from which the telling moment comes sooner. */
  readonly initial?: VectorSpec;
  /** The part that is drawn. Without it, all. */
  readonly window?: Box;
}

const USUAL_SKETCH: Sketch = { coarsening: 3 };

const SKETCHES: Readonly<Record<string, Sketch | undefined>> = {
  cavity: { coarsening: 2.7 },
  "cavity-3d": { coarsening: 3 },
  kovasznay: { coarsening: 2 },
  cylinder: { coarsening: 3.5, window: { x: [0.07, 0.56], y: [0, 0.41] } },
  "vortex-street": {
    coarsening: 1,
    // Only the part that is drawn needs cells small enough to carry vortices.
    mesh: { kind: "unstructured", shape: "triangle", size: "0.022 + 0.6 max(0, x - 0.85)" },
    time: { end: 0.3, step: 0.002 },
    parameters: { Re: 300 },
    initial: [
      "6 y (0.41 - y)/0.41^2",
      "2.5 sin(20 (x - 0.25)) exp(-60 (y - 0.2)^2 - 25 (x - 0.4)^2)",
    ],
    window: { x: [0.14, 0.78], y: [0, 0.41] },
  },
  "backward-step": { coarsening: 2, parameters: { Re: 100 }, window: { x: [-1, 3.4], y: [0, 2] } },
  chimney: { coarsening: 3.5, window: { x: [2.5, 7.3], y: [0, 4] } },
  "settling-cylinder": {
    coarsening: 2,
    time: { end: 0.2, step: 0.004 },
    window: { x: [0, 4], y: [9, 13] },
  },
  sloshing: {
    coarsening: 2,
    time: { end: 0.1, step: 0.01 },
    parameters: { amplitude: 0.08 },
    window: { x: [0, 1], y: [0, 0.6] },
  },
  hydrofoil: { coarsening: 3, time: { end: 8 }, window: { x: [-0.9, 2.3], y: [-1.9, 0.3] } },
  "dam-break": {
    coarsening: 2.5,
    time: { end: 0.2, step: 0.004 },
    window: { x: [0, 0.45], y: [0, 0.35] },
  },
  "water-mill": { coarsening: 1.6, time: { end: 0.42, step: 0.007 } },
  "falling-block": { coarsening: 1.6, time: { end: 0.3, step: 0.005 } },
};

/** Undefined for an example with no flow in it, which is quick as it is. */
export function sketchOf({ id, scenario: { problem } }: Example): Sketch | undefined {
  if (problem.kind !== "flow" && !flowWindOf({ problem })) return undefined;
  return SKETCHES[id] ?? USUAL_SKETCH;
}

function sketchedProblem(
  { problem }: Scenario,
  { coarsening, initial }: Sketch,
): Scenario["problem"] {
  if (problem.kind === "flow") {
    const depth = problem.depth && {
      ...problem.depth,
      layers: Math.ceil(problem.depth.layers / coarsening),
    };
    return { ...problem, depth, initial: initial ?? problem.initial };
  }
  const wind = flowWindOf({ problem });
  if (!("wind" in problem) || !wind?.mesh) return problem;
  const mesh = coarserSpec(wind.mesh, coarsening) as typeof wind.mesh;
  return { ...problem, wind: { ...wind, mesh } };
}

export function sketchedScenario(scenario: Scenario, sketch: Sketch): Scenario {
  const coarse = {
    ...scenario,
    mesh: coarserSpec(sketch.mesh ?? scenario.mesh, sketch.coarsening),
    problem: sketchedProblem(scenario, sketch),
    time: sketch.time ?? scenario.time,
    probes: [],
  };
  return Object.entries(sketch.parameters ?? {}).reduce<Scenario>(
    (changed, [name, value]) => withParameterValue(changed, name, value),
    coarse,
  );
}
