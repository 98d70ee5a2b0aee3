import { length } from "../../core/vectors.ts";
import { Simplices } from "../../fem/simplices.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { planeSimplices } from "../../mesh/simplex-mesh.ts";
import { FREE_SURFACE } from "../scene.ts";
import { isWater, type Memory } from "./alpha-shape.ts";
import { nextSlot, triangulate } from "./delaunay.ts";
import type { Particle } from "./particle.ts";
import type { Tank } from "./tank.ts";

/** An edge lies along a hollow wall if its midpoint is off it by less than this share of its length. */
const GREATEST_SAG = 0.15;

/** The triangles of one step. Vertex i is particle i. */
export interface WaterMesh {
  readonly particles: readonly Particle[];
  readonly mesh: Mesh;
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
  const isClose = wall.distance < GREATEST_SAG * length(dx, dy);
  return hasWaterInFront && isClose ? wall.side : FREE_SURFACE;
}

function wetTriangles(particles: readonly Particle[], tank: Tank, wasWet: Memory): Mesh {
  const vertexCount = particles.length;
  const x = new Float64Array(vertexCount);
  const y = new Float64Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    x[vertex] = particles[vertex].x;
    y[vertex] = particles[vertex].y;
  }
  const { triangles, halfedges } = triangulate(particles, tank.solids);

  const cellOfTriangle = new Int32Array(triangles.length / 3).fill(-1);
  const cellVertices = new Int32Array(triangles.length);
  let cellCount = 0;
  for (let first = 0; first < triangles.length; first += 3) {
    const a = particles[triangles[first]];
    const b = particles[triangles[first + 1]];
    const c = particles[triangles[first + 2]];
    if (!isWater(a, b, c, tank, wasWet)) continue;
    for (let i = 0; i < 3; i++) cellVertices[3 * cellCount + i] = triangles[first + i];
    cellOfTriangle[first / 3] = cellCount++;
  }

  const edges = { vertices: [] as number[], cell: [] as number[], side: [] as number[] };
  for (let slot = 0; slot < triangles.length; slot++) {
    const cell = cellOfTriangle[Math.floor(slot / 3)];
    const twin = halfedges[slot];
    if (cell < 0 || (twin >= 0 && cellOfTriangle[Math.floor(twin / 3)] >= 0)) continue;
    const from = triangles[slot];
    const to = triangles[nextSlot(slot)];
    edges.vertices.push(from, to);
    edges.cell.push(cell);
    edges.side.push(sideOfEdge(particles[from], particles[to], tank.spacing));
  }
  return {
    dimension: 2,
    cellShape: "triangle",
    vertexCount,
    cellCount,
    x,
    y,
    cellVertices: cellVertices.slice(0, 3 * cellCount),
    boundary: {
      count: edges.cell.length,
      vertices: Int32Array.from(edges.vertices),
      cell: Int32Array.from(edges.cell),
      side: Int32Array.from(edges.side),
    },
  };
}

/** Meshes the particles, and tells each what it has become. */
export function meshWater(particles: readonly Particle[], tank: Tank, wasWet: Memory): WaterMesh {
  const mesh = wetTriangles(particles, tank, wasWet);
  const simplices = new Simplices(planeSimplices(mesh));
  let volume = 0;
  particles.forEach((particle, vertex) => {
    particle.volume = simplices.nodeVolume[vertex];
    particle.isNew = false;
    particle.isOnSurface = false;
    if (particle.isInFlight) particle.pressure = 0;
    particle.pullsOnWall = particle.pressure < 0;
    volume += particle.volume;
  });
  const { count, vertices, side } = mesh.boundary;
  for (let edge = 0; edge < count; edge++) {
    const from = particles[vertices[2 * edge]];
    const to = particles[vertices[2 * edge + 1]];
    if (side[edge] === FREE_SURFACE) from.isOnSurface = to.isOnSurface = true;
    else from.pullsOnWall = to.pullsOnWall = from.pressure + to.pressure < 0;
  }
  return { particles, mesh, simplices, volume };
}
