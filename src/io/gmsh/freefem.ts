import { Contents } from "./contents.ts";
import { Cursor, LINE_FEED, SPACE } from "./cursor.ts";

const MEND = "save a plane mesh from FreeFEM again, with savemesh";

/**
 * FreeFEM's files end in .msh too. Three counts are followed by the vertices, the triangles and
 * the edges, each with a label last. The label of an edge or a triangle serves as its physical group.
 */
export function readFreeFem(bytes: Uint8Array, key: string): Contents {
  // No heading closes the file, so its last number may be its end.
  const ended = new Uint8Array(bytes.length + 1).fill(LINE_FEED);
  ended.set(bytes);
  const cursor = new Cursor(ended, key, MEND);
  const contents = new Contents();
  const vertexCount = cursor.checkedCount(cursor.integer(), "vertices", contents.nodesLeft());
  const [triangleCount, edgeCount] = ["triangles", "edges"].map((things) =>
    cursor.checkedCount(cursor.integer(), things, contents.elementsLeft()),
  );
  const readVertex = (): number => {
    const vertex = cursor.integer();
    if (vertex >= 1 && vertex <= vertexCount) return vertex;
    throw cursor.fault(`there is no vertex ${vertex}`);
  };
  for (let vertex = 1; vertex <= vertexCount; vertex++) {
    contents.addNode(cursor, vertex, [cursor.real(), cursor.real(), 0]);
    // The third number of a solid mesh is its z, and need not be whole.
    cursor.real();
    if (cursor.restOfLine().some((byte) => byte > SPACE))
      throw cursor.fault("the mesh is three-dimensional");
  }
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    contents.addElement([readVertex(), readVertex(), readVertex()], [cursor.integer()]);
  }
  for (let edge = 0; edge < edgeCount; edge++) {
    contents.addElement([readVertex(), readVertex()], [cursor.integer()]);
  }
  if (!cursor.isAtEnd()) throw cursor.fault("more follows than the first line announces");
  return contents;
}
