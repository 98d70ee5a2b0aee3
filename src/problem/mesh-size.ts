import { roundToDigits } from "../core/format.ts";
import { scaledFormula } from "../formula/rewrite.ts";
import { domainBox } from "../mesh/domain.ts";
import { roughVertexCount } from "../scenario/coarsen.ts";
import { dimensionOf, isFlowWind, parameterValues, type Scenario } from "../scenario/scenario.ts";
import { elementDegree } from "../scenario/spectral-spec.ts";

const DIGITS = 6;

/** The length of the domain's box in 1D, and its area in 2D. */
export function boxMeasure(scenario: Scenario): number {
  const { x, y } = domainBox(scenario.domain);
  return (x[1] - x[0]) * (dimensionOf(scenario) === 1 ? 1 : y[1] - y[0]);
}

/** Exact for a grid that fills its box, and otherwise an estimate. */
export function roughNodeCount(scenario: Scenario): number {
  const { problem } = scenario;
  const layers = ("depth" in problem && problem.depth?.layers) || 0;
  return (layers + 1) * planeNodeCount(scenario);
}

function planeNodeCount(scenario: Scenario): number {
  const { mesh, method } = scenario;
  const degree = elementDegree(method);
  if (mesh.kind === "grid")
    return mesh.cells.reduce((product, count) => product * (degree * count + 1), 1);
  if (dimensionOf(scenario) === 1) return (degree * boxMeasure(scenario)) / meshSize(scenario);
  return degree ** 2 * roughVertexCount(scenario);
}

/** h: a grid's mean cell width along x, or an unstructured mesh's size, or else a rough mean. */
export function meshSize(scenario: Scenario): number {
  const { mesh, domain } = scenario;
  const { x, y } = domainBox(domain);
  if (mesh.kind === "grid") return (x[1] - x[0]) / mesh.cells[0];
  if (mesh.kind === "unstructured" && typeof mesh.size === "number") return mesh.size;
  return Math.sqrt(((x[1] - x[0]) * (y[1] - y[0])) / roughVertexCount(scenario));
}

/** The same kind of mesh with its cells scaled to this size, or as near as whole counts allow. */
export function withMeshSize(scenario: Scenario, size: number): Scenario {
  const scaled = withPlaneMeshSize(scenario, size);
  // A single layer would have all its nodes on the end walls.
  return withLayers(scaled, (layers) =>
    Math.max(2, Math.round((layers * meshSize(scenario)) / size)),
  );
}

/** Changes the number of layers, if the domain has a depth. */
export function withLayers(scenario: Scenario, change: (layers: number) => number): Scenario {
  const { problem } = scenario;
  if (!("depth" in problem) || !problem.depth) return scenario;
  const depth = { ...problem.depth, layers: change(problem.depth.layers) };
  return { ...scenario, problem: { ...problem, depth } };
}

/** A wind that is a flow keeps the scenario's present mesh, so that all meshes solve one equation. */
export function withWindMeshKept(scenario: Scenario): Scenario {
  const { problem, mesh } = scenario;
  if (!("wind" in problem) || mesh.kind === "imported") return scenario;
  if (!isFlowWind(problem.wind) || problem.wind.mesh) return scenario;
  return { ...scenario, problem: { ...problem, wind: { ...problem.wind, mesh } } };
}

function withPlaneMeshSize(scenario: Scenario, size: number): Scenario {
  const { mesh } = scenario;
  const factor = size / meshSize(scenario);
  if (mesh.kind === "imported") {
    const refinements = Math.max(0, (mesh.refinements ?? 0) - Math.round(Math.log2(factor)));
    return { ...scenario, mesh: { ...mesh, refinements } };
  }
  if (mesh.kind === "grid") {
    const cells = mesh.cells.map((count) => Math.max(1, Math.round(count / factor)));
    // With the n-th root of the ratio, n times as many cells are graded as strongly as before.
    const grading = mesh.grading?.map((entry) => ({
      ...entry,
      ratio: roundToDigits(entry.ratio ** factor, DIGITS),
    }));
    return { ...scenario, mesh: { ...mesh, cells, ...(grading && { grading }) } };
  }
  const grading = mesh.grading?.map((entry) => ({
    ...entry,
    size: roundToDigits(factor * entry.size, DIGITS),
    growth: roundToDigits(factor * entry.growth, DIGITS),
  }));
  const scaled =
    typeof mesh.size === "number"
      ? size
      : scaledFormula(mesh.size, roundToDigits(factor, DIGITS), parameterValues(scenario));
  return { ...scenario, mesh: { ...mesh, size: scaled, ...(grading && { grading }) } };
}
