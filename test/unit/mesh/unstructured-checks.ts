import type { Circle, Domain, Point, Polygon, Shape } from "../../../src/mesh/domain.ts";
import { CORNER_COUNT, type Mesh } from "../../../src/mesh/mesh.ts";
import { domainOutline } from "../../../src/mesh/outline/outline.ts";
import { domainSides, fractionAlongSide, pointOnSide } from "../../../src/mesh/sides.ts";

export function polygon(...points: Point[]): Polygon {
  return { name: "polygon", kind: "polygon", points };
}

export function box(left: number, bottom: number, right: number, top: number): Polygon {
  return polygon([left, bottom], [right, bottom], [right, top], [left, top]);
}

export function circle(x: number, y: number, radius: number): Circle {
  return { name: "circle", kind: "circle", center: [x, y], radius };
}

export function cut(shape: Shape): Shape {
  return { ...shape, subtract: true };
}

export function drawn(...shapes: Shape[]): Domain {
  return { kind: "shapes", shapes };
}

/** The area inside the outline, by Green's theorem; exact for arcs too. */
export function outlineArea(domain: Domain): number {
  const sides = domainSides(domain);
  const origin = pointOnSide(sides[0], 0);
  let area = 0;
  for (const { side: index, from, to, domainOnLeft } of domainOutline(domain)) {
    const side = sides[index];
    const angle = 2 * Math.PI * (to - from);
    const bulge = side.kind === "circle" ? (side.radius ** 2 * (angle - Math.sin(angle))) / 2 : 0;
    const fan = signedArea(origin, pointOnSide(side, from), pointOnSide(side, to));
    area += domainOnLeft ? fan + bulge : -(fan + bulge);
  }
  return area;
}

export function vertexPoint(mesh: Mesh, vertex: number): Point {
  return [mesh.coordinates[0][vertex], mesh.coordinates[1][vertex]];
}

export interface Corner {
  readonly cell: number;
  readonly vertex: number;
  readonly nextVertex: number;
  readonly degrees: number;
  /** Of the edge to the next vertex. */
  readonly length: number;
  readonly middle: Point;
}

export function cornersOf(mesh: Mesh): Corner[] {
  const count = CORNER_COUNT[mesh.cellShape];
  return Array.from(mesh.cellVertices, (vertex, slot) => {
    const cell = Math.floor(slot / count);
    const nextVertex = mesh.cellVertices[count * cell + ((slot + 1) % count)];
    const previousVertex = mesh.cellVertices[count * cell + ((slot + count - 1) % count)];
    const [x, y] = vertexPoint(mesh, vertex);
    const [ux, uy] = [mesh.coordinates[0][nextVertex] - x, mesh.coordinates[1][nextVertex] - y];
    const [vx, vy] = [
      mesh.coordinates[0][previousVertex] - x,
      mesh.coordinates[1][previousVertex] - y,
    ];
    const degrees = (Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy) * 180) / Math.PI;
    const middle: Point = [x + ux / 2, y + uy / 2];
    return { cell, vertex, nextVertex, degrees, length: Math.hypot(ux, uy), middle };
  });
}

/** The area of the cells, corrected by the slivers between boundary edges and their arcs. */
export function curvedArea(mesh: Mesh, domain: Domain): number {
  const sides = domainSides(domain);
  const count = CORNER_COUNT[mesh.cellShape];
  let area = 0;
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const corner = (i: number) => vertexPoint(mesh, mesh.cellVertices[count * cell + i]);
    for (let i = 2; i < count; i++) area += signedArea(corner(0), corner(i - 1), corner(i));
  }
  mesh.boundary.side.forEach((index, facet) => {
    const side = sides[index];
    if (side.kind !== "circle") return;
    const [a, b] = [0, 1].map((end) => vertexPoint(mesh, mesh.boundary.vertices[2 * facet + end]));
    const sine = (2 * signedArea(side.center, a, b)) / side.radius ** 2;
    area += (side.radius ** 2 * (Math.asin(sine) - sine)) / 2;
  });
  return area;
}

/** The promises of the mesher that this mesh breaks. `slack` is the error allowed in a position. */
export function meshFaults(mesh: Mesh, domain: Domain, slack = 1e-12): string[] {
  const faults = new Set<string>();
  const corners = cornersOf(mesh);
  const key = (a: number, b: number) => a * mesh.vertexCount + b;
  const cellOfEdge = new Map(corners.map((c) => [key(c.vertex, c.nextVertex), c.cell]));
  const unmatched = corners.filter((c) => !cellOfEdge.has(key(c.nextVertex, c.vertex)));
  if (cellOfEdge.size !== corners.length) faults.add("an edge is used twice in one direction");
  if (unmatched.length !== mesh.boundary.count) faults.add("the facets are not the free edges");
  if (new Set(mesh.cellVertices).size !== mesh.vertexCount) faults.add("a vertex is unused");
  if (!corners.every(({ degrees }) => degrees > 0)) faults.add("a cell is folded or not convex");

  const sides = domainSides(domain);
  let perimeter = 0;
  for (let facet = 0; facet < mesh.boundary.count; facet++) {
    const [a, b] = mesh.boundary.vertices.subarray(2 * facet, 2 * facet + 2);
    const isOriented = cellOfEdge.get(key(a, b)) === mesh.boundary.cell[facet];
    if (!isOriented || cellOfEdge.has(key(b, a))) faults.add("a facet is not its cell's free edge");
    const side = sides[mesh.boundary.side[facet]];
    for (const [x, y] of [vertexPoint(mesh, a), vertexPoint(mesh, b)]) {
      const [nearX, nearY] = pointOnSide(side, fractionAlongSide(side, x, y));
      if (Math.hypot(x - nearX, y - nearY) > slack) faults.add("a facet is off its side");
    }
    perimeter += Math.hypot(
      mesh.coordinates[0][b] - mesh.coordinates[0][a],
      mesh.coordinates[1][b] - mesh.coordinates[1][a],
    );
  }
  const areaError = Math.abs(curvedArea(mesh, domain) - outlineArea(domain));
  if (!(areaError <= slack * perimeter)) faults.add("the area is wrong");

  // A small angle is allowed only where it is a whole corner of the domain.
  const freeStarts = new Set(unmatched.map((c) => key(c.cell, c.vertex)));
  const freeEnds = new Set(unmatched.map((c) => key(c.cell, c.nextVertex)));
  const isWholeCorner = ({ cell, vertex }: Corner) =>
    freeStarts.has(key(cell, vertex)) && freeEnds.has(key(cell, vertex));
  const leastDegrees = mesh.cellShape === "triangle" ? 28 : 20;
  if (corners.some((corner) => corner.degrees < leastDegrees && !isWholeCorner(corner))) {
    faults.add("an angle is too small");
  }
  return [...faults];
}

function signedArea(a: Point, b: Point, c: Point): number {
  return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
}
