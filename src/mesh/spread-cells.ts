/**
 * At most `limit` cells, spread over a mesh. Equal strides could all fall in one column of a grid,
 * so each is shifted by the fractional part of a multiple of an irrational number.
 */
export function spreadCells(cellCount: number, limit: number, irrational: number): number[] {
  const count = Math.min(cellCount, limit);
  const shifted = (i: number): number => i + ((i * irrational) % 1);
  return Array.from({ length: count }, (_, i) => Math.floor((shifted(i) * cellCount) / count));
}
