import { cutAt } from "../../../src/flow/levels.ts";
import type { Mesh } from "../../../src/mesh/mesh.ts";
import type { Frame } from "../../../src/problem/frame.ts";
import { outlineAt, type Patch } from "./slices.ts";
import { shifted } from "./trace.ts";
import { spanOf, type Vector, type Volume } from "./volume.ts";

/** The boundary has a corner where it turns by more than the angle with this cosine. */
const CORNER_COSINE = 0.85;
/** Shares of the depth, and of the cross-section's shorter edge. */
const ARROW_DEPTHS = [0.1, 0.32];
const ARROW_LENGTH = 0.36;

function endsOf({ boundary }: Mesh, edge: number): Int32Array {
  return boundary.vertices.subarray(2 * edge, 2 * edge + 2);
}

function directionOf(mesh: Mesh, edge: number): [number, number] {
  const [from, to] = endsOf(mesh, edge);
  const [dx, dy] = [
    mesh.coordinates[0][to] - mesh.coordinates[0][from],
    mesh.coordinates[1][to] - mesh.coordinates[1][from],
  ];
  return [dx / Math.hypot(dx, dy), dy / Math.hypot(dx, dy)];
}

/** The outline of some boundary edges, drawn out along z: at both ends, and along each corner. */
export function frameOf(mesh: Mesh, edges: readonly number[], { ranges }: Volume): Vector[][] {
  const leaving = new Map(edges.map((edge) => [endsOf(mesh, edge)[0], edge]));
  const arriving = new Map(edges.map((edge) => [endsOf(mesh, edge)[1], edge]));
  const corners = [...new Set([...leaving.keys(), ...arriving.keys()])].filter((vertex) => {
    const [before, after] = [arriving.get(vertex), leaving.get(vertex)];
    if (before === undefined || after === undefined) return true;
    const [a, b] = [directionOf(mesh, before), directionOf(mesh, after)];
    return a[0] * b[0] + a[1] * b[1] < CORNER_COSINE;
  });
  const outlines = ranges[2].map((z) => outlineAt(mesh, z));
  return [
    ...outlines.flatMap((outline) => edges.map((edge) => outline[edge])),
    ...corners.map((vertex) =>
      ranges[2].map((z): Vector => [mesh.coordinates[0][vertex], mesh.coordinates[1][vertex], z]),
    ),
  ];
}

/** The faces that stand on some boundary edges. Their values say how well light from above falls on them. */
export function facesOn(mesh: Mesh, edges: readonly number[], { ranges }: Volume): Patch {
  const [back, front] = ranges[2].map((z) => outlineAt(mesh, z));
  return {
    points: edges.flatMap((edge) => [...back[edge], ...front[edge]]),
    values: edges.flatMap((edge) =>
      new Array<number>(4).fill((1 + directionOf(mesh, edge)[0]) / 2),
    ),
    triangles: edges.flatMap((_, i) => [0, 1, 3, 0, 3, 2].map((corner) => 4 * i + corner)),
  };
}

/** Whether an edge lies within the box, as an obstacle's does, and not on one of its faces. */
export function isInner(mesh: Mesh, edge: number, { ranges }: Volume): boolean {
  const ends = endsOf(mesh, edge);
  const liesAt = (along: Float64Array, at: number): boolean =>
    ends.every((end) => along[end] === at);
  return ![mesh.coordinates[0], mesh.coordinates[1]].some((along, axis) =>
    ranges[axis].some((at) => liesAt(along, at)),
  );
}

/** The tail and the tip of arrows that show how each side with some of these edges moves. */
export function arrowsOn(frame: Frame, edges: readonly number[], { ranges }: Volume): Vector[][] {
  const { vx, vy, vz } = frame.fields;
  const { mesh } = frame.space;
  const { side } = mesh.boundary;
  const longest = ARROW_LENGTH * Math.min(spanOf(ranges[0]), spanOf(ranges[1]));
  const middleZ = ranges[2][0] + spanOf(ranges[2]) / 2;
  const velocity = [vx, vy, vz].map((nodal) => cutAt(frame, nodal, middleZ));
  return [...new Set(edges.map((edge) => side[edge]))].flatMap((one) => {
    const vertices = edges
      .filter((edge) => side[edge] === one)
      .map((edge) => endsOf(mesh, edge)[0]);
    vertices.sort(
      (a, b) =>
        mesh.coordinates[0][a] - mesh.coordinates[0][b] ||
        mesh.coordinates[1][a] - mesh.coordinates[1][b],
    );
    const [first, middle] = [vertices[0], vertices[Math.floor(vertices.length / 2)]];
    const [u, v, w] = velocity.map((component) => component[middle]);
    const speed = Math.hypot(u, v, w);
    if (speed === 0) return [];
    const reach = Math.hypot(
      mesh.coordinates[0][middle] - mesh.coordinates[0][first],
      mesh.coordinates[1][middle] - mesh.coordinates[1][first],
    );
    const half = Math.min(longest / 2, reach) / speed;
    return ARROW_DEPTHS.map((share) => {
      const at: Vector = [
        mesh.coordinates[0][middle],
        mesh.coordinates[1][middle],
        ranges[2][0] + share * spanOf(ranges[2]),
      ];
      return [shifted(at, [u, v, w], -half), shifted(at, [u, v, w], half)];
    });
  });
}
