import { cutAt, PLANE_LEVELS } from "../../../src/flow/levels.ts";
import type { Mesh } from "../../../src/mesh/mesh.ts";
import type { Frame } from "../../../src/problem/frame.ts";
import type { Axis, Vector } from "./volume.ts";

/** Triangles in space, with a field's value at each of their points. */
export interface Patch {
  readonly points: readonly Vector[];
  readonly values: ArrayLike<number>;
  readonly triangles: ArrayLike<number>;
}

/** The point that lies the given share of the way along an edge of the plane mesh. */
interface Crossing {
  readonly from: number;
  readonly to: number;
  readonly share: number;
}

function valueAt({ from, to, share }: Crossing, nodal: ArrayLike<number>, base = 0): number {
  return (1 - share) * nodal[base + from] + share * nodal[base + to];
}

/** Tests edges against the line on which x or y is `at`. */
function crossingTest(mesh: Mesh, axis: 0 | 1, at: number) {
  const along = axis === 0 ? mesh.coordinates[0] : mesh.coordinates[1];
  // A vertex on the line counts as beyond it, unless no vertex would then be short of it.
  const isFirstLine = along.every((place) => place >= at);
  const isBeyond = (vertex: number): boolean =>
    isFirstLine ? along[vertex] > at : along[vertex] >= at;
  return (from: number, to: number): Crossing[] =>
    isBeyond(from) === isBeyond(to)
      ? []
      : [{ from, to, share: (at - along[from]) / (along[to] - along[from]) }];
}

/** The two ends of the line's piece in each triangle that it crosses. */
function crossingsOf(mesh: Mesh, axis: 0 | 1, at: number): Crossing[] {
  const test = crossingTest(mesh, axis, at);
  const crossings: Crossing[] = [];
  for (let first = 0; first < mesh.cellVertices.length; first += 3) {
    const [a, b, c] = mesh.cellVertices.subarray(first, first + 3);
    crossings.push(...test(a, b), ...test(b, c), ...test(c, a));
  }
  return crossings;
}

/** A slice at one x or y: each piece of its line in the plane, drawn out through the levels. */
function sliceAlongDepth(
  { space, levels = PLANE_LEVELS }: Frame,
  nodal: Float64Array,
  axis: 0 | 1,
  at: number,
): Patch {
  const crossings = crossingsOf(space.mesh, axis, at);
  const points: Vector[] = [];
  const values: number[] = [];
  const triangles: number[] = [];
  levels.forEach((z, level) => {
    for (const crossing of crossings) {
      points.push([
        valueAt(crossing, space.coordinates[0]),
        valueAt(crossing, space.coordinates[1]),
        z,
      ]);
      values.push(valueAt(crossing, nodal, level * space.nodeCount));
    }
    for (let end = 0; level > 0 && end < crossings.length; end += 2) {
      const near = level * crossings.length + end;
      const far = near - crossings.length;
      triangles.push(far, far + 1, near + 1, far, near + 1, near);
    }
  });
  return { points, values, triangles };
}

/** The field on the plane where one coordinate is `at`. Holes in the domain stay open. */
export function sliceOf(frame: Frame, nodal: Float64Array, axis: Axis, at: number): Patch {
  if (axis !== 2) return sliceAlongDepth(frame, nodal, axis, at);
  const { cellVertices } = frame.space.mesh;
  const [x, y] = frame.space.mesh.coordinates;
  return {
    points: Array.from(x, (atX, vertex): Vector => [atX, y[vertex], at]),
    values: cutAt(frame, nodal, at),
    triangles: cellVertices,
  };
}

/** The plane mesh's boundary at one z, edge by edge. */
export function outlineAt({ coordinates: [x, y], boundary }: Mesh, z: number): Vector[][] {
  return Array.from({ length: boundary.count }, (_, edge) =>
    Array.from(boundary.vertices.subarray(2 * edge, 2 * edge + 2), (end): Vector => [
      x[end],
      y[end],
      z,
    ]),
  );
}

/** The edges of that slice. */
export function rimOf(
  { space: { mesh }, levels = PLANE_LEVELS }: Frame,
  axis: Axis,
  at: number,
): Vector[][] {
  if (axis === 2) return outlineAt(mesh, at);
  const [back, front] = [levels[0], levels[levels.length - 1]];
  const test = crossingTest(mesh, axis, at);
  const { count, vertices } = mesh.boundary;
  const ends = Array.from({ length: count }, (_, i) => test(vertices[2 * i], vertices[2 * i + 1]))
    .flat()
    .map((crossing) => [
      valueAt(crossing, mesh.coordinates[0]),
      valueAt(crossing, mesh.coordinates[1]),
    ])
    .sort((a, b) => a[1 - axis] - b[1 - axis]);
  // The line enters the fluid and leaves it in turn.
  return ends.flatMap(([x, y], i): Vector[][] => {
    const [otherX, otherY] = ends[i % 2 === 0 ? i + 1 : i - 1];
    const z = i % 2 === 0 ? back : front;
    return [
      [
        [x, y, back],
        [x, y, front],
      ],
      [
        [x, y, z],
        [otherX, otherY, z],
      ],
    ];
  });
}
