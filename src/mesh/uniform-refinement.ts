import { progress, type Steps } from "../core/steps.ts";
import { intervalMesh } from "./grid.ts";
import { type BoundaryFacets, CORNER_COUNT, inheritRegions, type Mesh } from "./mesh.ts";
import { moveOntoCircles } from "./onto-circles.ts";
import type { Side } from "./sides.ts";

const CELLS_PER_STEP = 16_384;
const NONE = -1;

/** One halving of a mesh's edges. */
export interface Halving {
  readonly coarse: Mesh;
  readonly fine: Mesh;
  /** Fine vertex v lies amid the coarse vertices `parents[parentStart[v]]` up to those of v + 1. */
  readonly parentStart: Int32Array;
  readonly parents: Int32Array;
}

/** The vertices that a mesh will have after the given number of halvings. */
export function refinedVertexCount(mesh: Mesh, halvings: number): number {
  if (mesh.dimension === 1) return mesh.cellCount * 2 ** halvings + 1;
  let vertexCount = mesh.vertexCount;
  for (let level = 0; level < halvings; level++) {
    const cellCount = mesh.cellCount * 4 ** level;
    const facetCount = mesh.boundary.count * 2 ** level;
    const edgeCount = (CORNER_COUNT[mesh.cellShape] * cellCount + facetCount) / 2;
    vertexCount += edgeCount + (mesh.cellShape === "quad" ? cellCount : 0);
  }
  return vertexCount;
}

/** Splits each cell in four, or an interval in two. New vertices on a circle move onto it. */
export function* halveMesh(coarse: Mesh, sides: readonly Side[]): Steps<Halving> {
  if (coarse.dimension === 1) return halveIntervals(coarse);
  const cornerCount = CORNER_COUNT[coarse.cellShape];
  const vertices = new FineVertices(coarse);
  const cellVertices = new Int32Array(4 * coarse.cellVertices.length);
  const middles = new Int32Array(cornerCount);

  /** Child i keeps corner i. A triangle's fourth child joins the middles of its edges. */
  function split(cell: number): void {
    const first = cell * cornerCount;
    for (let i = 0; i < cornerCount; i++) {
      const to = coarse.cellVertices[first + ((i + 1) % cornerCount)];
      middles[i] = vertices.amidEdge(coarse.cellVertices[first + i], to);
    }
    const center = cornerCount === 4 ? vertices.amidQuad(cell) : NONE;
    let next = 4 * first;
    for (let i = 0; i < cornerCount; i++) {
      cellVertices[next++] = vertices.atVertex(coarse.cellVertices[first + i]);
      cellVertices[next++] = middles[i];
      if (center !== NONE) cellVertices[next++] = center;
      cellVertices[next++] = middles[(i + cornerCount - 1) % cornerCount];
    }
    if (center === NONE) cellVertices.set(middles, next);
  }

  for (let cell = 0; cell < coarse.cellCount; cell++) {
    if (cell % CELLS_PER_STEP === 0) yield progress("mesh", 1);
    split(cell);
  }
  const { x, y, parentStart, parents } = vertices;
  const boundary = halveFacets(coarse, coarse.boundary, vertices);
  const lines = coarse.lines && halveFacets(coarse, coarse.lines, vertices);
  const cellCount = 4 * coarse.cellCount;
  const fine = {
    ...coarse,
    vertexCount: x.length,
    cellCount,
    coordinates: [x, y],
    cellVertices,
    cellRegion: inheritRegions(coarse, 4),
    boundary,
    ...(lines && { lines }),
  };
  moveOntoCircles(fine, sides);
  return { coarse, fine, parentStart, parents: parents.slice(0, parentStart[x.length]) };
}

/** Numbers the fine vertices as the cells meet them, which keeps neighbors close in memory. */
class FineVertices {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly parentStart: Int32Array;
  readonly parents: Int32Array;
  private readonly coarse: Mesh;
  private readonly copyOfVertex: Int32Array;
  /** The middles of the edges from each coarse vertex to higher ones, as linked lists. */
  private readonly firstMiddle: Int32Array;
  private readonly nextMiddle: Int32Array;
  private count = 0;

