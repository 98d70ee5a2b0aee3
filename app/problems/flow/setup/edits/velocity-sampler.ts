import { unlessRefused } from "../../../../../src/core/input-error.ts";
import type { VectorSpec } from "../../../../../src/scenario/flow-spec.ts";
import { readCoefficient } from "../../../../../src/formula/coefficient.ts";
import type { ParameterValues } from "../../../../../src/formula/compile.ts";
import type { Point } from "../../../../../src/mesh/domain.ts";

export interface VelocitySampler {
  /** The velocity in the plane at t = 0; zero where a formula has no value. */
  readonly at: (point: Point) => Point;
  readonly dependsOnTime: boolean;
}

/** Undefined if a formula has a fault. The solver says what is wrong with it. */
export function velocitySampler(
  [u = 0, v = 0]: VectorSpec,
  parameters: ParameterValues,
): VelocitySampler | undefined {
  const parts = unlessRefused(() => [u, v].map((part) => readCoefficient("", part, parameters)));
  return (
    parts && {
      at: ([x, y]) => unlessRefused((): Point => [parts[0].at(x, y), parts[1].at(x, y)]) ?? [0, 0],
      dependsOnTime: parts.some(({ dependsOnTime }) => dependsOnTime),
    }
  );
}
