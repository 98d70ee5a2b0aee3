import { length } from "../../core/vectors.ts";
import { Simplices } from "../../fem/simplices.ts";
import type { EdgePattern } from "../../linalg/sparse.ts";
import type { BoundaryFacets, Mesh } from "../../mesh/mesh.ts";
import { FREE_SURFACE } from "../../problem/moving-parts.ts";
import { isWater, type WetTest } from "./alpha-shape.ts";
import { nextSlot, triangulate } from "./delaunay.ts";
import type { Particle } from "./particle.ts";
import type { Tank } from "./tank.ts";

/** An edge lies along a hollow wall if its midpoint is off it by less than this share of its length. */
const MAX_SAG = 0.15;

/** The triangles of one step. Vertex i is particle i. */
export interface WaterMesh {
  readonly particles: readonly Particle[];
  readonly mesh: Mesh;
  readonly edges: Edges;
  readonly simplices: Simplices;
  readonly volume: number;
}

/** The side of the wall that a boundary edge lies along, or else `FREE_SURFACE`. */
function sideOfEdge(from: Particle, to: Particle, spacing: number): number {
  const solid = from.contact?.solid;
  if (!solid || solid !== to.contact?.solid) return FREE_SURFACE;
  const wall = solid.nearest((from.x + to.x) / 2, (from.y + to.y) / 2, spacing);
  if (!wall) return FREE_SURFACE;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const hasWaterInFront = dx * wall.normalY - dy * wall.normalX > 0;
  const isClose = wall.distance < MAX_SAG * length(dx, dy);
  return hasWaterInFront && isClose ? wall.side : FREE_SURFACE;
}

/** The triangles that are water. `twins` joins their slots as `halfedges` does. */
function wetCells(
  particles: readonly Particle[],
  tank: Tank,
  wasWet: WetTest,
): { cellVertices: Int32Array; twins: Int32Array } {
  const { triangles, halfedges } = triangulate(particles, tank.solids);
  const keptSlot = new Int32Array(triangles.length).fill(-1);
  let slotCount = 0;
  for (let first = 0; first < triangles.length; first += 3) {
    const a = particles[triangles[first]];
    const b = particles[triangles[first + 1]];
    const c = particles[triangles[first + 2]];
    if (!isWater(a, b, c, tank, wasWet)) continue;
    for (let slot = first; slot < first + 3; slot++) keptSlot[slot] = slotCount++;
  }
  const cellVertices = new Int32Array(slotCount);
  const twins = new Int32Array(slotCount);
  for (let slot = 0; slot < triangles.length; slot++) {
    if (keptSlot[slot] < 0) continue;
    cellVertices[keptSlot[slot]] = triangles[slot];
    twins[keptSlot[slot]] = halfedges[slot] < 0 ? -1 : keptSlot[halfedges[slot]];
  }
  return { cellVertices, twins };
}

function boundaryOf(
  particles: readonly Particle[],
  cellVertices: Int32Array,
  twins: Int32Array,
  spacing: number,
): BoundaryFacets {
  const slots: number[] = [];
  for (let slot = 0; slot < twins.length; slot++) {
    if (twins[slot] < 0) slots.push(slot);
  }
  const count = slots.length;
  const vertices = new Int32Array(2 * count);
  const cell = new Int32Array(count);
  const side = new Int32Array(count);
  slots.forEach((slot, edge) => {
    const from = cellVertices[slot];
    const to = cellVertices[nextSlot(slot)];
    vertices[2 * edge] = from;
    vertices[2 * edge + 1] = to;
    cell[edge] = Math.floor(slot / 3);
    side[edge] = sideOfEdge(particles[from], particles[to], spacing);
  });
  return { count, vertices, cell, side };
}

/** Tells each particle what it has become. */
function classify(particles: readonly Particle[], { boundary }: Mesh, simplices: Simplices): void {
  for (let vertex = 0; vertex < particles.length; vertex++) {
    const particle = particles[vertex];
    particle.volume = simplices.nodeVolume[vertex];
    particle.isNew = false;
    particle.isOnSurface = false;
    if (particle.isInFlight) particle.pressure = 0;
    particle.pullsOnWall = particle.pressure < 0;
  }
  for (let edge = 0; edge < boundary.count; edge++) {
    const from = particles[boundary.vertices[2 * edge]];
    const to = particles[boundary.vertices[2 * edge + 1]];
    if (boundary.side[edge] === FREE_SURFACE) from.isOnSurface = to.isOnSurface = true;
    else from.pullsOnWall = to.pullsOnWall = from.pressure + to.pressure < 0;
  }
}

export function meshWater(particles: readonly Particle[], tank: Tank, wasWet: WetTest): WaterMesh {
  const { cellVertices, twins } = wetCells(particles, tank, wasWet);
  const mesh: Mesh = {
    dimension: 2,
    cellShape: "triangle",
    vertexCount: particles.length,
    cellCount: cellVertices.length / 3,
    coordinates: [new Float64Array(particles.length), new Float64Array(particles.length)],
    cellVertices,
    boundary: boundaryOf(particles, cellVertices, twins, tank.spacing),
  };
  for (let vertex = 0; vertex < particles.length; vertex++) {
    mesh.coordinates[0][vertex] = particles[vertex].x;
    mesh.coordinates[1][vertex] = particles[vertex].y;
  }
  const simplices = new Simplices(mesh);
  classify(particles, mesh, simplices);
  let volume = 0;
  for (let cell = 0; cell < mesh.cellCount; cell++) volume += simplices.volume[cell];
  return { particles, mesh, edges: numberEdges(mesh, twins), simplices, volume };
}

/** Each edge of a mesh once, in the order of its lower vertex. */
export interface Edges extends EdgePattern {
  /** The edge from each corner of each cell to the next corner. */
  readonly ofSlot: Int32Array;
}

/** `twins` has, for each slot, that of the same edge in the neighboring cell, or −1. */
function numberEdges({ cellVertices, vertexCount }: Mesh, twins: Int32Array): Edges {
  const start = new Int32Array(vertexCount + 1);
  for (let slot = 0; slot < cellVertices.length; slot++) {
    if (twins[slot] > slot) continue;
    start[Math.min(cellVertices[slot], cellVertices[nextSlot(slot)]) + 1]++;
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) start[vertex + 1] += start[vertex];

  const count = start[vertexCount];
  const low = new Int32Array(count);
  const high = new Int32Array(count);
  const ofSlot = new Int32Array(cellVertices.length);
  const next = start.slice();
  for (let slot = 0; slot < cellVertices.length; slot++) {
    if (twins[slot] > slot) continue;
    const from = cellVertices[slot];
    const to = cellVertices[nextSlot(slot)];
    const edge = next[Math.min(from, to)]++;
    low[edge] = Math.min(from, to);
    high[edge] = Math.max(from, to);
    ofSlot[slot] = edge;
    if (twins[slot] >= 0) ofSlot[twins[slot]] = edge;
  }
  return { count, low, high, start, ofSlot };
}
