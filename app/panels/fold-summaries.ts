import type { Formula } from "../../src/formula/coefficient.ts";
import type { ScalarScenario, Scenario } from "../../src/scenario/scenario.ts";
import { figureNumber } from "../charts/ticks.ts";

export const plural = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;
export const formulaText = (formula: Formula): string =>
  typeof formula === "number" ? figureNumber(formula) : formula;

export function describeDomain({ domain }: Scenario): string {
  if (domain.kind === "shapes") return plural(domain.shapes.length, "shape");
  if (domain.kind === "imported") return "Imported";
  if (domain.kind === "rectangle") return "Rectangle";
  return domain.periodic ? "Periodic interval" : "Interval";
}

export function describeMesh({ mesh, problem }: Scenario): string {
  if (mesh.kind === "imported") {
    if (mesh.refinements) return plural(mesh.refinements, "refinement");
    return `Imported ${mesh.shape === "quad" ? "quads" : "triangles"}`;
  }
  if (mesh.kind === "unstructured")
    return typeof mesh.size === "number" ? `Size ${formulaText(mesh.size)}` : "Graded";
  if (mesh.cells.length === 1) return plural(mesh.cells[0], "cell");
  if (problem.kind === "flow" && problem.depth)
    return `${[...mesh.cells, problem.depth.layers].join(" × ")}, tetrahedra`;
  const hasQuads = problem.kind !== "flow" && (mesh.shape ?? "quad") === "quad";
  return `${mesh.cells.join(" × ")}, ${hasQuads ? "quads" : "triangles"}`;
}

export function describeBoundary({ boundary }: Scenario): string {
  return plural(boundary.length, "rule");
}

export function describeEquation({ problem }: ScalarScenario): string {
  if (problem.diffusivity === "k") return "Diffusivity k";
  return `k = ${formulaText(problem.diffusivity)}`;
}

export function describeTime({ time }: Scenario): string {
  return time ? `Until ${figureNumber(time.end)}` : "Steady";
}
