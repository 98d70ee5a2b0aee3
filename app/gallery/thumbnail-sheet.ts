// The build draws the thumbnails of all examples on one sheet, in rows, in the order of their table.

export const THUMBNAIL_SIZE = { width: 240, height: 200 } as const;
export const SHEET_COLUMNS = 8;

export function placeOnSheet(index: number): { column: number; row: number } {
  return { column: index % SHEET_COLUMNS, row: Math.floor(index / SHEET_COLUMNS) };
}
