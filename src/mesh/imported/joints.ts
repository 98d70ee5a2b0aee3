import { DisjointSets } from "../../core/disjoint-sets.ts";
import { formatPoint } from "../../core/format.ts";
import type { Steps } from "../../core/steps.ts";
import type { ImportedDomain, Point } from "../domain.ts";
import { CORNER_COUNT, type Mesh } from "../mesh.ts";
import { JOIN_SURFACES } from "./cells.ts";
import { type Contact, findContacts } from "./contacts.ts";
import { groupsOfSide } from "./named-sides.ts";

/** A place where surfaces were meshed apart. */
export interface BadJoint {
  readonly warning: string;
  readonly point: Point;
}

/** For each side, a number that is the same for sides whose cells are linked across edges. */
function partOfSides(mesh: Mesh): Map<number, number> {
  const { cellVertices, vertexCount, boundary } = mesh;
  const corners = CORNER_COUNT[mesh.cellShape];
  const parts = new DisjointSets(mesh.cellCount);
  const cellOfLoneEdge = new Map<number, number>();
  cellVertices.forEach((from, place) => {
    const cell = Math.floor(place / corners);
    const to = cellVertices[cell * corners + ((place + 1) % corners)];
    const twin = to * vertexCount + from;
    const neighbor = cellOfLoneEdge.get(twin);
    if (neighbor === undefined) cellOfLoneEdge.set(from * vertexCount + to, cell);
    else parts.join(cell, neighbor);
    cellOfLoneEdge.delete(twin);
  });
  return new Map(Array.from(boundary.side, (side, i) => [side, parts.find(boundary.cell[i])]));
}

/** A slit is meant if it has a group to itself, as a crack or a thin baffle has. */
function unmeantSlits({ sides }: ImportedDomain, slits: readonly Contact[]): Contact[] {
  const faces = new Set(slits.flatMap((slit) => slit.sides));
  const elsewhere = new Set(
    sides.filter(({ inner }, side) => !inner && !faces.has(side)).flatMap(groupsOfSide),
  );
  const isNamed = (side: number): boolean =>
    groupsOfSide(sides[side]).some((group) => !elsewhere.has(group));
  return slits.filter((slit) => !slit.sides.some(isNamed));
}

function jointAmong(points: readonly Point[], describe: (place: string) => string): BadJoint[] {
  if (points.length === 0) return [];
  // The first edges lie along one side, and a quarter of all is the middle of one of two faces.
  const point = points[Math.floor(points.length / 4)];
  return [{ warning: describe(formatPoint(...point)), point }];
}

/** Where the surfaces of an imported mesh overlap, or touch without sharing their nodes. */
export function* findBadJoints(domain: ImportedDomain, mesh: Mesh): Steps<BadJoint[]> {
  const { overlaps, contacts } = yield* findContacts(domain.sides);
  if (overlaps.length > 0) {
    return jointAmong(
      overlaps,
      (place) =>
        `Two surfaces of the mesh overlap at ${place}, and each is solved as if the other were not there. For a hole, cut one out of the other in Gmsh, with BooleanDifference or a second loop in its Plane Surface. To join them, ${JOIN_SURFACES}.`,
    );
  }
  if (contacts.length === 0) return [];
  const partOf = partOfSides(mesh);
  // Within one part, a narrow gap is a thin body or a cusp.
  const unjoined = contacts.filter(
    ({ sides: [a, b], fit }) => fit === "unmatched" || partOf.get(a) !== partOf.get(b),
  );
  const pointsOf = (found: readonly Contact[]): Point[] => found.map(({ point }) => point);
  if (unjoined.length > 0) {
    return jointAmong(
      pointsOf(unjoined),
      (place) =>
        `Two surfaces of the mesh touch at ${place} without sharing their nodes, so nothing passes between them. To join them in Gmsh, ${JOIN_SURFACES}.`,
    );
  }
  const slits = contacts.filter(({ fit }) => fit === "matched");
  return jointAmong(
    pointsOf(unmeantSlits(domain, slits)),
    (place) =>
      `The mesh has a slit at ${place}, where cells touch without sharing their nodes. If that is meant, give it a physical group of its own in Gmsh. If not, ${JOIN_SURFACES}.`,
  );
}
