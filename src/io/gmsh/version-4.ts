import { LIMITS } from "../../core/limits.ts";
import { type Contents, elementType, readCorners, type SectionReader } from "./contents.ts";
import type { Cursor } from "./cursor.ts";

// An entity is a point, curve, surface or volume of the geometry. Nodes and elements come in one
// block for each entity, and it is the entities that belong to physical groups.

const DIMENSIONS = [0, 1, 2, 3];
const CURVE = 1;
const SURFACE = 2;

/** Tells version 4.0 from 4.1. */
type Minor = 0 | 1;

function readTag(cursor: Cursor, minor: Minor): number {
  return minor === 0 ? cursor.integer() : cursor.size();
}

/** The entity that a block belongs to. */
function readOwner(cursor: Cursor, minor: Minor): { dimension: number; entity: number } {
  const [first, second] = [cursor.integer(), cursor.integer()];
  return minor === 0 ? { entity: first, dimension: second } : { dimension: first, entity: second };
}

function readCount(cursor: Cursor, things: string, limit: number = LIMITS.nodes): number {
  return cursor.checkedCount(cursor.size(), things, limit);
}

function readIntegers(cursor: Cursor, things: string): number[] {
  return Array.from({ length: readCount(cursor, things) }, () => cursor.integer());
}

function groupsOfEntities(
  contents: Contents,
  dimension: number,
): Map<number, readonly number[]> | undefined {
  if (dimension === CURVE) return contents.groupsOfCurve;
  return dimension === SURFACE ? contents.groupsOfSurface : undefined;
}

function readEntities(
  cursor: Cursor,
  contents: Contents,
  minor: Minor,
  isPartitioned = false,
): void {
  const counts = DIMENSIONS.map(() => readCount(cursor, "entities"));
  for (const dimension of DIMENSIONS) {
    for (let entity = 0; entity < counts[dimension]; entity++) {
      const tag = cursor.integer();
      const parentDimension = isPartitioned ? readParent(cursor) : dimension;
      // In 4.1 a point has a position. All others have a box.
      cursor.skipReals(dimension === 0 && minor === 1 ? 3 : 6);
      // A minus sign only turns the entity round.
      const groups = readIntegers(cursor, "physical groups").map(Math.abs);
      if (dimension > 0) readIntegers(cursor, "bounding entities");
      if (parentDimension === dimension) groupsOfEntities(contents, dimension)?.set(tag, groups);
    }
  }
}

/** Returns the dimension of the entity that this one is a piece of. */
function readParent(cursor: Cursor): number {
  const [dimension] = [cursor.integer(), cursor.integer()];
  readIntegers(cursor, "partitions");
  return dimension;
}

function readPartitionedEntities(cursor: Cursor, contents: Contents, minor: Minor): void {
  readCount(cursor, "partitions");
  const ghostCount = readCount(cursor, "ghost entities");
  for (let i = 0; i < 2 * ghostCount; i++) cursor.integer();
  readEntities(cursor, contents, minor, true);
}

/** Reads a section's header and then its blocks. `readBlock` returns how many things it held. */
function readBlocks(
  cursor: Cursor,
  minor: Minor,
  things: string,
  limit: number,
  readBlock: (left: number) => number,
): void {
  const blockCount = readCount(cursor, "blocks");
  let left = readCount(cursor, things, limit);
  if (minor === 1) {
    // The least and the greatest tag.
    cursor.size();
    cursor.size();
  }
  for (let block = 0; block < blockCount; block++) left -= readBlock(left);
  if (left > 0) throw cursor.fault(`there are fewer ${things} than were announced`);
}

/** In 4.1 a block lists its tags first, and then their positions. In 4.0 they take turns. */
function readNodes(cursor: Cursor, contents: Contents, minor: Minor): void {
  readBlocks(cursor, minor, "nodes", contents.nodesLeft(), (left) => {
    const { dimension } = readOwner(cursor, minor);
    const isParametric = cursor.integer();
    const count = readCount(cursor, "nodes", left);
    const tags = minor === 1 ? Array.from({ length: count }, () => cursor.size()) : undefined;
    for (let node = 0; node < count; node++) {
      contents.readNode(cursor, tags ? tags[node] : cursor.integer());
      if (isParametric) cursor.skipReals(dimension);
    }
    return count;
  });
}

function readElements(cursor: Cursor, contents: Contents, minor: Minor): void {
  const nextTag = (): number => readTag(cursor, minor);
  readBlocks(cursor, minor, "elements", contents.elementsLeft(), (left) => {
    const { dimension, entity } = readOwner(cursor, minor);
    const type = elementType(cursor, cursor.integer());
    const count = readCount(cursor, "elements", left);
    const groups = groupsOfEntities(contents, dimension)?.get(entity);
    for (let element = 0; element < count; element++) {
      // The element's own tag is of no use.
      nextTag();
      contents.addElement(readCorners(type, nextTag), groups ?? []);
    }
    return count;
  });
}

/** The sections that hold the mesh. In a binary file the data start on the line after the heading. */
function sectionReaders(minor: Minor): ReadonlyMap<string, SectionReader> {
  const afterHeading =
    (read: typeof readNodes): SectionReader =>
    (cursor, contents) => {
      if (cursor.binary) cursor.nextLine();
      read(cursor, contents, minor);
    };
  return new Map([
    ["$Entities", afterHeading(readEntities)],
    ["$PartitionedEntities", afterHeading(readPartitionedEntities)],
    ["$Nodes", afterHeading(readNodes)],
    ["$Elements", afterHeading(readElements)],
  ]);
}

export const VERSION_4_0 = sectionReaders(0);
export const VERSION_4_1 = sectionReaders(1);
