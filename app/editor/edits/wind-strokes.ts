import { InputError } from "../../../src/core/input-error.ts";
import type { Point } from "../../../src/mesh/domain.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import {
  MAX_WIND_STROKE_POINTS,
  MAX_WIND_STROKES,
  type WindStroke,
} from "../../../src/scenario/wind-strokes.ts";
import { roundStep } from "../../charts/ticks.ts";
import { uiOf } from "../../views/ui-of.ts";
import { simplified } from "./freehand.ts";
import { roundPoint } from "./rounding.ts";

/** Undefined unless the wind is a drawn one. */
export function windStrokesOf(scenario: Scenario): readonly WindStroke[] | undefined {
  return uiOf(scenario).editor.windStrokes?.of(scenario);
}

function withWindStrokes(scenario: Scenario, strokes: readonly WindStroke[]): Scenario {
  return uiOf(scenario).editor.windStrokes?.set(scenario, strokes) ?? scenario;
}

/** Adds the pointer's path, in few and round points that are true to about a pixel. */
export function addWindStroke(scenario: Scenario, path: readonly Point[], pixel: number): Scenario {
  const strokes = windStrokesOf(scenario) ?? [];
  if (strokes.length >= MAX_WIND_STROKES)
    throw new InputError("", `the limit is ${MAX_WIND_STROKES} strokes; remove some first`);
  let points = simplified(path, pixel);
  for (let tolerance = 2 * pixel; points.length > MAX_WIND_STROKE_POINTS; tolerance *= 2)
    points = simplified(points, tolerance);
  const stroke = points.map((point) => roundPoint(point, roundStep(pixel / 2)));
  return withWindStrokes(scenario, [...strokes, stroke]);
}

export function removeWindStroke(scenario: Scenario, index: number): Scenario {
  return withWindStrokes(scenario, (windStrokesOf(scenario) ?? []).toSpliced(index, 1));
}
