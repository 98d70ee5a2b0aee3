import { formatCount, formatNumber } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import type { FlowScales } from "../problem/reynolds-scales.ts";
import { refuseTwoStepRules } from "../problem/step-count.ts";
import type { FlowEquation } from "./equation.ts";
import { flowOptions } from "./methods.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";

/** Sizes outside this range would overflow or vanish in products such as ρU²L. */
const SIZES = { min: 1e-30, max: 1e30 };
/** A steady state takes several crossings of the domain, so one may take no more steps than this. */
const MAX_STEPS_PER_CROSSING = 50_000;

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

function checkSize(key: string, name: string, size = 0): void {
  if (size === 0 || (size >= SIZES.min && size <= SIZES.max)) return;
  const reason = `${name} is ${formatNumber(size)}, and must lie between 1e-30 and 1e30`;
  throw new InputError(key, `${reason}; change the units`);
}

/** Without its stabilization, convection needs Δt ≤ 2ν/|u|². */
function checkGalerkinSteps(
  { method, time }: FlowScenario,
  { material }: FlowEquation,
  { drivenSpeed, extent }: FlowScales,
): void {
  if (flowOptions(method).convectiveStabilization === "on" || time?.step !== undefined) return;
  const rate = (material.density * drivenSpeed ** 2) / (2 * material.viscosity);
  const count = rate * (time?.end ?? extent / (drivenSpeed || 1));
  const limit = time ? LIMITS.timeSteps : MAX_STEPS_PER_CROSSING;
  if (count <= limit) return;
  const what = time ? "this run" : "one crossing of the domain";
  throw new InputError(
    "method.convectiveStabilization",
    `without it ${what} would take ${formatCount(count)} steps, and the limit is ${formatCount(limit)}; switch it on, or raise the viscosity`,
  );
}

/** Refuses a flow whose sizes the arithmetic or the explicit steps cannot bear. */
export function checkScales(
  scenario: FlowScenario,
  equation: FlowEquation,
  scales: FlowScales,
): void {
  const { density, viscosity } = equation.material;
  checkSize("problem.density", "the density", density);
  checkSize("problem.viscosity", "the viscosity", viscosity);
  checkSize("problem.reference.speed", "the speed", equation.reference.speed);
  checkSize("problem.reference.length", "the length", equation.reference.length);
  checkSize("time.end", "the end time", scenario.time?.end);
  // A formula that should vanish may leave a trace of rounding, so no speed is too small.
  if (!(scales.drivenSpeed <= SIZES.max)) {
    throw new InputError(
      "problem",
      "the sides or forces give a speed above 1e30; change the units",
    );
  }
  checkGalerkinSteps(scenario, equation, scales);
}
