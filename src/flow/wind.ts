import { InputError } from "../core/input-error.ts";
import { StageCache } from "../core/stage-cache.ts";
import { onlyProgress, type Steps } from "../core/steps.ts";
import { locatorOf } from "../fem/locator.ts";
import type { Point } from "../mesh/domain.ts";
import { checkFit } from "../problem/check-fit.ts";
import { dataDependOnTime, readFlowEquation } from "./equation.ts";
import { FLOW } from "./kind.ts";
import { prepareFlow } from "./prepare.ts";
import { formulaSignatures, solveFlow } from "./solve-flow.ts";
import type { FlowScenario, FlowWindSpec, WindHost } from "../scenario/flow-spec.ts";
import { asWindRefusal, scenarioOfWind } from "./wind-scenario.ts";

/** Another mesh's nodes on a round side may lie this share of a cell outside the flow's mesh. */
const ROUND_SIDE_SLACK = 0.5;

export interface FlowWind {
  /** Equal for equal flows. */
  readonly key: string;
  /** Zero outside the fluid. */
  readonly at: (x: number, y: number) => Point;
  readonly warnings: readonly string[];
}

/** One flow serves every mesh that asks for it: a preview, a multigrid's levels, a whole sweep. */
const cache = new StageCache();

function refuseUnsteadyWind(scenario: FlowScenario): void {
  if (scenario.method.kind === "lagrangian") {
    throw new InputError("method.kind", 'particles have no steady state; write "fractional-step"');
  }
  if (!dataDependOnTime(readFlowEquation(scenario))) return;
  const remedy =
    "leave t out of its rules and its force, or follow a dye in the flow problem itself";
  throw new InputError("problem", `a flow is a wind only when steady; ${remedy}`);
}

function* solveForWind(scenario: FlowScenario): Steps<FlowWind> {
  checkFit(scenario, FLOW);
  refuseUnsteadyWind(scenario);
  const prepared = yield* prepareFlow(scenario, cache);
  const { equation, meshed } = prepared;
  const { boundary, method } = scenario;
  const signatures = formulaSignatures(equation);
  const key = JSON.stringify([meshed.key, equation.material, boundary, method, signatures]);
  return yield* cache.getInSteps("wind", key, function* () {
    // It always starts from rest, so that a link gives the same wind as the page that made it.
    const { summary, frame } = yield* onlyProgress(solveFlow(prepared, { cache }));
    if (!summary.solver.converged) {
      const remedy = "raise the viscosity, or follow a dye in the flow problem itself";
      throw new InputError(
        "problem.viscosity",
        `this flow has no steady state to be a wind; ${remedy}`,
      );
    }
    const { space, fields } = frame;
    const locator = locatorOf(space);
    const at = (x: number, y: number): Point => {
      const location = locator.locate([x, y], ROUND_SIDE_SLACK);
      if (!location) return [0, 0];
      return [locator.valueAt(fields.vx, location), locator.valueAt(fields.vy, location)];
    };
    // Those without a place are about the input, which the host checks for itself.
    const placed = summary.advice ?? [];
    const warnings = placed.map(({ warning }) => `In the flow that is the wind: ${warning}`);
    return { key, at, warnings };
  });
}

/** The steady state of a flow, as the wind of another problem. */
export function* flowWind(host: WindHost, spec: FlowWindSpec): Steps<FlowWind> {
  try {
    return yield* solveForWind(scenarioOfWind(host, spec));
  } catch (error) {
    throw asWindRefusal(error);
  }
}
