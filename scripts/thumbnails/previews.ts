import { drive } from "../../src/core/drive.ts";
import { StageCache } from "../../src/core/stage-cache.ts";
import type { Example } from "../../src/examples/example.ts";
import type { Frame } from "../../src/problem/frame.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { solveSteps } from "../../src/solve-steps.ts";
import type { MeshContextData } from "../../workers/protocol.ts";
import { type Sketch, sketchedScenario } from "./sketches.ts";

/** An example, solved for its thumbnail. */
export interface Preview extends Frame {
  readonly scenario: Scenario;
  /** The mesh at the start, and the wind's streamlines. */
  readonly meshContext: Pick<MeshContextData, "space" | "streamlines">;
}

export async function solvePreview(example: Example, sketch?: Sketch): Promise<Preview> {
  const scenario = sketch ? sketchedScenario(example.scenario, sketch) : example.scenario;
  const { context, frame } = await drive(solveSteps(scenario, { cache: new StageCache() }));
  const meshContext = {
    space: context.meshed.space,
    streamlines: context.wind?.streamlines() ?? [],
  };
  return { ...frame, scenario, meshContext };
}
