import type { ShapeValue } from "./elements/element.ts";
import { REFERENCE_CENTER } from "./elements/table.ts";
import type { QuadratureRule } from "./quadrature.ts";
import { elementOf, type Space } from "./space.ts";

/** An element at the points of a rule, and then at its center. Tables are read as `table[q][i]`. */
export interface ReferenceCell {
  readonly xi: Float64Array;
  readonly eta: Float64Array;
  readonly weight: Float64Array;
  readonly shapes: readonly (readonly ShapeValue[])[];
  /** The parts of `shapes` that every cell reads, in arrays that are faster to read. */
  readonly value: readonly Float64Array[];
  readonly dXi: readonly Float64Array[];
  readonly dEta: readonly Float64Array[];
}

export function referenceCell(space: Space, rule: QuadratureRule): ReferenceCell {
  const [xi, eta, zeta] = REFERENCE_CENTER[space.mesh.cellShape];
  const points = [...rule, { xi, eta, zeta, weight: 0 }];
  const shapes = points.map((point) => elementOf(space).shapesAt(point.xi, point.eta, point.zeta));
  const tableOf = (part: "value" | "dXi" | "dEta"): Float64Array[] =>
    shapes.map((atPoint) => Float64Array.from(atPoint, (shape) => shape[part]));
  return {
    xi: Float64Array.from(points, (point) => point.xi),
    eta: Float64Array.from(points, (point) => point.eta),
    weight: Float64Array.from(points, (point) => point.weight),
    shapes,
    value: tableOf("value"),
    dXi: tableOf("dXi"),
    dEta: tableOf("dEta"),
  };
}
