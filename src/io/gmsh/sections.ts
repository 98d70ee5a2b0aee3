import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import { encodingOf, startsLikeFreeFem } from "../../core/text-encoding.ts";
import { Contents, type SectionReader } from "./contents.ts";
import { Cursor, printable } from "./cursor.ts";
import { readFreeFem } from "./freefem.ts";
import { VERSION_2 } from "./version-2.ts";
import { VERSION_4_0, VERSION_4_1 } from "./version-4.ts";

const UTF8_MARK = [0xef, 0xbb, 0xbf];
/** Short enough to take the number that tells a group's sides apart. */
const LONGEST_NAME = 90;
/** How the binary number 1 reads when its bytes are in the other order. */
const SWAPPED_ONE = 0x01000000;

function asUtf8(bytes: Uint8Array): Uint8Array {
  const encoding = encodingOf(bytes);
  if (encoding !== "utf-8")
    return new TextEncoder().encode(new TextDecoder(encoding).decode(bytes));
  const hasMark = UTF8_MARK.every((byte, index) => bytes[index] === byte);
  return hasMark ? bytes.subarray(UTF8_MARK.length) : bytes;
}

/** Returns the readers for the file's version, and prepares the cursor for binary data. */
function readFormat(cursor: Cursor): ReadonlyMap<string, SectionReader> {
  const [version, isBinary, dataSize] = [cursor.real(), cursor.integer(), cursor.integer()];
  const isVersion2 = Math.floor(version) === 2;
  if (!isVersion2 && version !== 4 && version !== 4.1) {
    const mend = "export it as version 4.1 or 2.2, for example with gmsh -format msh41";
    throw cursor.fault(`the format has version ${version}`, mend);
  }
  if (isBinary) {
    if (dataSize !== 8 && (dataSize !== 4 || isVersion2)) {
      throw cursor.fault(`numbers are said to have ${dataSize} bytes`, "export the mesh as text");
    }
    cursor.nextLine();
    cursor.binary = { isLittleEndian: true, sizeBytes: dataSize };
    const one = cursor.integer();
    if (one !== 1 && one !== SWAPPED_ONE) throw cursor.fault("the mark of byte order is damaged");
    cursor.binary = { isLittleEndian: one === 1, sizeBytes: dataSize };
  }
  if (isVersion2) return VERSION_2;
  return version === 4 ? VERSION_4_0 : VERSION_4_1;
}

/** A mesh is of use without the names of its surfaces, so a bad letter there is passed over. */
function readName(cursor: Cursor, isOfSurface = false): string {
  const bytes = cursor.restOfLine();
  let text: string;
  try {
    text = new TextDecoder("utf-8", { fatal: !isOfSurface }).decode(bytes);
  } catch {
    throw cursor.fault("a name is not UTF-8 text", "save the file as UTF-8, or rename the group");
  }
  const unquoted = text.trim().replace(/^"|"$/g, "");
  return unquoted
    .normalize()
    .slice(0, LONGEST_NAME)
    .replace(/\p{Cc}/gu, " ")
    .trim();
}

/** Each line is a dimension, a number and a quoted name. They are text even in a binary file. */
function readPhysicalNames(cursor: Cursor, contents: Contents): void {
  const count = cursor.checkedCount(cursor.textNumber(), "names", LIMITS.nodes);
  for (let line = 0; line < count; line++) {
    const [dimension, group] = [cursor.textNumber(), cursor.textNumber()];
    if (dimension === 1) contents.groupNames.set(Math.abs(group), readName(cursor));
    else if (dimension === 2)
      contents.surfaceGroupNames.set(Math.abs(group), readName(cursor, true));
    else cursor.restOfLine();
  }
}

/** Reads the sections that hold the mesh, and passes over the others. */
export function readSections(bytes: Uint8Array, key: string): Contents {
  if (startsLikeFreeFem(bytes)) return readFreeFem(asUtf8(bytes), key);
  const cursor = new Cursor(asUtf8(bytes), key);
  if (cursor.isAtEnd()) throw new InputError(key, "it is empty; export the mesh from Gmsh again");
  const contents = new Contents();
  let readers: ReadonlyMap<string, SectionReader> | undefined;
  while (!cursor.isAtEnd()) {
    const heading = cursor.word();
    if (!readers && heading !== "$MeshFormat" && heading !== "$Comments") {
      const mend =
        "give a Gmsh mesh of version 4.1 or 2.2, as gmsh -2 writes it, or a FreeFEM mesh";
      throw cursor.fault(`“${printable(heading)}” stands where $MeshFormat should`, mend);
    }
    // As in Gmsh, text between the sections is a comment.
    if (!heading.startsWith("$")) {
      cursor.restOfLine();
      continue;
    }
    cursor.section = printable(heading);
    const ending = `$End${heading.slice(1)}`;
    const read = heading === "$PhysicalNames" ? readPhysicalNames : readers?.get(heading);
    if (heading === "$MeshFormat") readers = readFormat(cursor);
    else if (read) read(cursor, contents);
    else cursor.skipTo(ending);
    cursor.expect(ending);
    cursor.section = undefined;
  }
  if (contents.cells.length === 0 && contents.lines.length === 0) {
    const mend = "it may be truncated, or was saved before meshing; mesh it with gmsh -2";
    throw cursor.fault("the file ends without any cells", mend);
  }
  return contents;
}
