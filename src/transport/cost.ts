import { windMicroseconds } from "../flow/cost.ts";
import { readCoefficient, withTypicalSolution } from "../formula/coefficient.ts";
import { type CostModel, greatestValue, smallestCell } from "../problem/cost.ts";
import { roughVertexCount } from "../scenario/coarsen.ts";
import { diffusivityFormulas } from "../scenario/diffusivity.ts";
import { flowWindOf } from "../scenario/flow-spec.ts";
import { dependsOnSolution } from "../scenario/nonlinear.ts";
import {
  dimensionOf,
  parameterValues,
  type ScalarScenario,
  type TransportScenario,
  windFormulas,
} from "../scenario/scenario.ts";
import { METHODS } from "./methods/table.ts";

/** Microseconds for each node. */
const RATES = {
  solve: { line: 2, linear: 6, nonlinear: 150 },
  step: { line: 0.04, plane: 0.21 },
  /** With u in the coefficients: a step's rate, and a steady solve in units of a linear one. */
  newton: { line: { step: 8, solves: 12 }, plane: { step: 25, solves: 15 } },
};
const USUAL_COURANT = 0.5;

/** The cost of a problem that a wind carries. `planeRate` gives a solve's microseconds for each node in 2D. */
export function scalarCost(
  planeRate: (scenario: ScalarScenario) => number,
): CostModel<ScalarScenario> {
  return {
    microseconds(scenario, { nodes, steps, factorsEachStep }) {
      const isLine = dimensionOf(scenario) === 1;
      const rate = isLine ? RATES.solve.line : planeRate(scenario);
      const stepRate = isLine ? RATES.step.line : RATES.step.plane;
      const newton = dependsOnSolution(scenario) && RATES.newton[isLine ? "line" : "plane"];
      const own = newton
        ? nodes * (steps > 0 ? steps * newton.step : newton.solves * rate)
        : nodes * (rate + steps * (factorsEachStep ? rate / 2 : stepRate));
      const wind = flowWindOf(scenario);
      if (!wind) return own;
      const { mesh } = wind;
      return own + windMicroseconds(mesh ? roughVertexCount({ ...scenario, mesh }) : nodes);
    },
    stepCount(scenario, { end, courant = USUAL_COURANT }) {
      const speed = greatestValue(scenario, windFormulas(scenario.problem.wind));
      return (end * (speed / smallestCell(scenario))) / courant;
    },
  };
}

export const TRANSPORT_COST: CostModel<TransportScenario> = {
  ...scalarCost(({ method, time }) => {
    const isIterated =
      METHODS.find(({ kind }) => kind === method.kind)?.family === "Nonlinear" && !time;
    return isIterated ? RATES.solve.nonlinear : RATES.solve.linear;
  }),
  factorsEachStep({ problem, parameters }) {
    const ofMaterials = [problem, ...Object.values(problem.regions ?? {})].flatMap(
      ({ diffusivity = 0, absorption = 0 }) => [...diffusivityFormulas(diffusivity), absorption],
    );
    return [...ofMaterials, ...windFormulas(problem.wind)].some(
      (formula) =>
        readCoefficient("problem", formula, withTypicalSolution(parameterValues({ parameters })))
          .dependsOnTime,
    );
  },
};
