import type { Scenario } from "../src/scenario/scenario.ts";
import type { Reader, Reading } from "../src/sweep/reading.ts";

/** A sampled reading takes about 30 kB. */
const MAX_REMEMBERED = 1000;
/** The keys hold whole scenarios, and one with an imported mesh is long. */
const MAX_KEY_CHARACTERS = 20_000_000;

interface Memory {
  readonly read: Reader;
  knows(scenario: Scenario, wantsSamples: boolean): boolean;
  forget(): void;
}

function keyOf(scenario: Scenario, wantsSamples: boolean): string {
  return JSON.stringify([scenario, wantsSamples]);
}

/** A reader that recalls what it has solved during this visit, so that stopped work can go on. */
export function remembering(read: Reader): Memory {
  const known = new Map<string, Reading>();
  return {
    async read(scenario, wantsSamples) {
      const key = keyOf(scenario, wantsSamples);
      const reading = known.get(key) ?? (await read(scenario, wantsSamples));
      // A refusal costs little to repeat, and a worker that failed deserves another try.
      if (reading.summary) known.set(key, reading);
      const capacity = Math.min(MAX_REMEMBERED, MAX_KEY_CHARACTERS / key.length);
      const [oldest] = known.keys();
      if (known.size > capacity) known.delete(oldest);
      return reading;
    },
    knows: (scenario, wantsSamples) => known.has(keyOf(scenario, wantsSamples)),
    forget: () => known.clear(),
  };
}
