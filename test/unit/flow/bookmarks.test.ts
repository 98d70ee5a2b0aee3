import { expect, test } from "vitest";
import { readScenario } from "../../../src/catalog/read.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { drive } from "../../../src/core/drive.ts";
import { solveSteps } from "../../../src/solve-steps.ts";

const STREAM = {
  problem: { viscosity: 0.01 },
  boundary: [
    { on: "left", kind: "velocity", value: ["4 y (1 - y) (1 + sin(9 t) / 2)", 0] },
    { on: "right", kind: "outflow" },
  ],
};
const SLOSHING = {
  problem: {
    viscosity: 0.001,
    gravity: 9.81,
    surface: { on: "top", initial: "0.02 cos(pi x / 2)" },
  },
  boundary: [],
};

async function run({ problem, boundary }, dabs, settings) {
  const scenario = readScenario({
    version: 1,
    domain: { kind: "rectangle", x: [0, 2], y: [0, 1] },
    mesh: { kind: "grid", cells: [12, 6], shape: "triangle-sw-ne" },
    problem: { kind: "flow", ...problem, dye: { diffusivity: 0.001, dabs } },
    boundary,
    time: { end: 1 },
  });
  const moments = [];
  const onProgress = (event) => event.kind === "frame" && moments.push(event.moment);
  const { frame, summary } = await drive(solveSteps(scenario, settings), { onProgress });
  return { moments, numbers: [frame.fields, { ...summary, milliseconds: undefined }] };
}

test.each([STREAM, SLOSHING])(
  "a flow goes on from just before a new dab, to the very numbers of a whole run",
  async (flow) => {
    const dabs = [0.2, 0.6].map((time) => ({ time, at: [0.5, 0.5], radius: 0.3, amount: 0.1 }));
    const cache = new StageCache();
    await run(flow, dabs.slice(0, 1), { cache, knownUntil: 0 });
    const resumed = await run(flow, dabs, { cache, knownUntil: 1 });
    const whole = await run(flow, dabs, { cache: new StageCache() });
    expect(resumed.moments[0]).toBeGreaterThan(0.55);
    expect(resumed.moments[0]).toBeLessThan(0.6);
    expect(resumed.numbers).toEqual(whole.numbers);
  },
);
