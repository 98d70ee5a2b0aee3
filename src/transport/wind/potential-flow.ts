import type { Steps } from "../../core/steps.ts";
import type { Space } from "../../fem/space.ts";
import type { Point } from "../../mesh/domain.ts";
import { bestStream, energyWeight, streamUnknowns } from "./best-stream.ts";
import { streamBasis } from "./stream-basis.ts";
import { breadthAt, type Passage, type StreamFunction } from "./stream-function.ts";

/**
 * Ideal flow has the least kinetic energy of all winds that pass the boundary as given (Kelvin). It
 * does not circulate around any hole, and has one potential on all open edges. With a `drive`, it
 * is the wind nearest to that uniform one, and its potential less the drive's is periodic.
 */
export function potentialFlow(
  space: Space,
  passage: Passage,
  [driveX, driveY]: Point = [0, 0],
): Steps<StreamFunction> {
  const basis = streamBasis(space, passage);
  return bestStream(basis, streamUnknowns(basis), (cell, local) => {
    for (let q = 0; q < cell.pointCount; q++) {
      const weight = energyWeight(cell, q);
      const gradient = cell.gradient[q];
      const area = weight * breadthAt(space.mesh, cell.coordinates[0][q]);
      local.addDot(weight, gradient, gradient);
      local.addLoad(area * driveX, gradient[1]);
      local.addLoad(-area * driveY, gradient[0]);
    }
  });
}
