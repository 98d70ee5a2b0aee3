import type { NodalFields } from "./nodal-fields.ts";
import type { Pieces } from "./pieces.ts";
import { vtkCellsOf } from "./vtk-cells.ts";
import { escapeXml } from "./xml.ts";

type Numbers = Float64Array | Int32Array | Uint8Array;

/** A multiple of three, so that base64 pads only the last piece. */
const BYTES_PER_PIECE = 3 * 8192;
const HEADER_BYTES = 4;

/** The mesh and its fields as a VTK XML unstructured grid. The numbers are binary, and so exact. */
export function* vtuPieces({ space, fields, time }: NodalFields): Pieces {
  const cells = vtkCellsOf(space);
  const cellCount = cells.nodes.length / cells.nodesPerCell;
  const points = new Float64Array(3 * space.nodeCount);
  for (let node = 0; node < space.nodeCount; node++) {
    points[3 * node] = space.x[node];
    points[3 * node + 1] = space.y[node];
  }
  const ends = new Int32Array(cellCount).map((_, cell) => (cell + 1) * cells.nodesPerCell);
  const cellsPerElement = cellCount / space.mesh.cellCount;
  const elements = new Int32Array(cellCount).map((_, cell) => Math.floor(cell / cellsPerElement));

  yield `<?xml version="1.0" encoding="UTF-8"?>\n`;
  yield `<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32">\n`;
  yield "<UnstructuredGrid>\n";
  if (time !== undefined) {
    // ParaView takes an array of this name as the file's time.
    yield "<FieldData>\n";
    yield* dataArray("TimeValue", Float64Array.of(time), `NumberOfTuples="1" `);
    yield "</FieldData>\n";
  }
  yield `<Piece NumberOfPoints="${space.nodeCount}" NumberOfCells="${cellCount}">\n`;
  yield "<Points>\n";
  yield* dataArray("Points", points, `NumberOfComponents="3" `);
  yield "</Points>\n<Cells>\n";
  yield* dataArray("connectivity", cells.nodes);
  yield* dataArray("offsets", ends);
  yield* dataArray("types", new Uint8Array(cellCount).fill(cells.type));
  yield `</Cells>\n<PointData Scalars="${escapeXml(fields[0].name)}">\n`;
  for (const { name, values } of fields) yield* dataArray(name, values);
  yield "</PointData>\n<CellData>\n";
  yield* dataArray("element", elements);
  yield "</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
}

function typeOf(numbers: Numbers): string {
  if (numbers instanceof Float64Array) return "Float64";
  return numbers instanceof Int32Array ? "Int32" : "UInt8";
}

/** The content is the count of bytes and then the bytes, together in base64. */
function* dataArray(name: string, numbers: Numbers, attributes = ""): Pieces {
  const { buffer, byteOffset, byteLength } = numbers;
  const bytes = new Uint8Array(HEADER_BYTES + byteLength);
  new DataView(bytes.buffer).setUint32(0, byteLength, true);
  bytes.set(new Uint8Array(buffer, byteOffset, byteLength), HEADER_BYTES);

  yield `<DataArray type="${typeOf(numbers)}" Name="${escapeXml(name)}" ${attributes}format="binary">`;
  for (let first = 0; first < bytes.length; first += BYTES_PER_PIECE) {
    yield btoa(String.fromCharCode(...bytes.subarray(first, first + BYTES_PER_PIECE)));
  }
  yield "</DataArray>\n";
}
