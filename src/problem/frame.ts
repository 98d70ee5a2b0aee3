import type { Space } from "../fem/space.ts";
import type { SideFluxes } from "./fluxes.ts";
import type { MovingParts } from "./moving-parts.ts";

/** Each field's value at each node. */
export type Fields = Readonly<Record<string, Float64Array>>;

/**
 * A solution as it stands at one point of the work: a preview, an iterate, a time step or the
 * result. It is plain data, and goes from the solver through the worker to the views.
 */
export interface Frame {
  /** It may change from frame to frame. */
  readonly space: Space;
  /** Set for a domain with a depth, whose nodes are those of the space at each of these z in turn. */
  readonly levels?: Float64Array;
  readonly fields: Fields;
  /** The fields that are the components of the main unknown, if that is a vector. */
  readonly vector?: readonly string[];
  /** Left out of a steady problem. */
  readonly time?: number;
  readonly movingParts?: MovingParts;
  /** Set if they were measured. An iterate has none. */
  readonly fluxes?: SideFluxes;
}

/** The main unknown: the components of the vector, or else the first field. */
export function mainComponents({ fields, vector }: Frame): Float64Array[] {
  return vector ? vector.map((name) => fields[name]) : Object.values(fields).slice(0, 1);
}

const magnitudes = new WeakMap<Fields, Float64Array>();

/** The main unknown as one number at each node: the length of the vector, or else the first field. */
export function mainValues(frame: Frame): Float64Array {
  const components = mainComponents(frame);
  if (!frame.vector) return components[0];
  const magnitude =
    magnitudes.get(frame.fields) ??
    components[0].map((_, node) =>
      Math.sqrt(components.reduce((sum, values) => sum + values[node] ** 2, 0)),
    );
  magnitudes.set(frame.fields, magnitude);
  return magnitude;
}

export interface NamedValues {
  readonly name: string;
  readonly values: Float64Array;
  /** The vector that this is a component of. Its components come in the order x, y, z. */
  readonly vector?: string;
}

export function namedValues(fields: Readonly<Record<string, Float64Array>>): NamedValues[] {
  return Object.entries(fields).map(([name, values]) => ({ name, values }));
}
