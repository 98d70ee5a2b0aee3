import { nodalValues } from "../fem/dofs.ts";
import type { Frame } from "../problem/frame.ts";
import type { Discretization } from "./discretization.ts";

/** `unknowns` has a value for each degree of freedom. */
export function frameOf({ space, dofs }: Discretization, unknowns: Float64Array): Frame {
  return { space, fields: { u: nodalValues(dofs, unknowns) } };
}
