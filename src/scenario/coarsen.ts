import { roundToDigits } from "../core/format.ts";
import { unlessRefused } from "../core/input-error.ts";
import { readCoefficient } from "../formula/coefficient.ts";
import type { ParameterValues } from "../formula/compile.ts";
import { scaledFormula } from "../formula/rewrite.ts";
import { domainBox } from "../mesh/domain.ts";
import {
  type ImportedSpec,
  type MeshSpec,
  parameterValues,
  type Scenario,
  type UnstructuredSpec,
} from "./scenario.ts";

const SAMPLES_EACH_WAY = 24;

/** About ∫ 1/size² over the domain's box. It leaves out grading, and places where size has no value. */
function estimateVertices(scenario: Scenario, spec: UnstructuredSpec): number {
  const size = readCoefficient("mesh.size", spec.size, parameterValues(scenario), "positive");
  const { x, y } = domainBox(scenario.domain);
  const [width, height] = [(x[1] - x[0]) / SAMPLES_EACH_WAY, (y[1] - y[0]) / SAMPLES_EACH_WAY];
  let count = 0;
  for (let i = 0.5; i < SAMPLES_EACH_WAY; i++) {
    for (let j = 0.5; j < SAMPLES_EACH_WAY; j++) {
      const here = unlessRefused(() => size.at(x[0] + i * width, y[0] + j * height));
      if (here !== undefined) count += (width * height) / here ** 2;
    }
  }
  return count;
}

/** Each node is two numbers, with a space after all but the last. */
function importedVertexCount({ nodes }: ImportedSpec): number {
  let numberCount = 1;
  for (let at = nodes.indexOf(" "); at >= 0; at = nodes.indexOf(" ", at + 1)) numberCount++;
  return numberCount / 2;
}

/** Roughly how many vertices a mesh in the plane will have, without building it. */
export function roughVertexCount(scenario: Scenario): number {
  const { mesh } = scenario;
  if (mesh.kind === "imported") return importedVertexCount(mesh) * 4 ** (mesh.refinements ?? 0);
  return mesh.kind === "grid"
    ? mesh.cells[0] * (mesh.cells[1] ?? 0)
    : estimateVertices(scenario, mesh);
}

const rounded = (value: number): number => roundToDigits(value, 2);

/** The same kind of mesh, with cells `factor` times as long. An imported one can only shed refinements. */
export function coarserSpec(
  mesh: MeshSpec,
  factor: number,
  parameters: ParameterValues = new Map(),
): MeshSpec {
  if (mesh.kind === "imported") {
    const refinements = Math.max(0, (mesh.refinements ?? 0) - Math.ceil(Math.log2(factor)));
    return { ...mesh, refinements: refinements || undefined };
  }
  if (mesh.kind === "grid")
    return { ...mesh, cells: mesh.cells.map((count) => Math.ceil(count / factor)) };
  return {
    kind: mesh.kind,
    shape: mesh.shape,
    size:
      typeof mesh.size === "number"
        ? rounded(factor * mesh.size)
        : scaledFormula(mesh.size, rounded(factor), parameters),
    grading: mesh.grading?.map((entry) => ({ ...entry, size: rounded(factor * entry.size) })),
  };
}
