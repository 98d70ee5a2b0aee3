import type { Mesh } from "../mesh/mesh.ts";
import { invertJacobian } from "./jacobian.ts";
import { AXES } from "./nodal-vectors.ts";

/**
 * The geometry of linear elements on triangles or tetrahedra. Where `CellValues` finds it for one
 * cell at a time, this keeps it for all, since explicit steps visit each cell many thousand times.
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
  private readonly jacobian = new Float64Array(AXES * AXES);
  private readonly inverse = new Float64Array(AXES * AXES);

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

  /** Call it again after the nodes have moved. */
  measure(): void {
    const { mesh, corners, volume, nodeVolume, nodeAltitude, gradients } = this;
    nodeVolume.fill(0);
    nodeAltitude.fill(Infinity);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const box = Math.abs(this.findGradients(cell));
      volume[cell] = box / (mesh.dimension === 2 ? 2 : 6);
      this.size[cell] = mesh.dimension === 2 ? Math.sqrt(box) : Math.cbrt(box);
      let steepest = 0;
      for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
        const g = AXES * slot;
        steepest = Math.max(
          steepest,
          gradients[g] ** 2 + gradients[g + 1] ** 2 + gradients[g + 2] ** 2,
        );
      }
      this.altitude[cell] = 1 / Math.sqrt(steepest);
      for (let slot = cell * corners; slot < (cell + 1) * corners; slot++) {
        const node = mesh.cellVertices[slot];
        nodeVolume[node] += volume[cell] / corners;
        nodeAltitude[node] = Math.min(nodeAltitude[node], this.altitude[cell]);
      }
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

  /** The columns of J are the edges from corner 0, and ∇N₀ = −Σ ∇Nₐ. Returns det J. */
  private findGradients(cell: number): number {
    const { jacobian, inverse, gradients } = this;
    const { dimension, coordinates, cellVertices } = this.mesh;
    const first = cell * this.corners;
    for (let axis = 0; axis < dimension; axis++) {
      const along = coordinates[axis];
      const origin = along[cellVertices[first]];
      for (let edge = 0; edge < dimension; edge++) {
        jacobian[AXES * axis + edge] = along[cellVertices[first + 1 + edge]] - origin;
      }
    }
    const determinant = invertJacobian(dimension, jacobian, inverse);
    for (let axis = 0; axis < dimension; axis++) {
      let sum = 0;
      for (let edge = 0; edge < dimension; edge++) {
        gradients[AXES * (first + 1 + edge) + axis] = inverse[AXES * edge + axis];
        sum += inverse[AXES * edge + axis];
      }
      gradients[AXES * first + axis] = -sum;
    }
    return determinant;
  }
}
