import { optional, type ZodMiniType } from "zod/mini";
import type { MethodSpec } from "../scenario/scenario.ts";
import { record, text } from "../scenario/schema-parts.ts";
import type { SweepSpec } from "./spec.ts";

export function sweepSchema(_method: ZodMiniType<MethodSpec>): ZodMiniType<SweepSpec> {
  return record({ measure: optional(text(20)) });
}
