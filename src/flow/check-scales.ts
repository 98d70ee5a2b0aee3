import { formatCount, formatNumber } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import type { FlowScales } from "../problem/reynolds-scales.ts";
import type { FlowEquation } from "./equation.ts";
import { flowOptions } from "./methods.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";

/** Sizes outside this range would overflow or vanish in products such as ρU²L. */
const SIZES = { min: 1e-30, max: 1e30 };
/** A steady state takes several crossings of the domain, so one may take no more steps than this. */
const MAX_STEPS_PER_CROSSING = 50_000;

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
