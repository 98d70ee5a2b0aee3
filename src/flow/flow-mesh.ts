import { numberDofs } from "../fem/dofs.ts";
import { type AssemblyMap, assemblyMapInSteps, partsOf } from "../fem/assembly-map.ts";
import { Simplices } from "../fem/simplices.ts";
import { createSpace, type Space } from "../fem/space.ts";
import type { Steps } from "../core/steps.ts";
import { edgesUnderFacets, extrude } from "../mesh/extrude.ts";
import { evenPositions } from "../mesh/grid.ts";
import type { Mesh } from "../mesh/mesh.ts";
import type { DepthSpec } from "../scenario/flow-spec.ts";

/** The simplices that a flow is solved on, and the plane mesh of triangles that they stand on. */
export interface FlowMesh {
  readonly space: Space;
  /** z of each copy of the plane's nodes. A plane flow has the one level 0. */
  readonly levels: Float64Array;
  readonly simplices: Simplices;
  /** Those of the plane mesh. Without a depth they are the same. */
  readonly triangles: Simplices;
  /** The plane's boundary edge under each boundary facet, but for those of the two ends. */
  readonly edgeOfFacet: Int32Array;
  /** For one unknown at each node. */
  readonly map: AssemblyMap;
  /** The pieces of the mesh that no cell joins, labeled by node. */
  readonly parts: { readonly count: number; readonly labelOf: Int32Array };
}

export function* createFlowMesh(plane: Mesh, depth?: DepthSpec): Steps<FlowMesh> {
  const levels = depth ? evenPositions(depth.z, depth.layers) : Float64Array.of(0);
  const mesh = depth ? extrude(plane, levels) : plane;
  const simplices = new Simplices(mesh);
  const map = yield* assemblyMapInSteps(numberDofs({ space: createSpace(mesh, 1) }));
  return {
    space: createSpace(plane, 1),
    levels,
    simplices,
    triangles: depth ? new Simplices(plane) : simplices,
    edgeOfFacet: depth
      ? edgesUnderFacets(plane, depth.layers)
      : plane.boundary.cell.map((_, edge) => edge),
    map,
    parts: partsOf(map),
  };
}
