import { optional, type ZodMiniType } from "zod/mini";
import type { MethodSpec } from "../scenario/scenario.ts";
import { list, number, numberIn, oneOf, record, text } from "../scenario/schema-parts.ts";
import {
  MEASURE_KINDS,
  MAX_POINTS,
  MAX_SWEPT_METHODS,
  type SweepSpec,
  VARIABLE_KINDS,
} from "../scenario/sweep-spec.ts";

export function sweepSchema(method: ZodMiniType<MethodSpec>): ZodMiniType<SweepSpec> {
  const axis = record({
    vary: oneOf(VARIABLE_KINDS),
    name: optional(text(1000)),
    from: number(),
    to: number(),
    count: numberIn(2, MAX_POINTS, true),
    scale: optional(oneOf(["linear", "log"])),
  });
  return record({
    over: list(axis, 1, 2),
    methods: optional(list(method, 1, MAX_SWEPT_METHODS)),
    measure: oneOf(MEASURE_KINDS),
  });
}
