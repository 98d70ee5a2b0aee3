import { InputError } from "../core/input-error.ts";
import { CONTROL_EXAMPLES } from "./control.ts";
import { MOVING_EXAMPLES } from "./moving-meshes.ts";
import { FLOW_EXAMPLES } from "./flow.ts";
import { BURGERS, WARMING_CONDUCTOR } from "./nonlinear.ts";
import { PARTICLE_EXAMPLES } from "./particles.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { ABSORPTION } from "./absorption.ts";

import { CLASSICS } from "./classics.ts";
import type { Example } from "./example.ts";
import { HOT_SPHERE } from "./hot-sphere.ts";
import { LAYERS } from "./layers.ts";
import { SOLVER_EXAMPLES } from "./solvers.ts";
import { SPECTRAL_EXAMPLES } from "./spectral.ts";
import { TRANSIENT } from "./transient.ts";

const GROUPS = {
  "Start here": [...CLASSICS, HOT_SPHERE],
  Layers: LAYERS,
  Absorption: ABSORPTION,
  "In time": TRANSIENT,
  Nonlinear: [BURGERS, WARMING_CONDUCTOR],
  Solvers: SOLVER_EXAMPLES,
  "Optimal control": CONTROL_EXAMPLES,
  "Spectral elements": SPECTRAL_EXAMPLES,
  Flow: FLOW_EXAMPLES,
  "Moving boundaries": [...MOVING_EXAMPLES, ...PARTICLE_EXAMPLES],
};

/** The first is the opening page. */
export const EXAMPLES = Object.entries(GROUPS).flatMap(([group, examples]) =>
  examples.map((example) => ({ ...example, group })),
);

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
