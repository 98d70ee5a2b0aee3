import { formatCount } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import { CORNER_COUNT } from "../mesh.ts";
import { type Cells, faultNear, isSoundCell, pointOf } from "./cells.ts";

/**
 * A mesh as a scenario holds it. The numbers are in text, with spaces between them, because one
 * long string is copied, compared and checked far faster than a list of a million entries.
 */
export interface MeshText {
  readonly shape: Cells["cellShape"];
  /** x and y of each node. */
  readonly nodes: string;
  /** The nodes of each cell, counted from 0, counterclockwise. */
  readonly cells: string;
  /** For each of the domain's regions, the first and the last cell of each run that it covers. */
  readonly regions?: readonly string[];
}

export function writeMeshText({ coordinates: [x, y], cellShape, cellVertices }: Cells): MeshText {
  const nodes = Array.from(x, (_, vertex) => `${x[vertex]} ${y[vertex]}`).join(" ");
  return { shape: cellShape, nodes, cells: cellVertices.join(" ") };
}

/** Throws an InputError unless each cell is sound and each node is in a cell. */
export function readMeshText({ shape, nodes, cells }: MeshText): Cells {
  const coordinates = readNumbers("mesh.nodes", nodes, 2, LIMITS.importedNodes);
  const vertexCount = coordinates.length / 2;
  const x = Float64Array.from({ length: vertexCount }, (_, vertex) => coordinates[2 * vertex]);
  const y = Float64Array.from({ length: vertexCount }, (_, vertex) => coordinates[2 * vertex + 1]);

  const cornerCount = CORNER_COUNT[shape];
  const corners = readNumbers("mesh.cells", cells, cornerCount, 2 * LIMITS.importedNodes);
  const isUsed = new Uint8Array(vertexCount);
  for (const vertex of corners) {
    if (!Number.isInteger(vertex) || vertex < 0 || vertex >= vertexCount) {
      const reason = `there is no node ${vertex}; write whole numbers from 0 to ${vertexCount - 1}`;
      throw new InputError("mesh.cells", reason);
    }
    isUsed[vertex] = 1;
  }
  const unused = isUsed.indexOf(0);
  if (unused >= 0) {
    throw faultNear(
      "mesh.nodes",
      pointOf({ coordinates: [x, y] }, unused),
      "a node is in no cell",
      "remove it",
    );
  }

  const mesh = { coordinates: [x, y], cellShape: shape, cellVertices: Int32Array.from(corners) };
  for (let first = 0; first < corners.length; first += cornerCount) {
    if (isSoundCell(mesh, corners.slice(first, first + cornerCount))) continue;
    const cause = "a cell is flat, clockwise or not convex";
    throw faultNear("mesh.cells", pointOf(mesh, corners[first]), cause, "import the mesh again");
  }
  return mesh;
}

export function readNumbers(
  key: string,
  text: string,
  rowLength: number,
  mostRows: number,
): number[] {
  const numbers: number[] = [];
  for (const [word] of text.matchAll(/\S+/g)) {
    const value = Number(word);
    if (!Number.isFinite(value)) {
      const reason = `“${word.slice(0, 40)}” is not a number; write numbers with spaces between them`;
      throw new InputError(key, reason);
    }
    if (numbers.length === rowLength * mostRows) {
      throw new InputError(key, `there are more than ${formatCount(mostRows)}; use a coarser mesh`);
    }
    numbers.push(value);
  }
  if (numbers.length === 0 || numbers.length % rowLength !== 0) {
    const reason = `this has ${formatCount(numbers.length)} numbers; write ${rowLength} for each`;
    throw new InputError(key, reason);
  }
  return numbers;
}
