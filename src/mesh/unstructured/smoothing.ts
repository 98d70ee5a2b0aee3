import type { Steps } from "../../core/steps.ts";
import { CORNER_COUNT, type Mesh } from "../mesh.ts";
import type { Budget } from "./budget.ts";

/** A move may spoil cells down to this quality: sin² 38° for triangles. */
const AMPLE_QUALITY = { triangle: 0.38, quad: 0.75 };
/** A vertex stays put if it is this close to its goal, in distances to a neighbor, squared. */
const NEGLIGIBLE_MOVE_SQUARED = 1e-4;

/**
 * Laplacian smoothing, in place: moves each interior vertex toward the mean of its neighbors, but
 * only if the worst cell around it gets no worse or stays amply good (Freitag 1997).
 */
export function* smooth(mesh: Mesh, sweeps: number, budget: Budget): Steps<void> {
  const stars = vertexStars(mesh);
  const isOnBoundary = new Uint8Array(mesh.vertexCount);
  for (const vertex of mesh.boundary.vertices) isOnBoundary[vertex] = 1;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
      if (!isOnBoundary[vertex]) relax(mesh, stars, vertex);
      if (budget.isPauseDue(1)) yield budget.progress(0.8 + (0.2 * sweep) / sweeps);
    }
  }
}

/**
 * For a triangle, the squared sine of its least angle. For a quadrilateral, the least of
 * 2 (u × v) / (|u|² + |v|²) over its corners, which is 1 for a square. Negative if folded.
 */
export function cellQuality(mesh: Mesh, cell: number): number {
  const { cellVertices } = mesh;
  const [x, y] = mesh.coordinates;
  const cornerCount = mesh.cellShape === "quad" ? 4 : 3;
  const first = cornerCount * cell;
  let before = cellVertices[first + cornerCount - 2];
  let corner = cellVertices[first + cornerCount - 1];
  let worst = 1;
  for (let i = 0; i < cornerCount; i++) {
    const after = cellVertices[first + i];
    const ux = x[after] - x[corner];
    const uy = y[after] - y[corner];
    const vx = x[before] - x[corner];
    const vy = y[before] - y[corner];
    const cross = ux * vy - uy * vx;
    const uu = ux * ux + uy * uy;
    const vv = vx * vx + vy * vy;
    const quality =
      cornerCount === 3 ? (cross * Math.abs(cross)) / (uu * vv) : (2 * cross) / (uu + vv);
    worst = Math.min(worst, quality);
    before = corner;
    corner = after;
  }
  return worst;
}

/** The cells around vertex v, and its neighbor in each, fill entries start[v] to start[v + 1]. */
interface Stars {
  readonly start: Int32Array;
  readonly cell: Int32Array;
  readonly neighbor: Int32Array;
}

function vertexStars({ cellShape, cellVertices, vertexCount }: Mesh): Stars {
  const cornerCount = CORNER_COUNT[cellShape];
  const start = new Int32Array(vertexCount + 1);
  for (let slot = 0; slot < cellVertices.length; slot++) start[cellVertices[slot]]++;
  for (let vertex = 1; vertex <= vertexCount; vertex++) start[vertex] += start[vertex - 1];
  const cell = new Int32Array(cellVertices.length);
  const neighbor = new Int32Array(cellVertices.length);
  for (let slot = 0; slot < cellVertices.length; slot++) {
    const entry = --start[cellVertices[slot]];
    cell[entry] = Math.floor(slot / cornerCount);
    neighbor[entry] = cellVertices[cornerCount * cell[entry] + ((slot + 1) % cornerCount)];
  }
  return { start, cell, neighbor };
}

function relax(mesh: Mesh, stars: Stars, vertex: number): void {
  const [x, y] = mesh.coordinates;
  const oldX = x[vertex];
  const oldY = y[vertex];
  const count = stars.start[vertex + 1] - stars.start[vertex];
  let sumX = 0;
  let sumY = 0;
  let sumSquared = 0;
  for (let entry = stars.start[vertex]; entry < stars.start[vertex + 1]; entry++) {
    const dx = x[stars.neighbor[entry]] - oldX;
    const dy = y[stars.neighbor[entry]] - oldY;
    sumX += dx;
    sumY += dy;
    sumSquared += dx * dx + dy * dy;
  }
  if (sumX * sumX + sumY * sumY < NEGLIGIBLE_MOVE_SQUARED * count * sumSquared) return;

  const ample = mesh.cellShape === "quad" ? AMPLE_QUALITY.quad : AMPLE_QUALITY.triangle;
  for (let step = 1; step >= 0.25; step /= 2) {
    x[vertex] = oldX + (step * sumX) / count;
    y[vertex] = oldY + (step * sumY) / count;
    const quality = starQuality(mesh, stars, vertex);
    if (quality >= ample) return;
    x[vertex] = oldX;
    y[vertex] = oldY;
    if (quality > starQuality(mesh, stars, vertex)) {
      x[vertex] = oldX + (step * sumX) / count;
      y[vertex] = oldY + (step * sumY) / count;
      return;
    }
  }
}

function starQuality(mesh: Mesh, stars: Stars, vertex: number): number {
  let worst = 1;
  for (let entry = stars.start[vertex]; entry < stars.start[vertex + 1]; entry++) {
    worst = Math.min(worst, cellQuality(mesh, stars.cell[entry]));
  }
  return worst;
}
