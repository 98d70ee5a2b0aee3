import { topmostRegions } from "../mesh/regions.ts";
import type { NamedValues } from "../problem/frame.ts";
import { coordinatesOf, type NodalFields } from "./nodal-fields.ts";
import type { Pieces } from "./pieces.ts";
import { vtkCellsOf } from "./vtk-cells.ts";
import { escapeXml } from "./xml.ts";

type Numbers = Float64Array | Int32Array | Uint8Array;

/** A multiple of three, so that base64 pads only the last piece. */
const BYTES_PER_PIECE = 3 * 8192;
const HEADER_BYTES = 4;
const ONE_TUPLE = `NumberOfTuples="1" `;
const THREE_COMPONENTS = `NumberOfComponents="3" `;

/** x, y and z of each node in turn. Components that are not given are zero. */
function interleaved(components: readonly NamedValues[]): Float64Array {
  const vectors = new Float64Array(3 * components[0].values.length);
  components.forEach(({ values }, axis) => {
    for (let node = 0; node < values.length; node++) vectors[3 * node + axis] = values[node];
  });
  return vectors;
}

/** The mesh and its fields as a VTK XML unstructured grid. The numbers are binary, and so exact. */
export function* vtuPieces(nodal: NodalFields): Pieces {
  const { fields, time } = nodal;
  const cells = vtkCellsOf(nodal);
  const points = interleaved(coordinatesOf(nodal));
  const scalars = fields.filter(({ vector }) => !vector);
  const vectors = [...new Set(fields.flatMap(({ vector }) => vector ?? []))];
  const activeVector = vectors.length > 0 ? ` Vectors="${escapeXml(vectors[0])}"` : "";

  yield `<?xml version="1.0" encoding="UTF-8"?>\n`;
  yield `<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32">\n`;
  yield "<UnstructuredGrid>\n";
  const { isAxisymmetric } = nodal.space.mesh;
  if (time !== undefined || isAxisymmetric) {
    yield "<FieldData>\n";
    // ParaView takes an array of this name as the file's time.
    if (time !== undefined) yield* dataArray("TimeValue", Float64Array.of(time), ONE_TUPLE);
    if (isAxisymmetric) yield* dataArray("Axisymmetric", Uint8Array.of(1), ONE_TUPLE);
    yield "</FieldData>\n";
  }
  yield `<Piece NumberOfPoints="${points.length / 3}" NumberOfCells="${cells.types.length}">\n`;
  yield "<Points>\n";
  yield* dataArray("Points", points, THREE_COMPONENTS);
  yield "</Points>\n<Cells>\n";
  yield* dataArray("connectivity", cells.connectivity);
  yield* dataArray("offsets", cells.offsets);
  yield* dataArray("types", cells.types);
  yield `</Cells>\n<PointData Scalars="${escapeXml(scalars[0].name)}"${activeVector}>\n`;
  for (const name of vectors) {
    const components = fields.filter(({ vector }) => vector === name);
    yield* dataArray(name, interleaved(components), THREE_COMPONENTS);
  }
  for (const { name, values } of scalars) yield* dataArray(name, values);
  yield "</PointData>\n<CellData>\n";
  yield* dataArray("element", cells.elements);
  const regions = nodal.levels ? undefined : topmostRegions(nodal.space.mesh);
  if (regions)
    yield* dataArray(
      "region",
      cells.elements.map((element) => (element < 0 ? 0 : regions[element])),
    );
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
