import * as z from "zod/mini";
import { optional } from "zod/mini";
import { MAX_POINT_SOURCES, type RegionSpec } from "../scenario/region-spec.ts";
import { formula, list, number, record } from "../scenario/schema-parts.ts";

/** The keys `regions` and `pointSources`. A region takes whatever diffusivity its problem takes. */
export function regionKeys(diffusivity: z.ZodMiniType<NonNullable<RegionSpec["diffusivity"]>>) {
  const region = record({
    diffusivity: optional(diffusivity),
    absorption: optional(formula),
    source: optional(formula),
  });
  const pointSource = record({
    at: list(number(), 1, 2, "[x, y], or [x] in 1D"),
    strength: formula,
  });
  return {
    regions: optional(
      z.record(z.string(), region, { error: 'an object such as { "chip": { "source": 1 } }' }),
    ),
    pointSources: optional(
      list(pointSource, 0, MAX_POINT_SOURCES, '[{ "at": [0.5, 0.5], "strength": 1 }]'),
    ),
  };
}
