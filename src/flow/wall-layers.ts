import { length } from "../core/vectors.ts";
import { facetMidpoint } from "../fem/facet-values.ts";
import { AXES, greatestLength } from "../fem/nodal-vectors.ts";
import { edgeEnds } from "../mesh/boundary-edges.ts";
import type { Point } from "../mesh/domain.ts";
import type { FlowMesh } from "./flow-mesh.ts";
import type { Fluid } from "./fluid.ts";

/** An edge that fluid crosses at this share of the slip or more is an inlet or an outlet, not a wall. */
const MAX_CROSSING = 0.1;

/** A no-slip edge, and how to extrapolate the flow outside it to its middle. */
interface WallEdge {
  readonly edge: number;
  /** The corners of a cell that touches the edge's cell but no wall, and their weights at the middle. */
  readonly outer: readonly { readonly vertex: number; readonly weight: number }[];
  lastSlip: number;
}

/**
 * Sums over one side and the whole run. The slip s is how fast the flow beyond the first cell,
 * extrapolated to the wall, runs along it. It is next to nothing where the mesh resolves the layer.
 */
export class SideLayer {
  /** ∫∮ |s|, and the same weighted by the height of the wall's cells. */
  slip = 0;
  slipTimesHeight = 0;
  /** ∫∮ |∂s/∂t|, in which the start counts as a jump from zero. */
  variation = 0;
  /** ∫∮ of the speed at which the wall slides along itself, as a lid does. */
  sliding = 0;
  /** ∫ max |s| dt */
  travel = 0;
  /** The greatest |s| so far, and where it was. */
  peak = 0;
  place: Point = [0, 0];
}

function findWallEdges(
  { space, triangles }: FlowMesh,
  isNoSlip: (vertex: number) => boolean,
): WallEdge[] {
  const { boundary, cellVertices, cellCount } = space.mesh;
  const cornersOf = (cell: number): number[] => [...cellVertices.subarray(3 * cell, 3 * cell + 3)];
  const outerCellAt = new Map<number, number>();
  for (let cell = 0; cell < cellCount; cell++) {
    const corners = cornersOf(cell);
    if (!corners.some(isNoSlip)) for (const vertex of corners) outerCellAt.set(vertex, cell);
  }
  return [...boundary.cell].flatMap((cell, edge) => {
    const [apex] = cornersOf(cell).filter((vertex) => !isNoSlip(vertex));
    const outerCell = outerCellAt.get(apex);
    if (outerCell === undefined || !edgeEnds(space.mesh, edge).every(isNoSlip)) return [];
    const outer = cornersOf(outerCell).map((vertex, i) => ({
      vertex,
      weight: triangles.shapeAt(3 * outerCell + i, ...facetMidpoint(space, edge)),
    }));
    return [{ edge, outer, lastSlip: 0 }];
  });
}

/** Watches the boundary layers of a run in time. With a depth, it does so on the middle level. */
export class WallLayers {
  /** By the number of the side. */
  sides = new Map<number, SideLayer>();
  /** ∫ max |u| dt over the whole fluid. */
  travel = 0;
  private readonly fluid: Fluid;
  private readonly firstNode: number;
  private readonly edges: readonly WallEdge[];
  private isResumed = false;

  constructor(fluid: Fluid) {
    const { space, levels } = fluid.mesh;
    const noSlip = new Set(fluid.walls.dirichletNodes);
    this.fluid = fluid;
    this.firstNode = Math.floor(levels.length / 2) * space.nodeCount;
    this.edges = findWallEdges(fluid.mesh, (vertex) => noSlip.has(this.firstNode + vertex));
  }

  /** Goes on from the sums of an earlier mesh. */
  takeOver({ sides, travel }: WallLayers): void {
    this.sides = sides;
    this.travel = travel;
    this.isResumed = true;
  }

  /** Adds the step that has just been taken. */
  watch(step: number): void {
    const fastest = new Map<SideLayer, number>();
    const { side } = this.fluid.mesh.space.mesh.boundary;
    for (const wall of this.edges) {
      const layer = this.sides.get(side[wall.edge]) ?? new SideLayer();
      this.sides.set(side[wall.edge], layer);
      fastest.set(layer, Math.max(this.watchEdge(wall, layer, step), fastest.get(layer) ?? 0));
    }
    for (const [layer, slip] of fastest) layer.travel += step * slip;
    this.travel += step * greatestLength(this.fluid.velocity);
    this.isResumed = false;
  }

  /** Returns |s|. */
  private watchEdge(wall: WallEdge, layer: SideLayer, step: number): number {
    const { velocity, meshVelocity, mesh } = this.fluid;
    const { boundary } = mesh.space.mesh;
    const [x, y] = mesh.space.coordinates;
    const from = boundary.vertices[2 * wall.edge];
    const to = boundary.vertices[2 * wall.edge + 1];
    const width = length(x[to] - x[from], y[to] - y[from]);
    const tx = (x[to] - x[from]) / width;
    const ty = (y[to] - y[from]) / width;
    const ofWall = (vectors: Float64Array | undefined, ex: number, ey: number): number =>
      vectors ? (this.along(vectors, from, ex, ey) + this.along(vectors, to, ex, ey)) / 2 : 0;

    let slip = -ofWall(velocity, tx, ty);
    for (const { vertex, weight } of wall.outer)
      slip += weight * this.along(velocity, vertex, tx, ty);
    const crossing = ofWall(velocity, ty, -tx) - ofWall(meshVelocity, ty, -tx);
    if (Math.abs(crossing) > MAX_CROSSING * Math.abs(slip)) return 0;

    const speed = Math.abs(slip);
    layer.slip += step * width * speed;
    layer.slipTimesHeight += step * speed * 2 * mesh.triangles.volume[boundary.cell[wall.edge]];
    layer.sliding +=
      step * width * Math.abs(ofWall(velocity, tx, ty) - ofWall(meshVelocity, tx, ty));
    if (!this.isResumed) layer.variation += width * Math.abs(slip - wall.lastSlip);
    wall.lastSlip = slip;
    if (speed > layer.peak) {
      layer.peak = speed;
      layer.place = facetMidpoint(mesh.space, wall.edge);
    }
    return speed;
  }

  private along(vectors: Float64Array, vertex: number, ex: number, ey: number): number {
    const at = AXES * (this.firstNode + vertex);
    return vectors[at] * ex + vectors[at + 1] * ey;
  }
}
