import { InputError } from "../core/input-error.ts";
import { CONTROL_EXAMPLES } from "./control.ts";
import { MOVING_EXAMPLES } from "./moving-meshes.ts";
import { FLOW_EXAMPLES } from "./flow.ts";
import { PARTICLE_EXAMPLES } from "./particles.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { ABSORPTION } from "./absorption.ts";

import { CLASSICS } from "./classics.ts";
import type { Example } from "./example.ts";
import { LAYERS } from "./layers.ts";
import { SOLVER_EXAMPLES } from "./solvers.ts";
import { SPECTRAL_EXAMPLES } from "./spectral.ts";
import { TRANSIENT } from "./transient.ts";

/** The first is the opening page. */
export const EXAMPLES: readonly Example[] = [
  ...CLASSICS,
  ...LAYERS,
  ...ABSORPTION,
  ...TRANSIENT,
  ...SOLVER_EXAMPLES,
  ...CONTROL_EXAMPLES,
  ...SPECTRAL_EXAMPLES,
  ...FLOW_EXAMPLES,
  ...MOVING_EXAMPLES,
  ...PARTICLE_EXAMPLES,
];

export function exampleIds(): string[] {
  return EXAMPLES.map(({ id }) => id);
}

export function findExample(id: string): Example {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (example) return example;
  const reason = `there is no example “${id.slice(0, 60)}”; use one of ${exampleIds().join(", ")}`;
  throw new InputError("example", reason);
}

/** A copy that the caller may change. */
export function exampleScenario(id: string): Scenario {
  return structuredClone(findExample(id).scenario);
}
