import Papa from "papaparse";
import { exportScenario } from "../../../src/io/export.ts";

export async function exported(scenario, format, options?) {
  return [...(await exportScenario(scenario, format, options)).pieces].join("");
}

/** The columns of a CSV file, by name. */
export function readCsv(text) {
  const { data, meta } = Papa.parse(text, {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  });
  return Object.fromEntries(meta.fields.map((name) => [name, data.map((row) => row[name])]));
}

const ARRAY_TYPES = { Float64: Float64Array, Int32: Int32Array, UInt8: Uint8Array };

/** The arrays of a VTU file, by name. */
export function readVtu(text) {
  const arrays = text.matchAll(/<DataArray type="(\w+)" Name="([^"]*)"[^>]*>([^<]*)</g);
  return Object.fromEntries(
    [...arrays].map(([, type, name, base64]) => {
      const bytes = Buffer.from(base64, "base64");
      if (bytes.readUInt32LE(0) !== bytes.length - 4) throw new Error(`${name} has a wrong count`);
      return [name, [...new ARRAY_TYPES[type](Uint8Array.from(bytes.subarray(4)).buffer)]];
    }),
  );
}

/** A Matrix Market file of either form, as a list of full rows. */
export function readMatrixMarket(text) {
  const lines = text.split("\n").filter((line) => line !== "" && !line.startsWith("%"));
  const [[rows, columns, count], ...entries] = lines.map((line) => line.split(" ").map(Number));
  if (entries.length !== (count ?? rows)) throw new Error("The count of entries is wrong");
  if (text.startsWith("%%MatrixMarket matrix array real general\n")) return entries;
  const matrix = Array.from({ length: rows }, () => new Array(columns).fill(0));
  for (const [row, column, value] of entries) matrix[row - 1][column - 1] += value;
  return matrix;
}
