import { expect, test } from "vitest";
import { kindOf } from "../../../src/catalog/kinds.ts";
import { drive } from "../../../src/core/drive.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { readScenario } from "../../../src/index.ts";
import { solveSteps } from "../../../src/solve-steps.ts";
import { flowWith, grid, velocityOn } from "../../support/flow.ts";
import { scenarioWith } from "../../support/solving.ts";

const SCENARIOS = {
  transport: scenarioWith({ time: { end: 0.1, step: 0.05 } }),
  control: scenarioWith({ problem: { kind: "control", beta: 0.01, target: 1 } }),
  spectral: scenarioWith({ mesh: grid(2, 2), method: { kind: "spectral", degree: 3 } }),
  flow: flowWith({
    mesh: grid(3, 3),
    problem: { depth: { z: [0, 1], layers: 2 }, dye: {} },
    boundary: [velocityOn("top", [1, 0, 0])],
    time: { end: 0.1, step: 0.05 },
  }),
};

test.each(Object.keys(SCENARIOS))(
  "the frames of %s hold the fields that it lists",
  async (name) => {
    const scenario = readScenario(SCENARIOS[name]);
    const frames = [];
    const { frame } = await drive(solveSteps(scenario, { cache: new StageCache() }), {
      onProgress: (event) => event.frame && frames.push(event.frame),
    });

    expect(Object.keys(frame.fields).sort()).toEqual(Object.keys(kindOf(scenario).fields).sort());
    expect(frames.map(({ time }) => time)).toEqual(scenario.time ? [0, 0.05, 0.1] : []);
    for (const { space, levels = [0], fields } of [...frames, frame]) {
      expect(space).toBe(frame.space);
      for (const values of Object.values(fields))
        expect(values).toHaveLength(space.nodeCount * levels.length);
    }
  },
);
