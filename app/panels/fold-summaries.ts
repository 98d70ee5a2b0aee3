import { depthOf } from "../../src/catalog/kinds.ts";
import type { Formula } from "../../src/formula/coefficient.ts";
import { periodicAxes } from "../../src/mesh/domain.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { figureNumber } from "../charts/ticks.ts";
import { uiOf } from "../views/ui-of.ts";

export const plural = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;
export const formulaText = (formula: Formula): string =>
  typeof formula === "number" ? figureNumber(formula) : formula;

export function describeDomain({ domain }: Scenario): string {
  if (domain.axisymmetric) return "Axisymmetric";
  if (domain.kind === "shapes") return plural(domain.shapes.length, "shape");
  if (domain.kind === "imported") return "Imported";
  if (domain.kind === "rectangle")
    return periodicAxes(domain).length > 0 ? "Periodic" : "Rectangle";
  return domain.periodic ? "Periodic interval" : "Interval";
}

export function describeMesh(scenario: Scenario): string {
  const { mesh } = scenario;
  if (mesh.kind === "imported") {
    if (mesh.refinements) return plural(mesh.refinements, "refinement");
    return `Imported ${mesh.shape === "quad" ? "quads" : "triangles"}`;
  }
  if (mesh.kind === "unstructured")
    return typeof mesh.size === "number" ? `Size ${formulaText(mesh.size)}` : "Graded";
  if (mesh.cells.length === 1) return plural(mesh.cells[0], "cell");
  const depth = depthOf(scenario);
  if (depth) return `${[...mesh.cells, depth.layers].join(" × ")}, tetrahedra`;
  const hasQuads = !uiOf(scenario).setup.needsSimplices && (mesh.shape ?? "quad") === "quad";
  return `${mesh.cells.join(" × ")}, ${hasQuads ? "quads" : "triangles"}`;
}

export function describeBoundary({ boundary }: Scenario): string {
  return plural(boundary.length, "rule");
}

export function describeTime({ time }: Scenario): string {
  return time ? `Until ${figureNumber(time.end)}` : "Steady";
}
