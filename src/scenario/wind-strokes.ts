import type { Point } from "../mesh/domain.ts";

export const MAX_WIND_STROKES = 50;
export const MAX_WIND_STROKE_POINTS = 200;

/** A line that the wind is to follow, from its first point to its last. */
export type WindStroke = readonly Point[];
