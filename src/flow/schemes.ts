import type { Steps } from "../core/steps.ts";
import type { MethodSpec } from "../scenario/scenario.ts";
import { flowOptions } from "./methods.ts";
import type { Stepper } from "./stepper.ts";

/** Takes one step. The fluid's `forces` are those of its state, before and after. */
type TakeStep = (stepper: Stepper) => Steps<void>;

export interface Scheme {
  readonly step: TakeStep;
  /** The share of the explicit limit Δt λ ≤ 2 that it can take. */
  readonly stableShare: number;
}

/** Oñate, García, Idelsohn and Del Pin (2003), with the old pressure in the predictor. */
function* fractionalStep(stepper: Stepper): Steps<void> {
  yield* stepper.beginStep();
  stepper.predictVelocity();
  stepper.updatePressure();
  stepper.correctVelocity();
  stepper.fluid.findForces();
}

/** uᵏ = uⁿ + W R(u^θ, pᵏ⁻¹), where u^θ = θ uᵏ⁻¹ + (1 − θ) uⁿ; then pᵏ from uᵏ. */
function quasiImplicit(theta: number, passes: number): TakeStep {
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
  if (method.kind !== "quasi-implicit") return { step: fractionalStep, stableShare: 1 };
  const { theta, passes } = flowOptions(method);
  // Each pass multiplies the error of the one before by θ Δt λ, which must stay below 1.
  const stableShare = passes > 1 ? Math.min(1, 1 / (2 * theta)) : 1;
  return { step: quasiImplicit(theta, passes), stableShare };
}
