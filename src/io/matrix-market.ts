import type { Block, BlockSystem } from "../problem/study.ts";
import { batchesOf, type Pieces } from "./pieces.ts";

function commentLines(notes: readonly string[]): string {
  // A line break in a title would end the comment.
  return notes.map((note) => `% ${note.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ")}\n`).join("");
}

function nonzeroCount({ matrix: { values } }: Block): number {
  let count = 0;
  for (let entry = 0; entry < values.length; entry++) if (values[entry] !== 0) count++;
  return count;
}

/** A in Matrix Market's coordinate form, which counts rows and columns from 1. */
export function* matrixPieces({ blocks, rightSide, notes }: BlockSystem): Pieces {
  const size = rightSide.length;
  const entryCount = blocks.reduce((count, block) => count + nonzeroCount(block), 0);
  yield `%%MatrixMarket matrix coordinate real general\n${commentLines(notes)}`;
  yield `${size} ${size} ${entryCount}\n`;
  for (const block of blocks) {
    for (const rows of batchesOf(block.matrix.pattern.size)) {
      yield rows.map((row) => rowLines(block, row)).join("");
    }
  }
}

function rowLines({ matrix, factor, firstRow, firstColumn }: Block, row: number): string {
  const { rowStart, columns } = matrix.pattern;
  let lines = "";
  for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
    const value = matrix.values[entry];
    if (value === 0) continue;
    lines += `${firstRow + row + 1} ${firstColumn + columns[entry] + 1} ${factor * value}\n`;
  }
  return lines;
}

/** b in Matrix Market's array form, as one column. */
export function* rightSidePieces({ rightSide, notes }: BlockSystem): Pieces {
  yield `%%MatrixMarket matrix array real general\n${commentLines(notes)}`;
  yield `${rightSide.length} 1\n`;
  for (const rows of batchesOf(rightSide.length)) {
    yield rows.map((row) => `${rightSide[row]}\n`).join("");
  }
}
