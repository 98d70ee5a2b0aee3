import { InputError } from "../core/input-error.ts";
import { refuseTwoStepRules } from "../problem/step-count.ts";
import type { FlowEquation } from "./equation.ts";
import { flowOptions } from "./methods.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";

/** Refuses parts of a flow that do not go together. */
export function checkFlow(scenario: FlowScenario, { material }: FlowEquation): void {
  const { domain, problem, method, time } = scenario;
  if (domain.kind === "interval") {
    throw new InputError("domain", "a flow needs two dimensions; use a rectangle or shapes");
  }
  if (problem.water && method.kind !== "lagrangian") {
    const reason = 'only particles move drawn water; write "lagrangian", or remove problem.water';
    throw new InputError("method.kind", reason);
  }
  if (time) refuseTwoStepRules(time);
  if (problem.dye && !time) {
    const remedy =
      "give the scenario a time, or use the steady flow as the wind of a transport problem";
    throw new InputError("problem.dye", `a dye rides on a flow in time; ${remedy}`);
  }
  if (problem.exact && problem.depth) {
    throw new InputError("problem.exact", "formulas have no z; remove this, or the depth");
  }
  if (method.kind === "stokes" && material.smagorinsky > 0) {
    const reason = "creeping flow has no eddies; remove this, or choose the fractional step";
    throw new InputError("problem.smagorinsky", reason);
  }
  if (material.viscosity > 0) return;
  const refuseInviscid = (what: string, otherRemedy: string): never => {
    throw new InputError("problem.viscosity", `${what}; make it positive, or ${otherRemedy}`);
  };
  if (method.kind === "stokes") {
    refuseInviscid("Stokes flow has nothing but viscosity", "choose the fractional step");
  }
  if (!time) refuseInviscid("without viscosity no flow settles", "give an end time");
  if (flowOptions(method).convectiveStabilization === "off") {
    refuseInviscid("no explicit step is stable like this", "stabilize the convection");
  }
}

/** Input that this flow passes by. */
export function unusedFlowInput(scenario: FlowScenario, hasInlet: boolean): string[] {
  const { problem, boundary, method, time } = scenario;
  const warnings: string[] = [];
  // Other steady flows start their search from the initial velocity.
  if (problem.initial && method.kind === "stokes" && !time) {
    warnings.push("Here problem.initial has no effect, because steady Stokes flow has no start.");
  }
  const isOpen = hasInlet || problem.surface || boundary.some(({ kind }) => kind === "outflow");
  if (problem.dye?.inflow && !isOpen) {
    warnings.push("Here problem.dye.inflow has no effect, because no fluid enters.");
  }
  return warnings;
}
