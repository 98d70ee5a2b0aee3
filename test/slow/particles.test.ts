// The Lagrangian examples at full size, to their ends.
import { expect, test } from "vitest";
import { expectWithin } from "../support/solving.ts";
import { expectBetween, expectNear } from "../unit/flow/ale/support.ts";
import reference from "../unit/flow/particles/reference.json";
import { box, deepestIntrusion, example, run } from "../unit/flow/particles/support.ts";

const { column, gravity, T, front, heightAtLeftWall, accept } = reference.damBreak;
const WIDTH = 4 * column;

async function runToItsEnd(scenario) {
  const result = await run(scenario);
  expect(result.summary.time.reached).toBe(scenario.time.end);
  return result;
}

test("the dam break with 22 particles across agrees with an independent program", async () => {
  const { summary, series, frames, at } = await runToItsEnd(example("dam-break"));
  const timeUnit = Math.sqrt(column / (2 * gravity));
  T.forEach((time, i) => {
    expectNear(at("front", time * timeUnit) / column, front[22][i], accept.front);
    expectNear(
      2 + at("elevation", time * timeUnit) / column,
      heightAtLeftWall[22][i],
      accept.front,
    );
  });
  expectBetween(series.time[series.front.findIndex((x) => x > WIDTH - 1e-9)], accept.impactTime);
  expectNear(at("volume", 0.25), series.volume[0], accept.driftAtQuarterSecond);
  expectWithin(summary.flow.volumeDrift, 0, accept.drift);
  expect(Math.max(...series.energy) / series.energy[0]).toBeLessThan(accept.energyRatio);
  expect(deepestIntrusion([box("tank", [0, WIDTH], [0, WIDTH])], frames)).toBeLessThan(1e-12);
});

test("volume control holds the dam break's volume", async () => {
  const method = { kind: "lagrangian", volumeControl: "on" };
  const { summary } = await runToItsEnd({ ...example("dam-break"), method });
  expectWithin(summary.flow.volumeDrift, 0, accept.driftWithControl);
});

test("the water mill turns on its axle, and keeps its water", async () => {
  const { summary, series } = await runToItsEnd(example("water-mill"));
  expect(Math.max(...series.spin.map(Math.abs))).toBeGreaterThan(1);
  expectWithin(series.x.at(-1), series.x[0], 1e-12);
  expectWithin(series.y.at(-1), series.y[0], 1e-12);
  expectWithin(summary.flow.volumeDrift, 0, accept.driftWithControl);
});

test("the falling block comes to float where Archimedes says", async () => {
  const scenario = example("falling-block");
  const { series } = await runToItsEnd(scenario);
  // Half of the 0.3 × 0.14 block raises the water from 0.35 by 0.021.
  expectWithin(series.y.at(-1), 0.371, scenario.mesh.size / 10);
});
