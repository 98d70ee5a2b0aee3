import { roundToDigits } from "../../../src/core/format.ts";
import { boxSize, domainBox, type Range } from "../../../src/mesh/domain.ts";
import { domainSides, pointOnSide } from "../../../src/mesh/sides.ts";
import {
  dimensionOf,
  type GridSpec,
  type MeshSpec,
  parameterValues,
  type Scenario,
} from "../../../src/scenario/scenario.ts";
import { constantValue } from "../../controls/formula-check.ts";

const CELLS_ACROSS = 24;

/** About the length of a cell's edge. */
export function typicalCellSize(scenario: Scenario): number {
  const { mesh, domain } = scenario;
  const box = domainBox(domain);
  let size: number | undefined;
  if (mesh.kind === "grid") size = (box.x[1] - box.x[0]) / mesh.cells[0];
  if (mesh.kind === "unstructured") size = constantValue(mesh.size, parameterValues(scenario));
  const usable = [size, boxSize(box) / CELLS_ACROSS].find(
    (value) => value !== undefined && value > 0 && value < Infinity,
  );
  return roundToDigits(usable ?? 0.1, 2);
}

const MAX_FITTED_CELLS = 240;
/** The grid that is offered for spectral elements. */
export const FIRST_ELEMENTS_ACROSS = 8;

/** The count nearest to `wanted` whose grid lines pass through all the given coordinates. */
function fittingCount([from, to]: Range, coordinates: readonly number[], wanted: number): number {
  const fits = (count: number): boolean =>
    coordinates.every((coordinate) => {
      const lines = (count * (coordinate - from)) / (to - from);
      return lines < 0 || lines > count || Math.abs(lines - Math.round(lines)) < 1e-6;
    });
  const counts = Array.from({ length: MAX_FITTED_CELLS }, (_, i) => i + 1).filter(fits);
  return counts.toSorted((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))[0] ?? wanted;
}

/** A grid with about so many cells along the domain's longer side, which meets a drawing's corners. */
export function quadGridFor({ domain }: Scenario, cellsAcross: number): GridSpec {
  const box = domainBox(domain);
  const corners = domainSides(domain).map((side) => pointOnSide(side, 0));
  const cells = [box.x, box.y].map((range, axis) => {
    const wanted = Math.max(1, Math.round((cellsAcross * (range[1] - range[0])) / boxSize(box)));
    return fittingCount(
      range,
      corners.map((corner) => corner[axis]),
      wanted,
    );
  });
  return dimensionOf({ domain }) === 1
    ? { kind: "grid", cells: [cells[0]] }
    : { kind: "grid", cells, shape: "quad" };
}

/** A mesh of the other kind, with cells of about the same size. */
export function meshOfKind(kind: "grid" | "unstructured", scenario: Scenario): MeshSpec {
  if (kind === scenario.mesh.kind) return scenario.mesh;
  const size = typicalCellSize(scenario);
  if (kind === "unstructured") return { kind, size, shape: "triangle" };
  return quadGridFor(scenario, boxSize(domainBox(scenario.domain)) / size);
}
