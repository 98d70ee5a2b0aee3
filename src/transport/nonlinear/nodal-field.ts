import { extremes } from "../../core/vectors.ts";
import { nodalValues } from "../../fem/dofs.ts";
import { locatorOf } from "../../fem/locator.ts";
import { PointBatch } from "../../fem/point-batch.ts";
import type { Space } from "../../fem/space.ts";
import type { Batch } from "../../formula/compile-batch.ts";
import type { SolutionField } from "../../formula/solution.ts";
import type { ProblemData } from "../problem-data.ts";

/** A coarser mesh's points may lie outside a curved boundary by this share of a cell. */
const SLACK = 1;

/** A finite element function as the u of formulas. It is the middle of its range outside the mesh. */
export class NodalField implements SolutionField {
  readonly space: Space;
  readonly nodal: Float64Array;
  readonly levels: readonly [middle: number, max: number, min: number];

  constructor(space: Space, nodal: Float64Array) {
    const { min, max } = extremes(nodal);
    this.space = space;
    this.nodal = nodal;
    this.levels = [(min + max) / 2, max, min];
  }

  at(x: number, y: number): number {
    const locator = locatorOf(this.space);
    const location = locator.locate([x, y], SLACK);
    return location ? locator.valueAt(this.nodal, location) : this.levels[0];
  }

  fill(batch: Batch, values: Float64Array): void {
    if (batch instanceof PointBatch && batch.liesIn(this.space))
      return batch.interpolate(this.nodal, values);
    for (let i = 0; i < batch.count; i++) values[i] = this.at(batch.x[i], batch.y[i]);
  }
}

export function valuesAtNodes(field: SolutionField, space: Space): Float64Array {
  if (field instanceof NodalField && field.space === space) return field.nodal;
  const [x, y] = space.coordinates;
  return x.map((_, node) => field.at(x[node], y[node]));
}

/** The unknowns of a state never change once it has been read. */
const fields = new WeakMap<Float64Array, NodalField>();

/** From now on the equation's formulas read these unknowns as u, if they read u at all. */
export function freezeAt({ equation, space, dofs }: ProblemData, unknowns: Float64Array): void {
  const { solution } = equation;
  if (!solution) return;
  const field = fields.get(unknowns) ?? new NodalField(space, nodalValues(dofs, unknowns));
  fields.set(unknowns, field);
  if (field !== solution.field) solution.set(field);
}
