import { kindOf } from "../catalog/kinds.ts";
import { type Slice, sliceValues } from "../fem/slice.ts";
import { layerAt, levelOf } from "../flow/levels.ts";
import { type Frame, namedValues, type NamedValues } from "../problem/frame.ts";
import type { Scenario } from "../scenario/scenario.ts";

/** Fields with a value at each node of one space. */
export interface NodalFields extends Pick<Frame, "space" | "levels" | "time"> {
  readonly fields: readonly NamedValues[];
}

/** As many of x, y and z as the nodes have. */
export function coordinatesOf({ space, levels }: NodalFields): NamedValues[] {
  const { nodeCount, mesh } = space;
  const [x, y] = space.coordinates;
  if (!levels) return namedValues({ x, y }).slice(0, mesh.dimension);
  const all = new Float64Array(nodeCount * levels.length);
  return namedValues({
    x: all.map((_, node) => x[node % nodeCount]),
    y: all.map((_, node) => y[node % nodeCount]),
    z: all.map((_, node) => levels[Math.floor(node / nodeCount)]),
  });
}

/** Where a slice lies within a depth: at the wanted z if there is such a place, or else halfway. */
export function sliceDepth(levels: Float64Array, wanted = NaN): number {
  const [first, last] = [levels[0], levels[levels.length - 1]];
  return wanted >= first && wanted <= last ? wanted : (first + last) / 2;
}

/** Each field along a slice of its space. */
export function profilesOf(
  { space, levels, fields }: NodalFields,
  slice: Slice,
  wantedZ?: number,
): NamedValues[] {
  const along = (nodal: Float64Array): Float64Array => {
    if (!levels) return sliceValues(slice, nodal);
    const frame = { space, levels };
    const { below, share } = layerAt(frame, sliceDepth(levels, wantedZ));
    const above = sliceValues(slice, levelOf(frame, nodal, below + 1));
    return sliceValues(slice, levelOf(frame, nodal, below)).map(
      (value, point) => (1 - share) * value + share * above[point],
    );
  };
  return fields.map(({ name, values }) => ({ name, values: along(values) }));
}

/** The fields of a frame that an export holds. */
export function writtenFields(scenario: Scenario, frame: Frame): NamedValues[] {
  return kindOf(scenario).writtenFields?.(frame) ?? namedValues(frame.fields);
}
