import * as z from "zod/mini";
import { _default as withDefault, literal, optional } from "zod/mini";
import { LIMITS } from "../core/limits.ts";
import { flowRule, fluidKeys } from "../flow/schema.ts";
import { defineCondition } from "../problem/condition.ts";
import type { SharedSchemas } from "../problem/kind.ts";
import { generatedMeshes } from "../scenario/geometry-schema.ts";
import type { MethodSpec } from "../scenario/scenario.ts";
import {
  diffusivity,
  formula,
  list,
  point,
  range,
  record,
  sideName,
  variants,
} from "../scenario/schema-parts.ts";
import { regionKeys } from "./region-schema.ts";
import { dabList } from "../scenario/dabs.ts";
import { paintedSchema } from "../scenario/painting.ts";
import { MAX_WIND_STROKE_POINTS, MAX_WIND_STROKES } from "../scenario/wind-strokes.ts";

export const SCALAR_CONDITIONS = [
  // Dirichlet: u = value
  defineCondition("Value", { value: formula, kind: literal("value") }),
  // Neumann: k ∂u/∂n = value
  defineCondition("Flux", { value: formula, kind: literal("flux") }),
  // k ∂u/∂n + α u = value
  defineCondition("Robin", { value: formula, kind: literal("robin"), alpha: formula }),
];

const openings = list(
  z.union([sideName, record({ on: sideName, part: range })]),
  0,
  LIMITS.vertices,
);

export function windSchema(method: z.ZodMiniType<MethodSpec>): SharedSchemas["wind"] {
  return z.union(
    [
      list(formula, 1, 2),
      variants([
        record({ kind: literal("potential"), velocity: z.tuple([formula, formula]) }),
        record({
          kind: literal("drawn"),
          strokes: list(list(point, 2, MAX_WIND_STROKE_POINTS), 0, MAX_WIND_STROKES),
          open: withDefault(openings, []),
          speed: withDefault(formula, 1),
        }),
        record({
          ...fluidKeys,
          boundary: list(flowRule, 0, LIMITS.boundaryRules),
          mesh: optional(variants(generatedMeshes)),
          method: optional(method),
        }),
      ]),
      record({
        kind: literal("potential"),
        inlets: openings,
        outlets: openings,
        speed: withDefault(formula, 1),
      }),
    ],
    {
      error:
        'a list [wx, wy] ([w] in 1D), { "kind": "potential", "velocity": [wx, wy] }, { "kind": "potential", "inlets": ["left"], "outlets": ["right"], "speed": 1 }, { "kind": "drawn", "strokes": [[[x, y], …], …] } with up to 50 strokes of 2 to 200 points, or { "kind": "flow", "viscosity": 0.01, "boundary": […] }',
    },
  );
}

export function transportSchema({ wind }: SharedSchemas) {
  return record({
    kind: literal("transport"),
    diffusivity,
    wind,
    absorption: withDefault(formula, 0),
    source: withDefault(formula, 0),
    ...regionKeys(diffusivity),
    exact: optional(formula),
    initial: optional(formula),
    painted: optional(paintedSchema),
    dabs: optional(dabList),
  });
}
