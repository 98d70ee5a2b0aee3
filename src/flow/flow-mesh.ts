import { connectedParts, numberDofs } from "../fem/dofs.ts";
import { equalGroups, patternOfGroups } from "../fem/assembly-map.ts";
import { Simplices } from "../fem/simplices.ts";
import { createSpace, type Space } from "../fem/space.ts";
import type { Steps } from "../core/steps.ts";
import { type Analysis, analyze } from "../linalg/direct.ts";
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
  /** The plane's boundary edge under each boundary facet, but for those of the two ends. */
  readonly edgeOfFacet: Int32Array;
  /** The ordering of a matrix with one unknown at each node, and its pattern. */
  readonly analysis: Analysis;
  /** The pieces of the plane mesh that no cell joins, labeled by vertex. */
  readonly parts: { readonly count: number; readonly labelOf: Int32Array };
}

export function* createFlowMesh(plane: Mesh, depth?: DepthSpec): Steps<FlowMesh> {
  const levels = depth ? evenPositions(depth.z, depth.layers) : Float64Array.of(0);
  const mesh = depth ? extrude(plane, levels) : plane;
  const pattern = patternOfGroups(
    equalGroups(mesh.cellVertices, mesh.dimension + 1),
    mesh.vertexCount,
  );
  const space = createSpace(plane, 1, []);
  return {
    space,
    levels,
    simplices: new Simplices(mesh),
    edgeOfFacet: depth
      ? edgesUnderFacets(plane, depth.layers)
      : plane.boundary.cell.map((_, edge) => edge),
    analysis: yield* analyze(pattern, mesh.coordinates),
    parts: connectedParts(numberDofs({ space })),
  };
}
