import { formatCount } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import {
  type Cells,
  faultNear,
  isSoundCell,
  leastSine,
  pointOf,
} from "../../mesh/imported/cells.ts";
import type { Contents } from "./contents.ts";
import { flatten } from "./flatten.ts";

type Positions = Pick<Cells, "coordinates">;

export interface PlaneCells {
  readonly cells: Cells;
  /** The physical groups of each cell. */
  readonly cellGroups: readonly (readonly number[])[];
  /** The vertex that a node's tag stands for, unless that node is the corner of no cell. */
  readonly vertexOfTag: (tag: number) => number | undefined;
  readonly notes: readonly string[];
}

/** Counterclockwise cells of one shape, on the nodes that are their corners. */
export function planeCells(contents: Contents, key: string): PlaneCells {
  if (contents.cells.length === 0) {
    const mend =
      "mesh a surface with gmsh -2, and if there are physical groups, put the surface in one too";
    throw new InputError(key, `it has lines, but no triangles or quadrilaterals; ${mend}`);
  }
  const { nodes, vertexOfNode, polygons } = numberCorners(contents, key);
  const [x, y, z] = [contents.x, contents.y, contents.z].map((coordinates) =>
    Float64Array.from(nodes, (node) => coordinates[node]),
  );
  const { notes, ...inPlane } = flatten([x, y, z], key);
  const positions = { coordinates: [inPlane.x, inPlane.y] };
  const turned = polygons.map((corners) => counterclockwise(positions, corners));
  const groupsOfPolygon = withoutRepeats(turned, contents.cellGroups);
  const distinct = [...groupsOfPolygon.keys()];
  const quads = distinct.filter((corners) => corners.length === 4);
  const isMixed = quads.length < distinct.length;
  const keepsQuads = !isMixed && quads.every((corners) => isSoundCell(positions, corners));
  const kept = keepsQuads ? quads : distinct.flatMap((corners) => triangles(positions, corners));
  const flat = kept.find((corners) => !isSoundCell(positions, corners));
  if (flat) {
    const cause = "a cell is flat or crosses itself";
    throw faultNear(key, pointOf(positions, flat[0]), cause, "mesh the domain again");
  }
  return {
    cells: {
      ...positions,
      cellShape: keepsQuads ? "quad" : "triangle",
      cellVertices: Int32Array.from(kept.flat()),
    },
    cellGroups: [...groupsOfPolygon].flatMap(([corners, groups]) =>
      keepsQuads || corners.length === 3 ? [groups] : [groups, groups],
    ),
    vertexOfTag(tag) {
      const node = contents.nodeOfTag.get(tag);
      return node === undefined || vertexOfNode[node] < 0 ? undefined : vertexOfNode[node];
    },
    notes:
      keepsQuads || quads.length === 0 ? notes : [...notes, cuttingNote(quads.length, isMixed)],
  };
}

function cuttingNote(quadCount: number, isMixed: boolean): string {
  const cause = isMixed
    ? "The imported mesh mixes triangles and quadrilaterals"
    : "A quadrilateral of the imported mesh is not convex";
  return `${cause}, so each quadrilateral (${formatCount(quadCount)} in all) was cut into two triangles. The nodes are the same.`;
}

/** Numbers the corners as the cells meet them, which leaves out all other nodes. */
function numberCorners(contents: Contents, key: string) {
  const vertexOfNode = new Int32Array(contents.x.length).fill(-1);
  const nodes: number[] = [];
  const vertexAt = (tag: number): number => {
    const node = contents.nodeOfTag.get(tag);
    if (node === undefined) {
      const cause = `a cell in $Elements has the node ${tag}, which $Nodes does not list`;
      throw new InputError(key, `${cause}; export the mesh from Gmsh again`);
    }
    if (vertexOfNode[node] < 0) {
      vertexOfNode[node] = nodes.length;
      nodes.push(node);
    }
    return vertexOfNode[node];
  };
  const polygons = contents.cells.map((tags) => tags.map(vertexAt));
  if (nodes.length > LIMITS.importedNodes) {
    const counts = `${formatCount(nodes.length)} corners, and the limit is ${formatCount(LIMITS.importedNodes)}`;
    throw new InputError(key, `its cells have ${counts}; import a coarser mesh, and refine that`);
  }
  return { nodes, vertexOfNode, polygons };
}

/** Twice the signed area is the cross product of the diagonals. A triangle repeats its last corner. */
function counterclockwise({ coordinates: [x, y] }: Positions, corners: number[]): number[] {
  const [a, b, c, d = c] = corners;
  const doubleArea = (x[c] - x[a]) * (y[d] - y[b]) - (y[c] - y[a]) * (x[d] - x[b]);
  return doubleArea < 0 ? corners.toReversed() : corners;
}

/** Version 2.2 lists a cell once for each physical group that it is in. Gives each cell all its groups. */
function withoutRepeats(
  polygons: readonly number[][],
  groups: Contents["cellGroups"],
): Map<number[], readonly number[]> {
  const distinct = new Map<number[], readonly number[]>();
  const byFirstEdge = new Map<number, number[]>();
  polygons.forEach((corners, index) => {
    const lowest = Math.min(...corners);
    const next = corners[(corners.indexOf(lowest) + 1) % corners.length];
    const firstEdge = lowest * LIMITS.importedNodes + next;
    const earlier = byFirstEdge.get(firstEdge);
    if (earlier?.length !== corners.length || corners.some((one) => !earlier.includes(one))) {
      byFirstEdge.set(firstEdge, corners);
      distinct.set(corners, groups[index]);
      return;
    }
    const known = distinct.get(earlier) ?? [];
    // One group too many is enough to tell.
    if (known.length <= LIMITS.sideGroups)
      distinct.set(earlier, [...new Set([...known, ...groups[index]])]);
  });
  return distinct;
}

/** Cuts a quadrilateral along the diagonal that gives the better triangles. */
function triangles(positions: Positions, corners: number[]): number[][] {
  if (corners.length === 3) return [corners];
  const [a, b, c, d] = corners;
  const alongAC = [
    [a, b, c],
    [a, c, d],
  ];
  const alongBD = [
    [a, b, d],
    [b, c, d],
  ];
  const quality = (halves: number[][]): number =>
    Math.min(...halves.map((half) => leastSine(positions, half)));
  return quality(alongAC) >= quality(alongBD) ? alongAC : alongBD;
}
