import { LIMITS } from "../core/limits.ts";
import { regionNamesOf } from "../mesh/domain.ts";
import { meshSize } from "../problem/mesh-size.ts";
import { coarserSpec, roughVertexCount } from "../scenario/coarsen.ts";
import { type MeshSpec, parameterValues, type Scenario } from "../scenario/scenario.ts";
import { fittingSolver } from "./catalog.ts";
import { kindOf } from "./kinds.ts";

/** A mesh with more vertices than this gets a preview, which has about the second number. */
const LARGE = 60_000;
const PREVIEW_VERTICES = 2_500;

/** A quick stand-in for a large steady problem in the plane; undefined for any other. */
export function previewOf(scenario: Scenario): Scenario | undefined {
  if (scenario.time || scenario.domain.kind === "interval" || !kindOf(scenario).hasPreview)
    return undefined;
  if (scenario.mesh.kind === "imported" && !scenario.mesh.refinements) return undefined;
  const vertexCount = roughVertexCount(scenario);
  if (!(vertexCount > LARGE && vertexCount < 2 * LIMITS.nodes)) return undefined;
  const factor = Math.ceil(Math.sqrt(vertexCount / PREVIEW_VERTICES));
  const mesh = coarserSpec(specToCoarsen(scenario), factor, parameterValues(scenario));
  return {
    ...scenario,
    mesh,
    solver: fittingSolver({ ...scenario, solver: undefined }),
    probes: [],
    fluxes: undefined,
  };
}

/** A coarser grid's lines would miss the regions' sides. */
function specToCoarsen(scenario: Scenario): MeshSpec {
  const { mesh, domain } = scenario;
  if (mesh.kind !== "grid" || regionNamesOf(domain).length === 0) return mesh;
  return { kind: "unstructured", shape: "triangle", size: meshSize(scenario) };
}
