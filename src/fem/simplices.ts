import { AXES, type SimplexMesh } from "../mesh/simplex-mesh.ts";

/** The geometry of linear elements on triangles or tetrahedra. */
export class Simplices {
  readonly mesh: SimplexMesh;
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

  constructor(mesh: SimplexMesh) {
    this.mesh = mesh;
    this.corners = mesh.dimension + 1;
    this.volume = new Float64Array(mesh.cellCount);
    this.gradients = new Float64Array(AXES * mesh.cellNodes.length);
    this.size = new Float64Array(mesh.cellCount);
    this.altitude = new Float64Array(mesh.cellCount);
    this.nodeAltitude = new Float64Array(mesh.nodeCount);
    this.nodeVolume = new Float64Array(mesh.nodeCount);
    this.measure();
  }

  /** Call it again after the nodes have moved. */
  measure(): void {
    const { mesh, corners, volume, nodeVolume, nodeAltitude, gradients } = this;
    nodeVolume.fill(0);
    nodeAltitude.fill(Infinity);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const box = Math.abs(
        mesh.dimension === 2 ? this.invertTriangle(cell) : this.invertTetrahedron(cell),
      );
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
        const node = mesh.cellNodes[slot];
        nodeVolume[node] += volume[cell] / corners;
        nodeAltitude[node] = Math.min(nodeAltitude[node], this.altitude[cell]);
      }
    }
  }

  /** One component of a facet's outward normal, times its area: −d V ∇N of the opposite corner. */
  facetArea(facet: number, axis: number): number {
    const { dimension, facets } = this.mesh;
    const cell = facets.cell[facet];
    const slot = cell * this.corners + facets.opposite[facet];
    return -dimension * this.volume[cell] * this.gradients[AXES * slot + axis];
  }

  /** Each gradient is the opposite edge, turned by a right angle, over the returned determinant. */
  private invertTriangle(cell: number): number {
    const { positions, cellNodes } = this.mesh;
    const { gradients } = this;
    const first = 3 * cell;
    const origin = AXES * cellNodes[first];
    const ax = positions[AXES * cellNodes[first + 1]] - positions[origin];
    const ay = positions[AXES * cellNodes[first + 1] + 1] - positions[origin + 1];
    const bx = positions[AXES * cellNodes[first + 2]] - positions[origin];
    const by = positions[AXES * cellNodes[first + 2] + 1] - positions[origin + 1];
    const determinant = ax * by - ay * bx;
    const at = AXES * first;
    gradients[at + AXES] = by / determinant;
    gradients[at + AXES + 1] = -bx / determinant;
    gradients[at + 2 * AXES] = -ay / determinant;
    gradients[at + 2 * AXES + 1] = ax / determinant;
    gradients[at] = -(gradients[at + AXES] + gradients[at + 2 * AXES]);
    gradients[at + 1] = -(gradients[at + AXES + 1] + gradients[at + 2 * AXES + 1]);
    return determinant;
  }

  /**
   * With the edges a, b and c from corner 0, the gradients are b × c, c × a and a × b over the
   * determinant, which is returned.
   */
  private invertTetrahedron(cell: number): number {
    const { positions, cellNodes, dimension } = this.mesh;
    const first = cell * this.corners;
    const origin = AXES * cellNodes[first];
    const edge = (corner: number, axis: number): number =>
      positions[AXES * cellNodes[first + corner] + axis] - positions[origin + axis];
    const determinant =
      edge(1, 0) * (edge(2, 1) * edge(3, 2) - edge(2, 2) * edge(3, 1)) +
      edge(1, 1) * (edge(2, 2) * edge(3, 0) - edge(2, 0) * edge(3, 2)) +
      edge(1, 2) * (edge(2, 0) * edge(3, 1) - edge(2, 1) * edge(3, 0));
    for (let axis = 0; axis < dimension; axis++) {
      const next = (axis + 1) % AXES;
      const last = (axis + 2) % AXES;
      let sum = 0;
      for (let corner = 1; corner <= dimension; corner++) {
        const second = (corner % 3) + 1;
        const third = (second % 3) + 1;
        const cross =
          edge(second, next) * edge(third, last) - edge(second, last) * edge(third, next);
        this.gradients[AXES * (first + corner) + axis] = cross / determinant;
        sum += cross / determinant;
      }
      this.gradients[AXES * first + axis] = -sum;
    }
    return determinant;
  }
}

/** The length of the vector at one node. */
export function lengthAt(vectors: Float64Array, node: number): number {
  const i = AXES * node;
  return Math.sqrt(vectors[i] ** 2 + vectors[i + 1] ** 2 + vectors[i + 2] ** 2);
}

/** The greatest length among nodal vectors; NaN if one of them has a NaN. */
export function greatestLength(vectors: Float64Array): number {
  let greatest = 0;
  for (let i = 0; i < vectors.length; i += AXES) {
    greatest = Math.max(greatest, vectors[i] ** 2 + vectors[i + 1] ** 2 + vectors[i + 2] ** 2);
  }
  return Math.sqrt(greatest);
}

/** A new array with one component of nodal vectors. */
export function componentOf(vectors: Float64Array, axis: number): Float64Array {
  const component = new Float64Array(vectors.length / AXES);
  for (let node = 0; node < component.length; node++) component[node] = vectors[AXES * node + axis];
  return component;
}
