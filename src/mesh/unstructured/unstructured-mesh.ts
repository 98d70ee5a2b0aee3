import type { Steps } from "../../core/steps.ts";
import type { Domain } from "../domain.ts";
import type { Mesh } from "../mesh.ts";
import { tooFineError } from "../outline/drawing.ts";
import { visibleCurves } from "../outline/visible-curves.ts";
import { boundaryPolygon, type BoundaryEdge } from "./boundary-polygon.ts";
import { Budget } from "./budget.ts";
import { constrainedDelaunay, makeDelaunay } from "./constrained-delaunay.ts";
import { divideCurves } from "./curve-division.ts";
import { estimateVertexCount } from "./estimate.ts";
import { renumber } from "./numbering.ts";
import type { UnstructuredOptions } from "./options.ts";
import { quadrangulate } from "./quadrangulation.ts";
import { refineTriangulation } from "./refinement.ts";
import { sizeField } from "./size-field.ts";
import { cellQuality, smooth } from "./smoothing.ts";
import { next, triangleOf, type Triangulation } from "./triangulation.ts";

/** Quadrilaterals come from halving the edges of a triangulation that is this much coarser. */
const QUAD_COARSENING = 2;

/** A quality mesh of a rectangle or of shapes. Bad geometry or size throws an `InputError`. */
export function* unstructuredMesh(domain: Domain, options: UnstructuredOptions): Steps<Mesh> {
  const outline = visibleCurves(domain);
  const { extent, tolerance } = outline;
  const isQuad = options.shape === "quad";
  const budget = new Budget(options.maxVertices, isQuad ? 4 : 1, tolerance);
  yield budget.progress(0);
  budget.acceptEstimate(yield* estimateVertexCount(outline, options, budget));

  const size = sizeField(outline, options, isQuad ? QUAD_COARSENING : 1);
  const divided = yield* divideCurves(outline, options.marks, size, budget);
  const polygon = boundaryPolygon(outline, divided);
  const { edges } = polygon;
  budget.checkCount(polygon.points.length);
  const triangulation = yield* constrainedDelaunay(polygon, extent, budget);
  yield* refineTriangulation(triangulation, edges, size, budget, options.shape);
  // Smoothing would bend the right angles that quadrilaterals are made from.
  if (!isQuad) {
    yield* smooth(viewAsMesh(triangulation, edges), 2, budget);
    yield* makeDelaunay(triangulation, budget);
  }

  const unordered = isQuad
    ? yield* quadrangulate(triangulation, edges, budget)
    : viewAsMesh(triangulation, edges);
  const mesh = yield* renumber(unordered, extent, budget);
  yield* smooth(mesh, isQuad ? 6 : 2, budget);
  checkBoundaryCells(mesh);
  yield budget.progress(1);
  return mesh;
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
function checkBoundaryCells(mesh: Mesh): void {
  mesh.boundary.cell.forEach((cell, facet) => {
    if (cellQuality(mesh, cell) > 0) return;
    const vertex = mesh.boundary.vertices[2 * facet];
    throw tooFineError([mesh.coordinates[0][vertex], mesh.coordinates[1][vertex]]);
  });
}
