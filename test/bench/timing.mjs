import { afterSliderSteps } from "./problems.mjs";

const BATCHES = 3;

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** Solves the scenarios, and gives the mean CPU milliseconds of one, over all threads. */
export async function timeSolves(engine, scenarios, { isNew }) {
  const before = await engine.cpuMilliseconds();
  const summaries = await engine.run("solve", { scenarios, isNew });
  const cpu = ((await engine.cpuMilliseconds()) - before) / scenarios.length;
  if (!summaries.every(({ solver }) => solver.converged))
    throw new Error("A solve did not converge.");
  return { cpu, summaries };
}

/**
 * One batch warms the code up, and the median of the next three counts. Timing whole batches
 * includes garbage collection, and outlasts the 10 ms tick of Chromium's CPU clock.
 */
async function timeBatches(engine, scenarios, options) {
  await timeSolves(engine, scenarios, options);
  const batches = [];
  for (let batch = 0; batch < BATCHES; batch++) {
    batches.push(await timeSolves(engine, scenarios, options));
  }
  const cpu = median(batches.map((batch) => batch.cpu));
  return { cpu, summaries: batches.flatMap(({ summaries }) => summaries) };
}

export function timeNewMesh(engine, scenario, batchSize) {
  return timeBatches(engine, Array(batchSize).fill(scenario), { isNew: true });
}

export function timeSliderStep(engine, scenario, batchSize) {
  const steps = Array.from({ length: batchSize }, (_, i) => afterSliderSteps(scenario, i + 1));
  return timeBatches(engine, steps, { isNew: false });
}

export function milliseconds(time) {
  return `${time < 20 ? time.toFixed(1) : Math.round(time).toLocaleString("en-US")} ms`;
}
