import type { Steps } from "../../core/steps.ts";
import { type Domain, type Point, regionNamesOf } from "../domain.ts";
import { CORNER_COUNT, type Mesh } from "../mesh.ts";
import { tooFineError } from "../outline/drawing.ts";
import { visibleCurves } from "../outline/visible-curves.ts";
import { seamsOf } from "../periodic.ts";
import { RegionTable } from "../regions.ts";
import { boundaryPolygon, type BoundaryEdge } from "./boundary-polygon.ts";
import { Budget } from "./budget.ts";
import { constrainedDelaunay, makeDelaunay } from "./constrained-delaunay.ts";
import { divideCurves } from "./curve-division.ts";
import { estimateVertexCount } from "./estimate.ts";
import { matchDivisions } from "./matching-seams.ts";
import type { UnstructuredOptions } from "./options.ts";
import { quadrangulate } from "./quadrangulation.ts";
import { refineTriangulation } from "./refinement.ts";
import { sizeField } from "./size-field.ts";
import { closeSlits, triangleRegions } from "./slits.ts";
import { cellQuality, smooth } from "./smoothing.ts";
import { next, triangleOf, type Triangulation } from "./triangulation.ts";

/** Quadrilaterals come from halving the edges of a triangulation that is this much coarser. */
const QUAD_COARSENING = 2;
/** Bits of each coordinate in a vertex's place along the curve. */
const BITS = 11;

/** A quality mesh of a rectangle or of shapes. Bad geometry or size throws an `InputError`. */
export function* unstructuredMesh(domain: Domain, options: UnstructuredOptions): Steps<Mesh> {
  const regions = options.ignoresRegions ? [] : regionNamesOf(domain);
  const outline = visibleCurves(domain, regions.length > 0);
  const { extent, tolerance } = outline;
  const isQuad = options.shape === "quad";
  const budget = new Budget(options.maxVertices, isQuad ? 4 : 1, tolerance);
  yield budget.progress(0);
  budget.acceptEstimate(yield* estimateVertexCount(outline, options, budget));

  const size = sizeField(outline, options, isQuad ? QUAD_COARSENING : 1);
  const divided = yield* divideCurves(outline, options.marks, size, budget);
  const seams = seamsOf(domain);
  for (const seam of seams) matchDivisions(divided, seam);
  const polygon = boundaryPolygon(outline, divided);
  const { edges } = polygon;
  budget.checkCount(polygon.points.length);
  const triangulation = yield* constrainedDelaunay(polygon, extent, budget);
  yield* refineTriangulation(triangulation, edges, size, budget, options.shape, seams);
  // Smoothing would bend the right angles that quadrilaterals are made from.
  if (!isQuad) {
    yield* smooth(viewAsMesh(triangulation, edges), 2, budget);
    yield* makeDelaunay(triangulation, budget);
  }

  const table = regions.length > 0 ? new RegionTable(regions) : undefined;
  const cellRegion = table && triangleRegions(triangulation, edges, table);
  function* finish(keepsWedgesStraight: boolean): Steps<Mesh> {
    const unordered = isQuad
      ? yield* quadrangulate(triangulation, edges, budget, cellRegion, keepsWedgesStraight)
      : { ...viewAsMesh(triangulation, edges), ...(cellRegion && { cellRegion }) };
    const ordered = yield* renumber(unordered, extent, budget);
    yield* smooth(ordered, isQuad ? 6 : 2, budget);
    return ordered;
  }
  let mesh = yield* finish(false);
  // The cusp between two circles that touch may be too thin for quadrilaterals that follow both.
  if (isQuad && table && foldedPoint(mesh)) mesh = yield* finish(true);
  const folded = foldedPoint(mesh);
  if (folded) throw tooFineError(folded);
  yield budget.progress(1);
  return table ? closeSlits({ ...mesh, regionNames: table.names }, edges) : mesh;
}

