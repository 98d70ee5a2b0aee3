import {
  type Contents,
  type ElementType,
  elementType,
  readCorners,
  type SectionReader,
} from "./contents.ts";
import type { Cursor } from "./cursor.ts";

const MAX_TAGS = 1000;

function readCountLine(cursor: Cursor, things: string, limit: number): number {
  const count = cursor.checkedCount(cursor.textNumber(), things, limit);
  if (cursor.binary) cursor.nextLine();
  return count;
}

/** Each node is its tag, x, y and z. A parametric one adds its curve or surface, and its place on that. */
function readNodes(cursor: Cursor, contents: Contents, isParametric = false): void {
  const count = readCountLine(cursor, "nodes", contents.nodesLeft());
  for (let node = 0; node < count; node++) {
    contents.readNode(cursor, cursor.integer());
    if (!isParametric) continue;
    const [dimension] = [cursor.integer(), cursor.integer()];
    if (dimension === 1 || dimension === 2) cursor.skipReals(dimension);
  }
}

/** Tags, then nodes. The first tag is the physical group, or 0 for none. */
function readElement(
  cursor: Cursor,
  contents: Contents,
  type: ElementType,
  tagCount: number,
): void {
  const groups: number[] = [];
  for (let index = 0; index < tagCount; index++) {
    const tag = Math.abs(cursor.integer());
    if (index === 0 && tag !== 0) groups.push(tag);
  }
  const corners = readCorners(type, () => cursor.integer());
  contents.addElement(corners, groups);
}

function readTagCount(cursor: Cursor): number {
  return cursor.checkedCount(cursor.integer(), "tags", MAX_TAGS);
}

/** In text each element states its type. In binary a run of elements shares one header. */
function readElements(cursor: Cursor, contents: Contents): void {
  let left = readCountLine(cursor, "elements", contents.elementsLeft());
  const skipElementNumber = (): void => void cursor.integer();
  while (left > 0) {
    if (!cursor.binary) skipElementNumber();
    const type = elementType(cursor, cursor.integer());
    const count = cursor.binary ? cursor.checkedCount(cursor.integer(), "elements", left) : 1;
    const tagCount = readTagCount(cursor);
    for (let element = 0; element < count; element++) {
      if (cursor.binary) skipElementNumber();
      readElement(cursor, contents, type, tagCount);
    }
    left -= count;
  }
}

/** The sections of MSH 2.2 that hold the mesh. */
export const VERSION_2: ReadonlyMap<string, SectionReader> = new Map<string, SectionReader>([
  ["$Nodes", readNodes],
  ["$ParametricNodes", (cursor, contents) => readNodes(cursor, contents, true)],
  ["$Elements", readElements],
]);
