import { LIMITS } from "../../core/limits.ts";
import type { Cursor } from "./cursor.ts";

/** A plane mesh has about two triangles for each node, and version 2.2 may list each of them again. */
const MAX_ELEMENTS = 2 * LIMITS.nodes;

export interface ElementType {
  /** 1 for a point, 2 for a line, 3 for a triangle and 4 for a quadrilateral. */
  readonly cornerCount: number;
  /** The corners come first. */
  readonly nodeCount: number;
}

/** For each number of corners: Gmsh's type numbers, with the nodes of each. */
const NODES_OF_TYPE: Readonly<Record<number, Readonly<Record<number, number>>>> = {
  1: { 15: 1 },
  2: { 1: 2, 8: 3, 26: 4, 27: 5, 28: 6 },
  3: { 2: 3, 9: 6, 20: 9, 21: 10, 22: 12, 23: 15, 24: 15, 25: 21 },
  4: { 3: 4, 10: 9, 16: 8, 36: 16, 37: 25, 38: 36, 39: 12, 40: 16, 41: 20 },
};

const SOLID_TYPES = [4, 5, 6, 7, 11, 12, 13, 14, 17, 18, 19, 29, 30, 31, 92, 93];

export function elementType(cursor: Cursor, type: number): ElementType {
  for (let cornerCount = 1; cornerCount <= 4; cornerCount++) {
    const nodeCount = NODES_OF_TYPE[cornerCount][type];
    if (nodeCount) return { cornerCount, nodeCount };
  }
  if (SOLID_TYPES.includes(type)) {
    throw cursor.fault(
      "the mesh has three-dimensional cells",
      "mesh a plane surface, with gmsh -2",
    );
  }
  throw cursor.fault(`elements of type ${type} are not known`, "mesh with first or second order");
}

/** Reads the tags of an element's nodes, and returns those of its corners. */
export function readCorners(type: ElementType, readTag: () => number): number[] {
  const corners: number[] = [];
  for (let node = 0; node < type.nodeCount; node++) {
    const tag = readTag();
    if (node < type.cornerCount) corners.push(tag);
  }
  return corners;
}

export interface Line {
  /** The tags of its two ends. */
  readonly ends: readonly number[];
  /** The numbers of its physical groups. */
  readonly groups: readonly number[];
}

/** What is kept of a file. Its lists grow as they are read, never by a declared count. */
export class Contents {
  readonly x: number[] = [];
  readonly y: number[] = [];
  readonly z: number[] = [];
  readonly nodeOfTag = new Map<number, number>();
  /** The tags of the corners of each triangle and quadrilateral. */
  readonly cells: number[][] = [];
  /** The physical groups of each of them. */
  readonly cellGroups: (readonly number[])[] = [];
  readonly lines: Line[] = [];
  /** The names of the physical groups of lines. */
  readonly groupNames = new Map<number, string>();
  readonly surfaceGroupNames = new Map<number, string>();
  /** In version 4, the physical groups of each curve and each surface of the geometry. */
  readonly groupsOfCurve = new Map<number, readonly number[]>();
  readonly groupsOfSurface = new Map<number, readonly number[]>();

  readNode(cursor: Cursor, tag: number): void {
    this.addNode(cursor, tag, [cursor.real(), cursor.real(), cursor.real()]);
  }

  addNode(cursor: Cursor, tag: number, [x, y, z]: readonly number[]): void {
    if (!Number.isFinite(x + y + z)) throw cursor.fault(`node ${tag} has no finite position`);
    if (this.nodeOfTag.has(tag)) throw cursor.fault(`node ${tag} is given twice`);
    this.nodeOfTag.set(tag, this.x.length);
    // Adding zero turns −0, which JSON cannot hold, into 0.
    this.x.push(x + 0);
    this.y.push(y + 0);
    this.z.push(z + 0);
  }

  addElement(corners: number[], groups: readonly number[]): void {
    if (corners.length === 2) this.lines.push({ ends: corners, groups });
    if (corners.length <= 2) return;
    this.cells.push(corners);
    this.cellGroups.push(groups);
  }

  /** A file may have several sections of nodes or elements, and the limits hold for all together. */
  nodesLeft(): number {
    return LIMITS.nodes - this.x.length;
  }

  elementsLeft(): number {
    return MAX_ELEMENTS - this.cells.length - this.lines.length;
  }
}

export type SectionReader = (cursor: Cursor, contents: Contents) => void;
