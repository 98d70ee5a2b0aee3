import { InputError } from "../../core/input-error.ts";
import type { StageCache } from "../../core/stage-cache.ts";
import { onDemand, type Steps } from "../../core/steps.ts";
import { locatorOf } from "../../fem/locator.ts";
import type { Point } from "../../mesh/domain.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import { isDuctWind } from "../../scenario/scenario.ts";
import type { Equation } from "../equation.ts";
import { ductPassage, farFieldPassage } from "./passages.ts";
import { potentialFlow } from "./potential-flow.ts";

const loadFlow = onDemand(() => import("../../flow/wind.ts"));

/** The wind at time 0, for warnings and pictures. */
export interface Wind {
  /** Equal for equal winds on equal meshes. */
  readonly key: string;
  /** Undefined where the wind has no value. */
  readonly at: (x: number, y: number) => Point | undefined;
  /** ψ at each node, if the wind is a potential flow. */
  readonly streamFunction?: Float64Array;
  /** Those of the flow, if the wind is one. */
  readonly warnings?: readonly string[];
}

export function* createWind(
  meshed: MeshedDomain,
  equation: Equation,
  cache: StageCache,
): Steps<Wind> {
  if (equation.flow) {
    const flow = yield* (yield* loadFlow()).flowWind(equation.flow.host, equation.flow.spec);
    return { ...flow, key: `${meshed.key} ${flow.key}` };
  }
  const [windX, windY] = equation.wind;
  const { potential } = equation;
  const key = [meshed.key, JSON.stringify(potential), windX.signature, windY.signature].join(" ");
  if (!potential) {
    const at = (x: number, y: number): Point | undefined => {
      try {
        return [windX.at(x, y), windY.at(x, y)];
      } catch (error) {
        // A formula may be singular on the boundary, where the solver never evaluates it.
        if (error instanceof InputError) return undefined;
        throw error;
      }
    };
    return { key, at };
  }
  const streamFunction = yield* cache.getInSteps("potential flow", key, () =>
    potentialFlow(
      meshed.space,
      isDuctWind(potential)
        ? ductPassage(meshed, potential, windX.at(0, 0))
        : farFieldPassage([windX.at(0, 0), windY.at(0, 0)]),
    ),
  );
  const at = (x: number, y: number): Point | undefined => {
    const locator = locatorOf(meshed.space);
    const location = locator.locate([x, y]);
    if (!location) return undefined;
    const [dx, dy] = locator.gradientAt(streamFunction, location);
    return [dy, -dx];
  };
  return { key, at, streamFunction };
}
