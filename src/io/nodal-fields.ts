import { kindOf } from "../catalog/kinds.ts";
import { type Slice, sliceValues } from "../fem/slice.ts";
import { cutAt } from "../flow/levels.ts";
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
  return fields.map(({ name, values }) => {
    const plane = levels ? cutAt({ space, levels }, values, sliceDepth(levels, wantedZ)) : values;
    return { name, values: sliceValues(slice, plane) };
  });
}

/** The fields of a frame that an export holds. */
export function writtenFields(scenario: Scenario, frame: Frame): NamedValues[] {
  return kindOf(scenario).writtenFields?.(frame) ?? namedValues(frame.fields);
}
