import Papa from "papaparse";

export type CsvRow = readonly (string | number)[];

/** A spreadsheet runs a cell that starts with one of these, also behind blank space. */
const formulaStart = /^(\s*[=+\-@]|[\t\r])/;

/**
 * Comma-separated values after RFC 4180, every line ended. Text that a spreadsheet would run as a
 * formula gets an apostrophe in front. Numbers keep every digit and their sign, so pass them as
 * numbers; NaN, which stands for a missing value, is an empty cell.
 */
export function csvText(rows: readonly CsvRow[]): string {
  if (rows.length === 0) return "";
  const cells = rows.map((row) => row.map((cell) => (Number.isNaN(cell) ? "" : cell)));
  return `${Papa.unparse(cells, { escapeFormulae: formulaStart, newline: "\r\n" })}\r\n`;
}
