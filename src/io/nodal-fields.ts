import type { Space } from "../fem/space.ts";

export interface NamedValues {
  readonly name: string;
  readonly values: Float64Array;
}

/** Fields with a value at each node of one space. */
export interface NodalFields {
  readonly space: Space;
  readonly fields: readonly NamedValues[];
  /** Set if they are a frame of a run in time. */
  readonly time?: number;
}

export function namedValues(fields: Readonly<Record<string, Float64Array>>): NamedValues[] {
  return Object.entries(fields).map(([name, values]) => ({ name, values }));
}
