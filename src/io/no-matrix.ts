import { allOptionsOf, methodOf } from "../catalog/catalog.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { isSpectral } from "../scenario/spectral-spec.ts";

/** Why a scenario has no linear system to write, if it has none. */
export function whyNoMatrix({ method, problem }: Scenario): string | undefined {
  if (problem.kind === "flow")
    return "a flow is stepped cell by cell, and no one linear system gives it; export its fields";
  if (isSpectral(method))
    return "spectral elements apply their operator element by element, and assemble no matrix; choose another method";
  const mass = method.mass ?? allOptionsOf(methodOf(method)).mass?.default;
  if (mass === "lumped")
    return "an explicit step with a lumped mass solves no linear system; choose the consistent mass";
  return undefined;
}
