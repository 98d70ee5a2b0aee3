import { InputError } from "../../core/input-error.ts";
import type { StageCache } from "../../core/stage-cache.ts";
import { onDemand, type Steps } from "../../core/steps.ts";
import type { Point } from "../../mesh/domain.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import type { Equation } from "../equation.ts";
import type { StreamFunction } from "./stream-function.ts";

const loadFlow = onDemand(() => import("../../flow/wind.ts"));
export const loadStream = onDemand(() => import("./stream-wind.ts"));

/** The wind at time 0, for warnings and pictures. */
export interface Wind {
  /** Equal for equal winds on equal meshes. */
  readonly key: string;
  /** Undefined where the wind has no value. */
  readonly at: (x: number, y: number) => Point | undefined;
  /** Set if the wind is a potential flow, or drawn. */
  readonly streamFunction?: StreamFunction;
  /** What there is to say of a wind that was computed. */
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
  const { stream } = equation;
  const key = [meshed.key, JSON.stringify(stream), windX.signature, windY.signature].join(" ");
  if (!stream) {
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
  const { streamWind } = yield* loadStream();
  const velocity: Point = [windX.at(0, 0), windY.at(0, 0)];
  return { key, ...(yield* streamWind(meshed, stream, velocity, cache)) };
}
