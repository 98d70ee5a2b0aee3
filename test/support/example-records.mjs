// What is recorded of each example's summary, and how a summary is compared with its record.
import { readFileSync } from "node:fs";

const RELATIVE_TOLERANCE = 1e-8;
/** Residuals, and values that are zero but for rounding, have no digits to compare. */
const ABSOLUTE_TOLERANCE = 1e-10;
const SERIES_SAMPLES = 6;

/** Breaking water magnifies rounding errors, so these runs end before it breaks. */
const EARLY_ENDS = { "dam-break": 0.1, "water-mill": 0.1, "falling-block": 0.2 };

/** Each takes over two seconds, and so is left to the slow tests. */
export const COSTLY_EXAMPLES = ["cavity-3d", "vortex-street", "settling-cylinder", "hydrofoil"];

export const recordFile = (id) => new URL(`../fixtures/examples/${id}.json`, import.meta.url);

export const readRecord = (id) => JSON.parse(readFileSync(recordFile(id), "utf8"));

function thinned(values) {
  const stride = (values.length - 1) / (SERIES_SAMPLES - 1);
  const samples = Array.from({ length: SERIES_SAMPLES }, (_, i) => values[Math.round(i * stride)]);
  return { length: values.length, samples };
}

/** The example's summary by the given library, without its timings and with its series thinned. */
export async function recordOf({ exampleScenario, solve }, id) {
  const scenario = exampleScenario(id);
  const time = id in EARLY_ENDS ? { ...scenario.time, end: EARLY_ENDS[id] } : scenario.time;
  const { summary } = await solve({ ...scenario, time });
  const record = JSON.parse(JSON.stringify(summary));
  delete record.milliseconds;
  for (const [name, values] of Object.entries(record.series ?? {})) {
    record.series[name] = thinned(values);
  }
  return record;
}

function agrees(found, recorded) {
  if (typeof found !== "number" || typeof recorded !== "number") return found === recorded;
  return Math.abs(found - recorded) <= RELATIVE_TOLERANCE * Math.abs(recorded) + ABSOLUTE_TOLERANCE;
}

const isCompound = (value) => typeof value === "object" && value !== null;

/** A line for each recorded value that has changed. Keys that the record lacks are allowed. */
export function differences(found, recorded, path = "summary") {
  const isResized = Array.isArray(recorded) && found?.length !== recorded.length;
  if (isCompound(found) && isCompound(recorded) && !isResized) {
    return Object.keys(recorded).flatMap((key) =>
      differences(found[key], recorded[key], `${path}.${key}`),
    );
  }
  if (agrees(found, recorded)) return [];
  return [`${path} was ${JSON.stringify(recorded)} and is ${JSON.stringify(found)}`];
}
