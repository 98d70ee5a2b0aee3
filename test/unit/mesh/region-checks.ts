import { drive } from "../../../src/core/drive.ts";
import { CORNER_COUNT } from "../../../src/mesh/mesh.ts";
import { domainSides, fractionAlongSide, pointOnSide } from "../../../src/mesh/sides.ts";
import { unstructuredMesh } from "../../../src/mesh/unstructured/unstructured-mesh.ts";
import {
  box,
  circle,
  cornersOf,
  cut,
  drawn,
  meshFaults,
  outlineArea,
  polygon,
  vertexPoint,
} from "./unstructured-checks.ts";

export function region(name, shape) {
  return { ...shape, name, region: true };
}

export function meshOf(domain, size, shape = "triangle", grading = []) {
  const options = { shape, size: () => size, grading, marks: [], maxVertices: 200_000 };
  return drive(unstructuredMesh(domain, options));
}

/** A plate with a hole and up to five regions. With even seeds all snaps to a lattice, and much touches. */
export function randomDrawing(seed) {
  let state = seed * 7919;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const between = (low, high) => {
    const value = low + (high - low) * random();
    return seed % 2 === 0 ? Math.round(10 * value) / 10 : value;
  };
  function anyShape(reach) {
    const [x, y] = [between(0, 1), between(0, 1)];
    const span = () => between(0.1, reach);
    const choice = random();
    if (choice < 1 / 3) return circle(x, y, span());
    if (choice < 2 / 3) return box(x - span(), y - span(), x + span(), y + span());
    return polygon([x - span(), y], [x + span(), y - span()], [x + span(), y + span()]);
  }
  const regions = Array.from({ length: 1 + (seed % 5) }, (_, i) => region(`r${i}`, anyShape(0.5)));
  return drawn(box(0, 0, 1, 1), ...regions, cut(anyShape(0.2)));
}

function cross([ax, ay], [bx, by], [cx, cy]) {
  return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
}

/** By name: the area of the region's cells, with the slivers between their edges and arcs. */
export function regionAreas(mesh, domain) {
  const sides = domainSides(domain);
  const count = CORNER_COUNT[mesh.cellShape];
  const areas = Object.fromEntries(mesh.regionNames.flat().map((name) => [name, 0]));
  const add = (cell, area) => {
    for (const name of mesh.regionNames[mesh.cellRegion[cell]]) areas[name] += area;
  };
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const corner = (i) => vertexPoint(mesh, mesh.cellVertices[count * cell + i]);
    for (let i = 2; i < count; i++) add(cell, cross(corner(0), corner(i - 1), corner(i)) / 2);
  }
  const counted = new Set();
  for (const { side: tags, vertices, cell } of [mesh.boundary, mesh.lines]) {
    tags.forEach((tag, edge) => {
      const { kind, center, radius } = sides[tag];
      const ends = [vertices[2 * edge], vertices[2 * edge + 1]];
      if (kind !== "circle" || counted.has(ends.join())) return;
      counted.add(ends.join());
      const sine = cross(center, ...ends.map((end) => vertexPoint(mesh, end))) / radius ** 2;
      add(cell[edge], (radius ** 2 * (Math.asin(sine) - sine)) / 2);
    });
  }
  return areas;
}

/** The promises about regions that this mesh breaks. */
export function regionFaults(mesh, domain, size) {
  const faults = new Set(meshFaults(mesh, domain, 1e-9));
  // Where outlines cross, they set the angles themselves.
  faults.delete("an angle is too small");
  const corners = cornersOf(mesh);
  if (corners.some(({ length }) => length > 2.1 * size)) faults.add("an edge is too long");

  // A region's area is what the domain would lose if the region were a hole. An island far
  // away keeps something left.
  const solid = [box(20, 0, 21, 1), ...domain.shapes.filter((shape) => !shape.region)];
  const areas = regionAreas(mesh, domain);
  for (const { region: isRegion, ...shape } of domain.shapes) {
    if (!isRegion) continue;
    const lost = outlineArea(drawn(...solid)) - outlineArea(drawn(...solid, cut(shape)));
    if (!(Math.abs(areas[shape.name] - lost) < 1e-8)) faults.add(`${shape.name} has a wrong area`);
  }

  const sides = domainSides(domain);
  const cellOfEdge = new Map(corners.map((c) => [`${c.vertex} ${c.nextVertex}`, c.cell]));
  const onLines = new Set();
  mesh.lines.side.forEach((tag, edge) => {
    const ends = [...mesh.lines.vertices.subarray(2 * edge, 2 * edge + 2)];
    onLines.add(ends.join(" "));
    if (cellOfEdge.get(ends.join(" ")) !== mesh.lines.cell[edge])
      faults.add("a line has a wrong cell");
    for (const [x, y] of ends.map((end) => vertexPoint(mesh, end))) {
      const [nearX, nearY] = pointOnSide(sides[tag], fractionAlongSide(sides[tag], x, y));
      if (Math.hypot(x - nearX, y - nearY) > 1e-9) faults.add("a line is off its side");
    }
  });
  for (const { cell, vertex, nextVertex } of corners) {
    const neighbor = cellOfEdge.get(`${nextVertex} ${vertex}`) ?? cell;
    const isInterface = mesh.cellRegion[neighbor] !== mesh.cellRegion[cell];
    if (isInterface && !onLines.has(`${vertex} ${nextVertex}`))
      faults.add("an interface is no line");
  }
  return [...faults];
}
