import { domainBox } from "../../src/mesh/domain.ts";
import { dimensionOf, type Scenario } from "../../src/scenario/scenario.ts";

/** Up to this ratio of its sides, a cell's lengths along the wind differ little. */
const MAX_ORDINARY_ASPECT = 2;

/** The mesher's own cells are never thin. */
export function mayHaveThinCells({ domain, mesh }: Scenario): boolean {
  if (dimensionOf({ domain }) === 1 || mesh.kind === "unstructured") return false;
  if (mesh.kind === "imported" || mesh.grading?.length) return true;
  const { x, y } = domainBox(domain);
  const aspect = ((x[1] - x[0]) * mesh.cells[1]) / ((y[1] - y[0]) * mesh.cells[0]);
  return Math.max(aspect, 1 / aspect) > MAX_ORDINARY_ASPECT;
}
