import { roundToDigits } from "../../../../src/core/format.ts";
import type { Formula } from "../../../../src/formula/coefficient.ts";
import { isName } from "../../../../src/formula/tokens.ts";
import { boxAround, boxSize } from "../../../../src/mesh/domain.ts";
import type { RegionSpec } from "../../../../src/scenario/region-spec.ts";
import type { ScalarScenario, Scenario } from "../../../../src/scenario/scenario.ts";
import { drawingBox, shapeBox, shapesOf } from "../../../editor/edits/geometry.ts";
import { freeName, renameShape } from "../../../editor/edits/shapes.ts";
import { shownSurfaces } from "../../../editor/surfaces.ts";
import { regionLoops } from "../../../views/region-loops.ts";
import { withOwn } from "./region-edits.ts";
import { heatingSource, scaledByShown } from "./scales.ts";
import { mapDiffusivity } from "../../../../src/scenario/diffusivity.ts";

export type Material = "heater" | "insulator" | "conductor";

/** An insulator's diffusivity is this many times below the problem's, and a conductor's above. */
const CONTRAST = 100;
/** The names that the editor gives. Any other is the user's, and stays. */
const GIVEN_NAME = /^(region|hole|heater|insulator|conductor)\d*$/;

/** A formula stays one, so that the region follows the problem's sliders. */
function times(factor: number, formula: Formula): Formula {
  if (typeof formula === "number") return roundToDigits(factor * formula, 6);
  return `${factor} ${isName(formula) ? formula : `(${formula})`}`;
}

/** Half the side of a square that is as large as the region's box. */
function radiusOf({ domain }: Scenario, name: string): number {
  const shape = shapesOf(domain).find((each) => each.name === name);
  const mesh = shownSurfaces(domain)?.mesh;
  const points = (mesh && regionLoops(mesh).get(name)?.flat()) ?? [];
  if (!shape && points.length === 0) return boxSize(drawingBox(domain)) / 2;
  const { x, y } = shape ? shapeBox(shape) : boxAround(points);
  return Math.sqrt((x[1] - x[0]) * (y[1] - y[0])) / 2;
}

export function coefficientsOf(
  material: Material,
  scenario: ScalarScenario,
  name: string,
): RegionSpec {
  if (material === "heater")
    return { source: heatingSource(scaledByShown(scenario), radiusOf(scenario, name)) };
  const { diffusivity } = scenario.problem;
  const factor = material === "conductor" ? CONTRAST : 1 / CONTRAST;
  return { diffusivity: mapDiffusivity(diffusivity, (formula) => times(factor, formula)) };
}

/** Makes the region of this material, and calls it so unless the user has named it. */
export function withMaterial(scenario: ScalarScenario, name: string, material: Material): Scenario {
  const made = withOwn(scenario, name, coefficientsOf(material, scenario, name));
  const shapes = shapesOf(scenario.domain);
  const index = shapes.findIndex((shape) => shape.name === name);
  if (index < 0 || !GIVEN_NAME.test(name) || name.startsWith(material)) return made;
  return renameShape(made, index, freeName(material, shapes));
}
