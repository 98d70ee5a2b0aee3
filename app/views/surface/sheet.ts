import { clamp } from "../../../src/core/vectors.ts";
import type { Space } from "../../../src/fem/space.ts";
import { latticeOf, samplerOf } from "../lattice.ts";
import type { Plot } from "../plot.ts";
import { tessellationOf } from "../tessellation.ts";
import { type Floor, floorOf, levelsOf } from "./model.ts";
import type { Projection } from "./projection.ts";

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
const MAX_DETAILED_CELLS = 70_000;
/** Curved cells are cut into pieces of about this size, unless there would be too many. */
const PIXELS_PER_PIECE = 6;
const MAX_PIECES = 20_000;
const FINEST_DIVISION = 8;

/** The pieces into which each edge of a cell is cut: more as the cells grow on the screen. */
function divisionsOf({ mesh, degree }: Space, floor: Floor, pixelsPerDiagonal: number): number {
  const isFlat = mesh.cellShape === "triangle" && degree === 1;
  if (isFlat) return 1;
  const cellArea = (4 * floor.halfWidth * floor.halfDepth) / mesh.cellCount;
  const visible = Math.round((degree * pixelsPerDiagonal * Math.sqrt(cellArea)) / PIXELS_PER_PIECE);
  const affordable = Math.floor(Math.sqrt(MAX_PIECES / mesh.cellCount));
  return clamp(Math.min(visible, affordable), degree, Math.max(FINEST_DIVISION, 4 * degree));
}

/**
 * Gives each cell vertices of its own, with the function's exact gradient. The light then varies
 * smoothly within a cell and jumps between cells, just as the gradient does.
 */
function detailedSheet(space: Space, floor: Floor, divisions: number): Sheet {
  const { mesh } = space;
  const lattice = latticeOf(space, divisions);
  const { points, triangles: corners } = lattice;
  const vertexCount = mesh.cellCount * points.length;
  const interpolate = samplerOf(space, lattice);
  const mapX = new Float32Array(3 * vertexCount);
  const mapY = new Float32Array(3 * vertexCount);
  interpolate(space.coordinates[0].map(floor.toModelX), mapX);
  interpolate(space.coordinates[1].map(floor.toModelY), mapY);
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

const sheets = new WeakMap<Space, { sheet: Sheet; divisions: number; levels: Float64Array }>();

/** The plot's triangles, raised to its values. New values alone leave the triangles as they are. */
export function sheetOf(plot: Plot, projection: Projection): Sheet {
  const { space } = plot;
  const floor = floorOf(plot.box);
  const divisions = divisionsOf(space, floor, projection.scale);
  const levels = levelsOf(plot);
  const build = space.mesh.cellCount <= MAX_DETAILED_CELLS ? detailedSheet : plainSheet;
  const known = sheets.get(space);
  const sheet = known?.divisions === divisions ? known.sheet : build(space, floor, divisions);
  if (sheet !== known?.sheet || levels !== known.levels) sheet.lift(levels);
  sheets.set(space, { sheet, divisions, levels });
  return sheet;
}
