import { lagrangeElement } from "../../src/fem/elements/table.ts";
import { elementOf, type Space } from "../../src/fem/space.ts";

/** A reference cell, cut into small triangles. */
export interface CellLattice {
  /** Where the cuts cross an edge, from 0 to 1. */
  readonly stations: readonly number[];
  /** Row by row. */
  readonly points: [number, number][];
  readonly triangles: number[];
  /** For each edge of the cell, its points in order. */
  readonly edges: number[][];
}

/** A polynomial of high degree varies fastest near the ends, so there the cuts lie closer. */
export function stationsOf(degree: number, divisions: number): number[] {
  const even = Array.from({ length: divisions + 1 }, (_, i) => i / divisions);
  return degree <= 2 ? even : even.map((share) => (1 - Math.cos(Math.PI * share)) / 2);
}

/** The space's reference cell, cut into `divisions` pieces along each edge. */
export function latticeOf({ mesh, degree }: Space, divisions: number): CellLattice {
  const isQuad = mesh.cellShape === "quad";
  const stations = stationsOf(degree, divisions);
  const points: [number, number][] = [];
  const index: number[][] = [];
  for (let j = 0; j <= divisions; j++) {
    index.push([]);
    for (let i = 0; i <= (isQuad ? divisions : divisions - j); i++) {
      index[j].push(points.push([stations[i], stations[j]]) - 1);
    }
  }
  const triangles: number[] = [];
  for (let j = 0; j < divisions; j++) {
    for (let i = 0; i + 1 < index[j].length; i++) {
      triangles.push(index[j][i], index[j][i + 1], index[j + 1][i]);
      if (i + 1 < index[j + 1].length) {
        triangles.push(index[j][i + 1], index[j + 1][i + 1], index[j + 1][i]);
      }
    }
  }
  const right = index.map((row) => row[row.length - 1]);
  const left = index.map((row) => row[0]).reverse();
  const edges = isQuad
    ? [index[0], right, index[divisions].toReversed(), left]
    : [index[0], right, left];
  return { stations, points, triangles, edges };
}

/** Writes a function's value and its derivatives by ξ and η, for each lattice point of each cell. */
export type LatticeSampler = (nodal: Float64Array, target: Float32Array | Float64Array) => void;

export function samplerOf(space: Space, lattice: CellLattice): LatticeSampler {
  return space.degree > 2 ? productSampler(space, lattice) : plainSampler(space, lattice);
}

function plainSampler(space: Space, { points }: CellLattice): LatticeSampler {
  const { mesh, cellNodes, nodesPerCell } = space;
  const shapes = points.map((point) => elementOf(space).shapesAt(...point));
  return (nodal, target) => {
    for (let cell = 0, next = 0; cell < mesh.cellCount; cell++) {
      for (const shapesHere of shapes) {
        let value = 0;
        let dXi = 0;
        let dEta = 0;
        for (let i = 0; i < nodesPerCell; i++) {
          const atNode = nodal[cellNodes[cell * nodesPerCell + i]];
          value += atNode * shapesHere[i].value;
          dXi += atNode * shapesHere[i].dXi;
          dEta += atNode * shapesHere[i].dEta;
        }
        target[next++] = value;
        target[next++] = dXi;
        target[next++] = dEta;
      }
    }
  };
}

/** Sums along ξ first and then along η, which at degree N costs N³ for a cell instead of N⁴. */
function productSampler(space: Space, { stations }: CellLattice): LatticeSampler {
  const { mesh, cellNodes, nodesPerCell, degree } = space;
  const line = lagrangeElement("interval", degree);
  const shapes = stations.map((station) => line.shapesAt(station, 0));
  const lineNode = (position: number): number => line.nodes.findIndex(([at]) => at === position);
  const columnOf = elementOf(space).nodes.map(([xi]) => lineNode(xi));
  const rowOf = elementOf(space).nodes.map(([, eta]) => lineNode(eta));
  const rowValues = new Float64Array(degree + 1);
  const rowSlopes = new Float64Array(degree + 1);
  const count = stations.length;
  return (nodal, target) => {
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      for (let i = 0; i < count; i++) {
        rowValues.fill(0);
        rowSlopes.fill(0);
        for (let node = 0; node < nodesPerCell; node++) {
          const atNode = nodal[cellNodes[cell * nodesPerCell + node]];
          rowValues[rowOf[node]] += atNode * shapes[i][columnOf[node]].value;
          rowSlopes[rowOf[node]] += atNode * shapes[i][columnOf[node]].dXi;
        }
        for (let j = 0; j < count; j++) {
          let value = 0;
          let dXi = 0;
          let dEta = 0;
          for (let row = 0; row <= degree; row++) {
            value += rowValues[row] * shapes[j][row].value;
            dXi += rowSlopes[row] * shapes[j][row].value;
            dEta += rowValues[row] * shapes[j][row].dXi;
          }
          const first = 3 * ((cell * count + j) * count + i);
          target[first] = value;
          target[first + 1] = dXi;
          target[first + 2] = dEta;
        }
      }
    }
  };
}

/** Square pixels that a node needs to be seen as a dot of its own. */
const PIXELS_PER_NODE = 12;

/** Whether to mark the nodes of a domain drawn this large. A linear cell's are its corners anyway. */
export function canShowNodes({ degree, nodeCount }: Space, squarePixels: number): boolean {
  return degree > 1 && nodeCount * PIXELS_PER_NODE <= squarePixels;
}

/** Spectral elements are few, and their borders must stand out among their nodes and contours. */
export function hasBoldBorders({ degree }: Space): boolean {
  return degree > 2;
}