  constructor(coarse: Mesh) {
    const total = refinedVertexCount(coarse, 1);
    this.coarse = coarse;
    this.x = new Float64Array(total);
    this.y = new Float64Array(total);
    this.parentStart = new Int32Array(total + 1);
    this.parents = new Int32Array(4 * total);
    this.copyOfVertex = new Int32Array(coarse.vertexCount).fill(NONE);
    this.firstMiddle = new Int32Array(coarse.vertexCount).fill(NONE);
    this.nextMiddle = new Int32Array(total);
  }

  atVertex(vertex: number): number {
    if (this.copyOfVertex[vertex] === NONE) {
      this.copyOfVertex[vertex] = this.open();
      this.addParent(vertex, 1);
    }
    return this.copyOfVertex[vertex];
  }

  amidEdge(from: number, to: number): number {
    const low = Math.min(from, to);
    const high = Math.max(from, to);
    for (let known = this.firstMiddle[low]; known !== NONE; known = this.nextMiddle[known]) {
      if (this.parents[this.parentStart[known] + 1] === high) return known;
    }
    const middle = this.open();
    this.addParent(low, 1 / 2);
    this.addParent(high, 1 / 2);
    this.nextMiddle[middle] = this.firstMiddle[low];
    this.firstMiddle[low] = middle;
    return middle;
  }

  amidQuad(cell: number): number {
    const center = this.open();
    for (let i = 0; i < 4; i++) this.addParent(this.coarse.cellVertices[4 * cell + i], 1 / 4);
    return center;
  }

  private open(): number {
    this.parentStart[this.count + 1] = this.parentStart[this.count];
    return this.count++;
  }

  /** Adds to the vertex that was opened last. */
  private addParent(parent: number, weight: number): void {
    this.parents[this.parentStart[this.count]++] = parent;
    this.x[this.count - 1] += weight * this.coarse.coordinates[0][parent];
    this.y[this.count - 1] += weight * this.coarse.coordinates[1][parent];
  }
}

function halveFacets(
  coarse: Mesh,
  facets: BoundaryFacets,
  fineVertices: FineVertices,
): BoundaryFacets {
  const cornerCount = CORNER_COUNT[coarse.cellShape];
  const count = 2 * facets.count;
  const vertices = new Int32Array(2 * count);
  const cell = new Int32Array(count);
  const side = new Int32Array(count);
  facets.cell.forEach((owner, facet) => {
    const [from, to] = facets.vertices.subarray(2 * facet, 2 * facet + 2);
    const middle = fineVertices.amidEdge(from, to);
    const corners = coarse.cellVertices.subarray(owner * cornerCount, (owner + 1) * cornerCount);
    const halves = [fineVertices.atVertex(from), middle, middle, fineVertices.atVertex(to)];
    vertices.set(halves, 4 * facet);
    cell.set([4 * owner + corners.indexOf(from), 4 * owner + corners.indexOf(to)], 2 * facet);
    side.fill(facets.side[facet], 2 * facet, 2 * facet + 2);
  });
  return { count, vertices, cell, side };
}

function halveIntervals(coarse: Mesh): Halving {
  const vertexCount = refinedVertexCount(coarse, 1);
  const positions = new Float64Array(vertexCount);
  const parentStart = new Int32Array(vertexCount + 1);
  const parents = new Int32Array(coarse.vertexCount + 2 * coarse.cellCount);
  let next = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const left = Math.floor(vertex / 2);
    const right = Math.ceil(vertex / 2);
    positions[vertex] = (coarse.coordinates[0][left] + coarse.coordinates[0][right]) / 2;
    for (let parent = left; parent <= right; parent++) parents[next++] = parent;
    parentStart[vertex + 1] = next;
  }
  const fine = { ...intervalMesh(positions), cellRegion: inheritRegions(coarse, 2) };
  return { coarse, fine, parentStart, parents };
}
