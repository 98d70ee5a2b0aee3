import { clamp } from "../../src/core/vectors.ts";
import type { Formula } from "../../src/formula/coefficient.ts";
import { boxSize, domainBox } from "../../src/mesh/domain.ts";
import {
  dimensionOf,
  type MeshSpec,
  parameterValues,
  type Scenario,
} from "../../src/scenario/scenario.ts";
import { constantValue } from "../controls/formula-check.ts";
import { roundToDigits } from "../controls/read-number.ts";

const CELLS_ACROSS = 24;

/** About the length of a cell's edge. */
export function typicalCellSize(scenario: Scenario): number {
  const { mesh, domain } = scenario;
  const box = domainBox(domain);
  const size =
    mesh.kind === "grid"
      ? (box.x[1] - box.x[0]) / mesh.cells[0]
      : constantValue(mesh.size, parameterValues(scenario));
  const usable = [size, boxSize(box) / CELLS_ACROSS].find(
    (value) => value !== undefined && value > 0 && value < Infinity,
  );
  return roundToDigits(usable ?? 0.1, 2);
}

/** A mesh of the other kind, with cells of about the same size. */
export function meshOfKind(kind: MeshSpec["kind"], scenario: Scenario): MeshSpec {
  if (kind === scenario.mesh.kind) return scenario.mesh;
  const size: Formula = typicalCellSize(scenario);
  if (kind === "unstructured") return { kind, size, shape: "triangle" };
  const { x, y } = domainBox(scenario.domain);
  const cells = [x, y].map(([from, to]) => clamp(Math.round((to - from) / size), 1, 1000));
  return dimensionOf(scenario) === 1 ? { kind, cells: [cells[0]] } : { kind, cells, shape: "quad" };
}
