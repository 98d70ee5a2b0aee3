import type { Mesh } from "../mesh/mesh.ts";
import { simplexGradients } from "./jacobian.ts";
import { AXES, dotAt } from "./nodal-vectors.ts";

/**
 * The geometry of linear elements on triangles or tetrahedra. Where `CellValues` finds it for one
 * cell at a time, this keeps it for all, since explicit steps visit each cell many thousand times.
 * A `slot` is one corner of one cell. With a `stride` and an `offset`, a nodal field is one
 * component of nodal vectors.
 */
export class Simplices {
  readonly mesh: Mesh;
  /** d + 1 */
  readonly corners: number;
  readonly volume: Float64Array;
  /** ∇N for each corner of each cell. */
  readonly gradients: Float64Array;
  /** ℓ = (d! volume)^(1/d): the width of the square or cube that a grid's cell was cut from. */
  readonly size: Float64Array;
  /** The least of each cell's altitudes, 1/|∇N|. */
  readonly altitude: Float64Array;
  /** The least of those around each node. */
  readonly nodeAltitude: Float64Array;
  /** ∫ N for each node: the lumped mass matrix. */
  readonly nodeVolume: Float64Array;
  /** For each boundary facet, the entry of `cellVertices` that is its cell's other corner. */
  private readonly oppositeSlot: Int32Array;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    this.corners = mesh.dimension + 1;
    this.volume = new Float64Array(mesh.cellCount);
    this.gradients = new Float64Array(AXES * mesh.cellVertices.length);
    this.size = new Float64Array(mesh.cellCount);
    this.altitude = new Float64Array(mesh.cellCount);
    this.nodeAltitude = new Float64Array(mesh.vertexCount);
    this.nodeVolume = new Float64Array(mesh.vertexCount);
    this.oppositeSlot = mesh.boundary.cell.map((cell, facet) => {
      const nodes = this.facetNodes(facet);
      let slot = cell * this.corners;
      while (nodes.includes(mesh.cellVertices[slot])) slot++;
      return slot;
    });
    this.measure();
  }

  /** Call it again after the nodes have moved. It returns whether every det J is positive. */
  measure(): boolean {
    const { mesh, corners, volume, size, altitude, nodeVolume, nodeAltitude, gradients } = this;
    const { cellVertices, cellCount, dimension } = mesh;
    let isUpright = true;
    nodeVolume.fill(0);
    nodeAltitude.fill(Infinity);
    for (let cell = 0; cell < cellCount; cell++) {
      const determinant = simplexGradients(mesh, cell, gradients, cell * corners);
      const box = Math.abs(determinant);
      isUpright &&= determinant > 0;
      volume[cell] = dimension === 2 ? box / 2 : box / 6;
      size[cell] = dimension === 2 ? Math.sqrt(box) : Math.cbrt(box);
      let steepest = 0;
      for (let at = AXES * cell * corners; at < AXES * (cell + 1) * corners; at += AXES) {
        const square = gradients[at] ** 2 + gradients[at + 1] ** 2 + gradients[at + 2] ** 2;
        steepest = Math.max(steepest, square);
      }
      altitude[cell] = 1 / Math.sqrt(steepest);
      const share = volume[cell] / corners;
      for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
        const node = cellVertices[slot];
        nodeVolume[node] += share;
        if (altitude[cell] < nodeAltitude[node]) nodeAltitude[node] = altitude[cell];
      }
    }
    return isUpright;
  }

  /** Nₐ = 1 + ∇Nₐ·(x − xₐ) at a point of the plane, which may lie outside the triangle. */
  shapeAt(slot: number, x: number, y: number): number {
    const { coordinates, cellVertices } = this.mesh;
    const node = cellVertices[slot];
    return 1 + dotAt(this.gradients, slot, x - coordinates[0][node], y - coordinates[1][node], 0);
  }

  /** A nodal field at a cell's centroid. */
  meanIn(cell: number, nodal: Float64Array, stride = 1, offset = 0): number {
    const { mesh, corners } = this;
    let sum = 0;
    for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
      sum += nodal[stride * mesh.cellVertices[slot] + offset];
    }
    return sum / corners;
  }

  /** Writes ∇f = Σ fₐ ∇Nₐ for each cell. */
  differentiate(nodal: Float64Array, result: Float64Array, stride = 1, offset = 0): void {
    const { corners, gradients } = this;
    const { cellVertices, cellCount, dimension } = this.mesh;
    for (let cell = 0; cell < cellCount; cell++) {
      let dx = 0;
      let dy = 0;
      let dz = 0;
      for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
        const value = nodal[stride * cellVertices[slot] + offset];
        dx += value * gradients[AXES * slot];
        dy += value * gradients[AXES * slot + 1];
        if (dimension === 3) dz += value * gradients[AXES * slot + 2];
      }
      result[AXES * cell] = dx;
      result[AXES * cell + 1] = dy;
      result[AXES * cell + 2] = dz;
    }
  }

  facetNodes(facet: number): Int32Array {
    const { dimension, boundary } = this.mesh;
    return boundary.vertices.subarray(dimension * facet, dimension * (facet + 1));
  }

  /** One component of a facet's outward normal, times its area: −d V ∇N of the opposite corner. */
  facetArea(facet: number, axis: number): number {
    const { dimension, boundary } = this.mesh;
    const gradient = this.gradients[AXES * this.oppositeSlot[facet] + axis];
    return -dimension * this.volume[boundary.cell[facet]] * gradient;
  }
}
