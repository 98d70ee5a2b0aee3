import type { Point } from "../../mesh/domain.ts";

/** How far along a segment a condition changes, by bisection. It must differ at the two ends. */
export function crossingShare(
  holds: (x: number, y: number) => boolean,
  from: Point,
  to: Point,
  bisections: number,
): number {
  const atStart = holds(...from);
  let [low, high] = [0, 1];
  for (let step = 0; step < bisections; step++) {
    const share = (low + high) / 2;
    const isLikeStart =
      holds(from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])) === atStart;
    if (isLikeStart) low = share;
    else high = share;
  }
  return (low + high) / 2;
}
