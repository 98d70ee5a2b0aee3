// The examples with bodies and free surfaces, as they stand and refined.
import { expect, test } from "vitest";
import { swingOf, waveTrainOf } from "../bench/wave-measures.mjs";
import reference from "../reference/moving.json";
import { flowExample, grid } from "../support/flow.ts";
import { expectBetween, expectNear, film } from "../unit/flow/ale/support.ts";

const { settling, sloshing, hydrofoil } = reference;

async function runQuietly(id, changes) {
  const run = await film(flowExample(id, changes));
  expect(run.summary.warnings).toEqual([]);
  return run;
}

const grading = [{ on: "cylinder", size: 0.06, growth: 0.06 }];
const REFINED = { mesh: { kind: "unstructured", size: 0.2, grading }, time: { end: 1.5 } };

test.each([
  ["the example's mesh", {}],
  ["a finer mesh", REFINED],
])("a cylinder settles at Faxén's speed on %s", async (_, changes) => {
  const { series } = await runQuietly("settling-cylinder", changes);
  expectNear(series.vy.at(-1), settling.terminalVelocity, settling.accept.terminalVelocity);
});

test.each([16, 64])("a tank %i cells wide sloshes as linear theory says", async (cells) => {
  const { series } = await runQuietly("sloshing", { mesh: grid(cells, cells / 2) });
  const { period, amplitudeRatio } = swingOf(series);
  expectNear(period, sloshing.period, sloshing.accept.period);
  expectBetween(amplitudeRatio, sloshing.accept.amplitudeRatio);
});

test.each([30, 60])("the hydrofoil has its known waves at t = %i", async (end) => {
  const { frames } = await runQuietly("hydrofoil", { time: { end } });
  const { wavelength, trough, troughX } = waveTrainOf(frames);
  expectNear(wavelength, hydrofoil.wavelength, hydrofoil.accept.wavelength);
  expectBetween(trough, hydrofoil.accept.firstTrough);
  expectBetween(troughX, hydrofoil.accept.firstTroughX);
});
