import { mainValues } from "../../../../src/problem/frame.ts";
import type { Picture } from "../../../store/results.ts";

/**
 * The greatest |u| ℓ of any cell, which is 2ν times the cell Reynolds number. A picture that is
 * still being solved has no summary to take it from.
 */
export function greatestCellSpeed({ scenario, frame }: Picture): number {
  const values = mainValues(frame);
  const { coordinates, cellVertices, vertexCount } = frame.space.mesh;
  const [x, y] = coordinates;
  const depth = scenario.problem.kind === "flow" ? scenario.problem.depth : undefined;
  const thickness = depth && (depth.z[1] - depth.z[0]) / depth.layers;
  let greatest = 0;
  for (let slot = 0; slot < cellVertices.length; slot += 3) {
    const a = cellVertices[slot];
    const b = cellVertices[slot + 1];
    const c = cellVertices[slot + 2];
    const square = Math.abs((x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]));
    const size = thickness ? Math.cbrt(square * thickness) : Math.sqrt(square);
    for (let level = 0; level + vertexCount <= values.length; level += vertexCount) {
      const speed = (values[level + a] + values[level + b] + values[level + c]) / 3;
      greatest = Math.max(greatest, speed * size);
    }
  }
  return greatest;
}
