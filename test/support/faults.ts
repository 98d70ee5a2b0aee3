import { readFileSync } from "node:fs";
import { solve } from "../../src/index.ts";

/** A scenario of test/fixtures/faults. */
export function faultScenario(name) {
  return JSON.parse(readFileSync(`test/fixtures/faults/${name}.json`, "utf8"));
}

export async function faultSummary(name, changes = {}) {
  return (await solve({ ...faultScenario(name), ...changes })).summary;
}

/** The summary after the first warning's button has been pressed. */
export async function afterRemedy(scenario, summary) {
  return (await solve({ ...scenario, ...summary.advice[0].remedy.changes })).summary;
}
