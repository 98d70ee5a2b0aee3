import * as z from "zod/mini";
import { _default as withDefault, literal, nullable, optional } from "zod/mini";
import { defineCondition } from "../problem/condition.ts";
import type { SharedSchemas } from "../problem/kind.ts";
import { CONTROL_LIMITS } from "../scenario/control-spec.ts";
import { diffusivity, formula, list, name, record } from "../scenario/schema-parts.ts";
import { regionKeys } from "../transport/region-schema.ts";
import { SCALAR_CONDITIONS } from "../transport/schema.ts";
import { strokeList } from "../scenario/painting.ts";

export const CONTROL_CONDITIONS = [
  ...SCALAR_CONDITIONS,
  // k ∂u/∂n + α u = value + f
  defineCondition("Control", {
    value: withDefault(formula, 0),
    kind: literal("control"),
    alpha: optional(formula),
  }),
];

const subdomain = z.union([formula, list(name, 1, CONTROL_LIMITS.regionNames)], {
  error: 'a condition such as "x < 0.5", the name of a region, or a list of such names',
});

const bounds = z.tuple([nullable(formula), nullable(formula)], {
  error: "a list [lower, upper], in which null leaves an end open",
});

export function controlSchema({ wind }: SharedSchemas) {
  return record({
    kind: literal("control"),
    diffusivity,
    wind,
    absorption: optional(formula),
    source: optional(formula),
    ...regionKeys(diffusivity),
    beta: formula,
    target: formula,
    strokes: optional(strokeList),
    controlIn: optional(subdomain),
    observeIn: optional(subdomain),
    bounds: optional(bounds),
  });
}