/** The mesh shares the triangulation's arrays. */
function viewAsMesh(triangulation: Triangulation, edges: readonly BoundaryEdge[]): Mesh {
  const { vertexCount, triangleCount, origin, twin } = triangulation;
  const vertices = new Int32Array(2 * edges.length);
  const cell = new Int32Array(edges.length);
  for (let edge = 0; edge < 3 * triangleCount; edge++) {
    if (twin[edge] >= 0) continue;
    const facet = ~twin[edge];
    vertices[2 * facet] = origin[edge];
    vertices[2 * facet + 1] = origin[next(edge)];
    cell[facet] = triangleOf(edge);
  }
  const side = Int32Array.from(edges, ({ curve }) => curve.side);
  return {
    dimension: 2,
    cellShape: "triangle",
    vertexCount,
    cellCount: triangleCount,
    coordinates: [triangulation.x, triangulation.y].map((along) => along.subarray(0, vertexCount)),
    cellVertices: origin.subarray(0, 3 * triangleCount),
    boundary: { count: edges.length, vertices, cell, side },
  };
}

/** Rounding, or a vertex moved onto an arc, could fold a cell in a needle-sharp corner. */
function foldedPoint(mesh: Mesh): Point | undefined {
  const facet = mesh.boundary.cell.findIndex((cell) => !(cellQuality(mesh, cell) > 0));
  if (facet < 0) return undefined;
  const vertex = mesh.boundary.vertices[2 * facet];
  return [mesh.coordinates[0][vertex], mesh.coordinates[1][vertex]];
}

/** Numbers vertices along a Z-order curve (Morton 1966), and cells by their first vertex. */
function* renumber(mesh: Mesh, extent: number, budget: Budget): Steps<Mesh> {
  const { vertexCount, cellCount, boundary } = mesh;
  const cornerCount = CORNER_COUNT[mesh.cellShape];
  const newVertex = ranks(zOrderKeys(mesh, extent));
  const x = new Float64Array(vertexCount);
  const y = new Float64Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    x[newVertex[vertex]] = mesh.coordinates[0][vertex];
    y[newVertex[vertex]] = mesh.coordinates[1][vertex];
  }
  yield budget.progress(0.8);

  const cellKeys = new Int32Array(cellCount);
  for (let cell = 0; cell < cellCount; cell++) {
    cellKeys[cell] = newVertex[mesh.cellVertices[cornerCount * cell]];
  }
  const newCell = ranks(cellKeys);
  const cellVertices = new Int32Array(cornerCount * cellCount);
  for (let cell = 0; cell < cellCount; cell++) {
    for (let corner = 0; corner < cornerCount; corner++) {
      const vertex = mesh.cellVertices[cornerCount * cell + corner];
      cellVertices[cornerCount * newCell[cell] + corner] = newVertex[vertex];
    }
  }
  yield budget.progress(0.8);
  const vertices = boundary.vertices.map((vertex) => newVertex[vertex]);
  const cell = boundary.cell.map((oldCell) => newCell[oldCell]);
  const cellRegion = mesh.cellRegion?.slice();
  if (cellRegion) mesh.cellRegion?.forEach((region, old) => (cellRegion[newCell[old]] = region));
  return {
    ...mesh,
    coordinates: [x, y],
    cellVertices,
    ...(cellRegion && { cellRegion }),
    boundary: { ...boundary, vertices, cell },
  };
}

/** Interleaves the bits of the column and row of a fine grid over the mesh. */
function zOrderKeys(
  { coordinates: [x, y], vertexCount, boundary }: Mesh,
  extent: number,
): Int32Array {
  const left = boundary.vertices.reduce((least, vertex) => Math.min(least, x[vertex]), Infinity);
  const bottom = boundary.vertices.reduce((least, vertex) => Math.min(least, y[vertex]), Infinity);
  const bits = Math.min(BITS, 2 + ((32 - Math.clz32(vertexCount)) >> 1));
  const scale = ((1 << bits) - 1) / extent;
  const keys = new Int32Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const column = Math.floor((x[vertex] - left) * scale);
    const row = Math.floor((y[vertex] - bottom) * scale);
    let key = 0;
    for (let bit = bits - 1; bit >= 0; bit--) {
      key = 4 * key + 2 * ((row >> bit) & 1) + ((column >> bit) & 1);
    }
    keys[vertex] = key;
  }
  return keys;
}

/** Each key's position after a stable counting sort. */
function ranks(keys: Int32Array): Int32Array {
  let largest = 0;
  for (let i = 0; i < keys.length; i++) largest = Math.max(largest, keys[i]);
  const start = new Int32Array(largest + 2);
  for (let i = 0; i < keys.length; i++) start[keys[i] + 1]++;
  for (let key = 1; key <= largest; key++) start[key] += start[key - 1];
  const positions = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) positions[i] = start[keys[i]]++;
  return positions;
}
