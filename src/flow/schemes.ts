import type { Steps } from "../core/steps.ts";
import type { MethodSpec } from "../scenario/scenario.ts";
import { flowOptions } from "./methods.ts";
import type { Stepper } from "./stepper.ts";

/** Takes one step. The fluid's `forces` are those of its state, before and after. */
export type Scheme = (stepper: Stepper) => Steps<void>;

/** Oñate, García, Idelsohn and Del Pin (2003), with the old pressure in the predictor. */
function* fractionalStep(stepper: Stepper): Steps<void> {
  yield* stepper.beginStep();
  stepper.predictVelocity();
  stepper.updatePressure();
  stepper.correctVelocity();
  stepper.fluid.findForces();
}

/** uᵏ = uⁿ + W R(u^θ, pᵏ⁻¹), where u^θ = θ uᵏ⁻¹ + (1 − θ) uⁿ; then pᵏ from uᵏ. */
function quasiImplicit(theta: number, passes: number): Scheme {
  return function* (stepper) {
    const { fluid, oldVelocity, work } = stepper;
    yield* stepper.beginStep();
    for (let pass = 0; pass < passes; pass++) {
      if (pass > 0) {
        for (let i = 0; i < work.length; i++) {
          work[i] = theta * fluid.velocity[i] + (1 - theta) * oldVelocity[i];
        }
        fluid.findForces(work);
      }
      stepper.predictVelocity();
      stepper.updatePressure();
    }
    fluid.findForces();
  };
}

export function schemeOf(method: MethodSpec): Scheme {
  const { theta, passes } = flowOptions(method);
  return method.kind === "quasi-implicit" ? quasiImplicit(theta, passes) : fractionalStep;
}

/**
 * The share of the explicit limit Δt λ ≤ 2 that a scheme can take. Each pass multiplies the error of
 * the one before by θ Δt λ, so the passes settle only while that is below 1.
 */
export function stableShareOf(method: MethodSpec): number {
  const { theta, passes } = flowOptions(method);
  return method.kind === "quasi-implicit" && passes > 1 ? Math.min(1, 1 / (2 * theta)) : 1;
}
