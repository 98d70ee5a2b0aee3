import { drive } from "../../src/core/drive.ts";
import { StageCache } from "../../src/core/stage-cache.ts";
import type { Example } from "../../src/examples/example.ts";
import { createSpace, type Space } from "../../src/fem/space.ts";
import type { Scene } from "../../src/problem/scene.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { solveSteps } from "../../src/solve-steps.ts";
import type { Backdrop, Fields } from "../../workers/protocol.ts";
import { streamlinesOf } from "../../src/transport/wind/streamlines-of.ts";
import { type Sketch, sketchedScenario } from "./sketches.ts";

/** An example, solved for its thumbnail. */
export interface Preview {
  readonly scenario: Scenario;
  /** The mesh at the start, and the wind's streamlines. */
  readonly backdrop: Pick<Backdrop, "space" | "streamlines">;
  /** What the fields lie on: the backdrop's space, unless the mesh has moved. */
  readonly space: Space;
  readonly fields: Fields;
  readonly scene?: Scene;
}

export async function solvePreview(example: Example, sketch?: Sketch): Promise<Preview> {
  const scenario = sketch ? sketchedScenario(example.scenario, sketch) : example.scenario;
  const { setting, fields, flow } = await drive(
    solveSteps(scenario, { cache: new StageCache() }),
    {},
  );
  const { meshed, wind } = setting;
  const backdrop = { space: meshed.space, streamlines: wind ? streamlinesOf(wind, meshed) : [] };
  const scene = flow?.scene;
  const space = scene?.mesh ? createSpace(scene.mesh, 1, []) : meshed.space;
  return { scenario, backdrop, space, fields, scene };
}
