import { formatPoint } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import type { Steps } from "../core/steps.ts";
import { extremes } from "../core/vectors.ts";
import { inChunks } from "../linalg/sparse.ts";
import type { Point } from "../mesh/domain.ts";
import { type Location, locatorOf } from "./locator.ts";
import { l2Norm } from "./norms.ts";
import type { Space } from "./space.ts";

export interface FieldSummary {
  /** Over all nodes. */
  readonly min: number;
  readonly max: number;
  /** The L2 norm of the finite element function. */
  readonly l2: number;
  /** Interpolated at the scenario's probes. */
  readonly probes: readonly number[];
}

/** A point on a round side lies just outside the straight edges of the mesh. */
export const ROUND_SIDE_SLACK = 0.08;
const PROBES_PER_STEP = 100;

export function locateProbes(
  space: Space,
  probes: readonly Point[],
  hasRoundSides: boolean,
): Location[] {
  return probes.map(([x, y], index) => {
    const location = locatorOf(space).locate([x, y], hasRoundSides ? ROUND_SIDE_SLACK : undefined);
    if (location) return location;
    const reason = `${formatPoint(x, y)} lies outside the domain; move or remove this probe`;
    throw new InputError(`probes[${index}]`, reason, { point: [x, y] });
  });
}

export function* summarizeField(
  space: Space,
  nodal: Float64Array,
  locations: readonly Location[],
  norm = l2Norm(space, nodal),
): Steps<FieldSummary> {
  const probes: number[] = [];
  const read = (first: number, end: number): void => {
    for (let i = first; i < end; i++) probes.push(locatorOf(space).valueAt(nodal, locations[i]));
  };
  yield* inChunks(locations.length, read, "assemble", PROBES_PER_STEP);
  return { ...extremes(nodal), l2: yield* norm, probes };
}
