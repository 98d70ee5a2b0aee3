import { InputError } from "../../core/input-error.ts";
import { methodAmong, type MethodFacts } from "../../scenario/choices.ts";
import { dimensionOf, type TransportScenario } from "../../scenario/scenario.ts";
import { afc } from "./afc.ts";
import { artificialDiffusion, upwind } from "./artificial-diffusion.ts";
import { crosswind } from "./crosswind.ts";
import { explicitFic, taylorGalerkin } from "./explicit.ts";
import { ficAbsorption } from "./fic-absorption.ts";
import { ficAdaptive } from "./fic-adaptive.ts";
import { fic } from "./fic.ts";
import { galerkin } from "./galerkin.ts";
import { gls, sgs } from "./least-squares.ts";
import { lps } from "./lps.ts";
import type { Method } from "./method.ts";
import { petrovGalerkin } from "./petrov-galerkin.ts";
import { spaceTime } from "./space-time.ts";
import { supg } from "./supg.ts";

/** The schema, the menus, the command line and comparisons all read this table. */
export const METHODS: readonly Method[] = [
  galerkin,
  supg,
  gls,
  sgs,
  artificialDiffusion,
  upwind,
  petrovGalerkin,
  lps,
  fic,
  ficAbsorption,
  ficAdaptive,
  crosswind,
  afc,
  explicitFic,
  taylorGalerkin,
  spaceTime,
];

/** What the scenario would have to be for the method to apply, if it does not. */
export type Requirement = "one-dimensional" | "steady" | "transient";

export function unmetRequirement(
  method: MethodFacts,
  scenario: Pick<TransportScenario, "domain" | "time">,
): Requirement | undefined {
  if (method.isOneDimensional && dimensionOf(scenario) !== 1) return "one-dimensional";
  if (scenario.time) return method.isTransient ? undefined : "steady";
  return method.isSteady ? undefined : "transient";
}

const REMEDIES: Readonly<Record<Requirement, string>> = {
  "one-dimensional": "exists only in 1D; use an interval, or choose SUPG",
  steady: "solves only steady problems; remove the time, or choose SUPG",
  transient: "steps in time; give the scenario a time, or choose SUPG",
};

export function applicableMethod(scenario: TransportScenario): Method {
  const method = methodAmong(METHODS, scenario.method);
  const unmet = unmetRequirement(method, scenario);
  if (unmet) throw new InputError("method.kind", `${method.label} ${REMEDIES[unmet]}`);
  return method;
}
