import { length } from "../core/vectors.ts";
import { edgeNormal } from "../mesh/boundary-edges.ts";
import type { Point } from "../mesh/domain.ts";
import type { Mesh } from "../mesh/mesh.ts";

/** The cosine of the turn, 50°, beyond which two walls enclose a corner that holds the fluid. */
const CORNER = 0.64;
/** The cosine of the turn, 135°, beyond which a solid ends in a sharp edge that holds nothing. */
const SHARP_EDGE = -0.7;
/** The cosine of a turn so slight that it may be rounding. */
const STRAIGHT = 1 - 1e-10;

/** A slip wall at one vertex. */
export interface Slip {
  /** The unit vectors along which it stops the fluid. */
  readonly normals: readonly Point[];
  /** Whether the fluid glides around a bend there. */
  readonly isCurved: boolean;
}

function slipBetween(arriving: Point = [0, 0], leaving: Point = [0, 0]): Slip {
  const [ax, ay] = arriving;
  const [lx, ly] = leaving;
  const cosine = (ax * lx + ay * ly) / (length(ax, ay) * length(lx, ly));
  const turnsLeft = ax * ly - ay * lx > 0;
  if (turnsLeft && cosine < CORNER) {
    const normals: Point[] = [
      [1, 0],
      [0, 1],
    ];
    return { normals, isCurved: false };
  }
  if (!turnsLeft && cosine < SHARP_EDGE) return { normals: [], isCurved: false };
  // The sum is the nodal value of G·1, so that no mass passes the wall.
  const size = length(ax + lx, ay + ly);
  return { normals: [[(ax + lx) / size, (ay + ly) / size]], isCurved: cosine < STRAIGHT };
}

/** The slip wall at each vertex of the given edges. */
export function slipNormals(mesh: Mesh, edges: readonly number[]): Map<number, Slip> {
  const { vertices } = mesh.boundary;
  const leaving = new Map(edges.map((edge) => [vertices[2 * edge], edgeNormal(mesh, edge)]));
  const arriving = new Map(edges.map((edge) => [vertices[2 * edge + 1], edgeNormal(mesh, edge)]));
  const slips = new Map<number, Slip>();
  for (const vertex of [...leaving.keys(), ...arriving.keys()]) {
    slips.set(vertex, slipBetween(arriving.get(vertex), leaving.get(vertex)));
  }
  return slips;
}
