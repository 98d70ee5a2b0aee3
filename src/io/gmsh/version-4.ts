import { LIMITS } from "../../core/limits.ts";
import { type Contents, elementType, readCorners, type SectionReader } from "./contents.ts";
import type { Cursor } from "./cursor.ts";

// An entity is a point, curve, surface or volume of the geometry. Nodes and elements come in one
// block for each entity, and it is the entities that belong to physical groups.

const DIMENSIONS = [0, 1, 2, 3];
const CURVE = 1;

function readCount(cursor: Cursor, things: string, limit: number = LIMITS.nodes): number {
  return cursor.checkedCount(cursor.size(), things, limit);
}

function readIntegers(cursor: Cursor, things: string): number[] {
  return Array.from({ length: readCount(cursor, things) }, () => cursor.integer());
}

function readEntityLists(cursor: Cursor, contents: Contents, isPartitioned: boolean): void {
  const counts = DIMENSIONS.map(() => readCount(cursor, "entities"));
  for (const dimension of DIMENSIONS) {
    for (let entity = 0; entity < counts[dimension]; entity++) {
      const tag = cursor.integer();
      const parentDimension = isPartitioned ? readParent(cursor) : dimension;
      // A point has a position, and the others a box.
      cursor.skipReals(dimension === 0 ? 3 : 6);
      // A minus sign only turns the entity round.
      const groups = readIntegers(cursor, "physical groups").map(Math.abs);
      if (dimension > 0) readIntegers(cursor, "bounding entities");
      if (dimension === CURVE && parentDimension === CURVE) contents.groupsOfCurve.set(tag, groups);
    }
  }
}

/** Returns the dimension of the entity that this one is a piece of. */
function readParent(cursor: Cursor): number {
  const [dimension] = [cursor.integer(), cursor.integer()];
  readIntegers(cursor, "partitions");
  return dimension;
}

function readEntities(cursor: Cursor, contents: Contents): void {
  readEntityLists(cursor, contents, false);
}

function readPartitionedEntities(cursor: Cursor, contents: Contents): void {
  readCount(cursor, "partitions");
  const ghostCount = readCount(cursor, "ghost entities");
  for (let i = 0; i < 2 * ghostCount; i++) cursor.integer();
  readEntityLists(cursor, contents, true);
}

/** Reads a section's header and then its blocks. `readBlock` returns how many things it held. */
function readBlocks(
  cursor: Cursor,
  things: string,
  limit: number,
  readBlock: (left: number) => number,
): void {
  const blockCount = readCount(cursor, "blocks");
  let left = readCount(cursor, things, limit);
  // The least and the greatest tag.
  cursor.size();
  cursor.size();
  for (let block = 0; block < blockCount; block++) left -= readBlock(left);
  if (left > 0) throw cursor.fault(`there are fewer ${things} than were announced`);
}

/** A block lists its tags first, and then their positions. */
function readNodes(cursor: Cursor, contents: Contents): void {
  readBlocks(cursor, "nodes", contents.roomForNodes(), (left) => {
    const [dimension, , isParametric] = [cursor.integer(), cursor.integer(), cursor.integer()];
    const tags = Array.from({ length: readCount(cursor, "nodes", left) }, () => cursor.size());
    for (const tag of tags) {
      contents.readNode(cursor, tag);
      if (isParametric) cursor.skipReals(dimension);
    }
    return tags.length;
  });
}

function readElements(cursor: Cursor, contents: Contents): void {
  const readTag = (): number => cursor.size();
  readBlocks(cursor, "elements", contents.roomForElements(), (left) => {
    const [dimension, entity] = [cursor.integer(), cursor.integer()];
    const type = elementType(cursor, cursor.integer());
    const count = readCount(cursor, "elements", left);
    const groups = dimension === CURVE ? contents.groupsOfCurve.get(entity) : undefined;
    for (let element = 0; element < count; element++) {
      // The element's own tag is of no use.
      readTag();
      contents.addElement(readCorners(type, readTag), groups ?? []);
    }
    return count;
  });
}

/** In a binary file the data start on the line after the heading. */
function afterHeading(read: SectionReader): SectionReader {
  return (cursor, contents) => {
    if (cursor.binary) cursor.nextLine();
    read(cursor, contents);
  };
}

/** The sections of MSH 4.1 that hold the mesh. */
export const VERSION_4: ReadonlyMap<string, SectionReader> = new Map([
  ["$Entities", afterHeading(readEntities)],
  ["$PartitionedEntities", afterHeading(readPartitionedEntities)],
  ["$Nodes", afterHeading(readNodes)],
  ["$Elements", afterHeading(readElements)],
]);
