import type { Space } from "../../src/fem/space.ts";
import type { Point } from "../../src/mesh/domain.ts";
import { rangeOf } from "./plot-ranges.ts";

export function nearestNode({ coordinates: [x, y], nodeCount }: Space, [atX, atY]: Point): number {
  let nearest = 0;
  let least = Infinity;
  for (let node = 0; node < nodeCount; node++) {
    const distance = (x[node] - atX) ** 2 + (y[node] - atY) ** 2;
    if (distance < least) [nearest, least] = [node, distance];
  }
  return nearest;
}

export function middleNode(space: Space): number {
  const [x, y] = [rangeOf(space.coordinates[0]), rangeOf(space.coordinates[1])];
  return nearestNode(space, [(x.min + x.max) / 2, (y.min + y.max) / 2]);
}

/** The node that Inspect looks at: the one nearest to the chosen point, or else to the middle. */
export function inspectedNode(space: Space, chosen: Point | undefined): number {
  return chosen ? nearestNode(space, chosen) : middleNode(space);
}
