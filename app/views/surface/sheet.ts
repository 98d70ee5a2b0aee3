import { clamp } from "../../../src/core/vectors.ts";
import { elementOf, type Space } from "../../../src/fem/space.ts";
import type { Point } from "../../../src/mesh/domain.ts";
import { tessellationOf } from "../tessellation.ts";
import type { Floor } from "./model.ts";

/** The triangles of the surface. Only `relief` changes with the field. */
export interface Sheet {
  /** The model's x and y, for each vertex. */
  readonly ground: Float32Array;
  readonly triangles: Uint32Array;
  /** For each vertex its level and, if `reliefSize` is 3, the level's gradient. */
  readonly relief: Float32Array;
  readonly reliefSize: 1 | 3;
  /** Three coordinates for each vertex, of which one is 0 or 1 on each edge of its cell. */
  readonly inCell?: Float32Array;
  /** Fills `relief` from the levels at the nodes. */
  lift(levels: Float64Array): void;
}

/** With more cells than this, each is a pixel or two: too small for its edges to be drawn. */
const MOST_DETAILED_CELLS = 70_000;
/** Curved cells are cut finer until there would be more small squares than this, for each degree. */
const MOST_PIECES = 10_000;
const FINEST_DIVISION = 8;

/** The reference cell, cut into small counterclockwise triangles. */
function referencePatch({ mesh, degree }: Space): { points: Point[]; corners: number[] } {
  const isQuad = mesh.cellShape === "quad";
  const affordable = Math.floor(Math.sqrt((degree * MOST_PIECES) / mesh.cellCount));
  const divisions = isQuad || degree > 1 ? clamp(affordable, degree, FINEST_DIVISION) : 1;
  const rowLength = (row: number): number => divisions + 1 - (isQuad ? 0 : row);
  const points: Point[] = [];
  const corners: number[] = [];
  for (let row = 0; row <= divisions; row++) {
    for (let column = 0; column < rowLength(row); column++) {
      const here = points.push([column / divisions, row / divisions]) - 1;
      if (row === 0) continue;
      const below = here - rowLength(row - 1);
      if (column > 0) corners.push(below, here, here - 1);
      if (column + 1 < rowLength(row - 1)) corners.push(below, below + 1, here);
    }
  }
  return { points, corners };
}

/**
 * Gives each cell vertices of its own, with the function's exact gradient. The light then varies
 * smoothly within a cell and jumps between cells, just as the gradient does.
 */
function detailedSheet(space: Space, floor: Floor): Sheet {
  const { mesh, cellNodes, nodesPerCell } = space;
  const { points, corners } = referencePatch(space);
  const shapes = points.map((point) => elementOf(space).shapesAt(...point));
  const vertexCount = mesh.cellCount * points.length;

  /** Writes Σ nodalᵢ Nᵢ and its derivatives by ξ and η, for each vertex. */
  function interpolate(nodal: Float64Array, target: Float32Array): Float32Array {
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
    return target;
  }

  const mapX = interpolate(space.x.map(floor.toModelX), new Float32Array(3 * vertexCount));
  const mapY = interpolate(space.y.map(floor.toModelY), new Float32Array(3 * vertexCount));
  const ground = new Float32Array(2 * vertexCount);
  const inCell = new Float32Array(3 * vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const [xi, eta] = points[vertex % points.length];
    ground[2 * vertex] = mapX[3 * vertex];
    ground[2 * vertex + 1] = mapY[3 * vertex];
    inCell[3 * vertex] = xi;
    inCell[3 * vertex + 1] = eta;
    inCell[3 * vertex + 2] = mesh.cellShape === "quad" ? 0.5 : xi + eta;
  }
  const triangles = new Uint32Array(mesh.cellCount * corners.length);
  for (let cell = 0, next = 0; cell < mesh.cellCount; cell++) {
    for (const corner of corners) triangles[next++] = cell * points.length + corner;
  }

  const relief = new Float32Array(3 * vertexCount);
  function lift(levels: Float64Array): void {
    interpolate(levels, relief);
    // The chain rule: the gradient is J⁻ᵀ times the derivatives by ξ and η.
    for (let xi = 1, eta = 2; xi < relief.length; xi += 3, eta += 3) {
      const determinant = mapX[xi] * mapY[eta] - mapX[eta] * mapY[xi];
      const slopeX = (relief[xi] * mapY[eta] - relief[eta] * mapY[xi]) / determinant;
      const slopeY = (relief[eta] * mapX[xi] - relief[xi] * mapX[eta]) / determinant;
      relief[xi] = slopeX;
      relief[eta] = slopeY;
    }
  }
  return { ground, triangles, relief, reliefSize: 3, inCell, lift };
}

/** Flat triangles with shared vertices, which take a fraction of the memory. */
function plainSheet(space: Space, floor: Floor): Sheet {
  const { x, y, triangles, valuesOf } = tessellationOf(space);
  const ground = new Float32Array(2 * x.length);
  for (let vertex = 0; vertex < x.length; vertex++) {
    ground[2 * vertex] = floor.toModelX(x[vertex]);
    ground[2 * vertex + 1] = floor.toModelY(y[vertex]);
  }
  const relief = new Float32Array(x.length);
  return {
    ground,
    triangles,
    relief,
    reliefSize: 1,
    lift: (levels) => relief.set(valuesOf(levels)),
  };
}

export function createSheet(space: Space, floor: Floor): Sheet {
  const isDetailed = space.mesh.cellCount <= MOST_DETAILED_CELLS;
  return isDetailed ? detailedSheet(space, floor) : plainSheet(space, floor);
}
