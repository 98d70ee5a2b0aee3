import type { Location, Locator } from "./locator.ts";
import type { Space } from "./space.ts";

/** Where a node of another space lies, if it is no further than `slack` of a cell outside. */
export function locateNode(
  from: Locator,
  { coordinates }: Space,
  node: number,
  slack?: number,
): Location | undefined {
  const point = coordinates.map((along) => along[node]);
  return from.locate(point, slack);
}

/** Interpolates the functions of one mesh at the nodes of another. A node outside it gets NaN. */
export function transfer(
  from: Locator,
  to: Space,
  slack?: number,
): (nodal: Float64Array) => Float64Array {
  const length = to.nodeCount;
  const locations = Array.from({ length }, (_, node) => locateNode(from, to, node, slack));
  return (nodal) =>
    Float64Array.from(locations, (location) => (location ? from.valueAt(nodal, location) : NaN));
}
