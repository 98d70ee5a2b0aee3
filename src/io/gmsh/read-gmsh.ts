import { formatCount } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import type { ImportedDomain } from "../../mesh/domain.ts";
import {
  type BoundaryEdge,
  boundaryEdges,
  type Cells,
  edgeKey,
  overlapFault,
  pointOf,
} from "../../mesh/imported/cells.ts";
import { writeCellRuns } from "../../mesh/imported/imported-regions.ts";
import { writeMeshText } from "../../mesh/imported/mesh-text.ts";
import { namedSides } from "../../mesh/imported/named-sides.ts";
import type { ImportedSpec } from "../../scenario/scenario.ts";
import { groupEdges } from "./groups.ts";
import { planeCells } from "./plane-cells.ts";
import { readSections } from "./sections.ts";
import { physicalSurfaces } from "./surfaces.ts";

const LONGEST_FILE_NAME = 200;

/** The two keys of a scenario that a mesh file replaces. */
export interface ImportedGeometry {
  readonly domain: ImportedDomain;
  readonly mesh: ImportedSpec;
}

export function checkMeshFileSize(byteCount: number, fileName: string): void {
  if (byteCount <= LIMITS.meshFileBytes) return;
  const reason = `it is larger than ${formatCount(LIMITS.meshFileBytes)} bytes; use a coarser mesh`;
  throw new InputError(fileName.slice(0, LONGEST_FILE_NAME), reason);
}

/** Reads a Gmsh file of version 2.2, 4.0 or 4.1, text or binary, or a FreeFEM mesh. Throws an InputError. */
export function readGmsh(bytes: Uint8Array, fileName = "mesh.msh"): ImportedGeometry {
  const name = fileName.slice(0, LONGEST_FILE_NAME);
  checkMeshFileSize(bytes.length, name);
  const contents = readSections(bytes, name);
  const plane = planeCells(contents, name);
  const { cells } = plane;
  const boundary = boundaryEdges(cells, name);
  checkCount(name, boundary.length, LIMITS.outlineEdges, "edges");
  refuseDoubledEdges(cells, boundary, name);
  const grouping = groupEdges(boundary, contents, plane, name);
  const withLines = namedSides(cells, grouping.edges, grouping.innerEdges);
  const edgeCount = boundary.length + grouping.innerEdges.length;
  const keepsLines = edgeCount <= LIMITS.outlineEdges && withLines.length <= LIMITS.vertices;
  const sides = keepsLines ? withLines : namedSides(cells, grouping.edges);
  checkCount(name, sides.length, LIMITS.vertices, "sides");
  const { regions, notes: surfaceNotes } = physicalSurfaces(plane, contents);
  const hasRegions = regions.length > 0;
  const notes = [...plane.notes, ...grouping.notes, ...surfaceNotes];
  if (!keepsLines) notes.push("The inner lines are too many to keep, so they name no side.");
  return {
    domain: {
      kind: "imported",
      name,
      sides,
      ...(hasRegions && { regions: regions.map((region) => region.name) }),
    },
    mesh: {
      kind: "imported",
      ...(notes.length > 0 && { notes }),
      ...writeMeshText(cells),
      ...(hasRegions && { regions: regions.map((region) => writeCellRuns(region.cells)) }),
    },
  };
}

function checkCount(key: string, count: number, limit: number, things: string): void {
  if (count <= limit) return;
  const counts = `${formatCount(count)} ${things}, and the limit is ${formatCount(limit)}`;
  throw new InputError(key, `its boundary has ${counts}; use a coarser mesh, with joined cells`);
}

/** A scenario tells the edges of its sides apart by their ends, so no two may have the same. */
function refuseDoubledEdges(cells: Cells, boundary: readonly BoundaryEdge[], key: string): void {
  const seen = new Set<string>();
  for (const edge of boundary) {
    const [from, to] = [pointOf(cells, edge.from), pointOf(cells, edge.to)];
    if (seen.has(edgeKey(from, to))) throw overlapFault(key, from);
    seen.add(edgeKey(from, to));
  }
}
