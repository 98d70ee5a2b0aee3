import type { Steps } from "../../core/steps.ts";
import { CORNER_COUNT, type Mesh } from "../mesh.ts";
import type { Budget } from "./budget.ts";

/** Bits of each coordinate in a vertex's place along the curve. */
const BITS = 11;

/** Numbers vertices along a Z-order curve (Morton 1966), and cells by their first vertex. */
export function* renumber(mesh: Mesh, extent: number, budget: Budget): Steps<Mesh> {
  const { vertexCount, cellCount, boundary } = mesh;
  const cornerCount = CORNER_COUNT[mesh.cellShape];
  const newVertex = ranks(zOrderKeys(mesh, extent));
  const x = new Float64Array(vertexCount);
  const y = new Float64Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    x[newVertex[vertex]] = mesh.coordinates[0][vertex];
    y[newVertex[vertex]] = mesh.coordinates[1][vertex];
  }
  yield budget.progress(0.8);

  const cellKeys = new Int32Array(cellCount);
  for (let cell = 0; cell < cellCount; cell++) {
    cellKeys[cell] = newVertex[mesh.cellVertices[cornerCount * cell]];
  }
  const newCell = ranks(cellKeys);
  const cellVertices = new Int32Array(cornerCount * cellCount);
  for (let cell = 0; cell < cellCount; cell++) {
    for (let corner = 0; corner < cornerCount; corner++) {
      const vertex = mesh.cellVertices[cornerCount * cell + corner];
      cellVertices[cornerCount * newCell[cell] + corner] = newVertex[vertex];
    }
  }
  yield budget.progress(0.8);
  const vertices = boundary.vertices.map((vertex) => newVertex[vertex]);
  const cell = boundary.cell.map((oldCell) => newCell[oldCell]);
  return { ...mesh, coordinates: [x, y], cellVertices, boundary: { ...boundary, vertices, cell } };
}

/** Interleaves the bits of the column and row of a fine grid over the mesh. */
function zOrderKeys(
  { coordinates: [x, y], vertexCount, boundary }: Mesh,
  extent: number,
): Int32Array {
  const left = boundary.vertices.reduce((least, vertex) => Math.min(least, x[vertex]), Infinity);
  const bottom = boundary.vertices.reduce((least, vertex) => Math.min(least, y[vertex]), Infinity);
  const bits = Math.min(BITS, 2 + ((32 - Math.clz32(vertexCount)) >> 1));
  const scale = ((1 << bits) - 1) / extent;
  const keys = new Int32Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const column = Math.floor((x[vertex] - left) * scale);
    const row = Math.floor((y[vertex] - bottom) * scale);
    let key = 0;
    for (let bit = bits - 1; bit >= 0; bit--) {
      key = 4 * key + 2 * ((row >> bit) & 1) + ((column >> bit) & 1);
    }
    keys[vertex] = key;
  }
  return keys;
}

/** Each key's position after a stable counting sort. */
function ranks(keys: Int32Array): Int32Array {
  let largest = 0;
  for (let i = 0; i < keys.length; i++) largest = Math.max(largest, keys[i]);
  const start = new Int32Array(largest + 2);
  for (let i = 0; i < keys.length; i++) start[keys[i] + 1]++;
  for (let key = 1; key <= largest; key++) start[key] += start[key - 1];
  const positions = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) positions[i] = start[keys[i]]++;
  return positions;
}
