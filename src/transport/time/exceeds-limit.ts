/** A step right at its stability limit is stable, however the two were rounded. Null is no limit. */
export function exceedsLimit(step: number, limit: number | null): boolean {
  return limit !== null && step > limit * (1 + 1e-9);
}
