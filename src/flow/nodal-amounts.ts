import { runToEnd } from "../core/steps.ts";
import type { Coefficient } from "../formula/coefficient.ts";
import type { Point } from "../mesh/domain.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { boundedField } from "../problem/subgrid/field.ts";
import { subdivide } from "../problem/subgrid/subdivide.ts";
import { barycentric, cornersOf, doubleArea } from "./triangles.ts";

/** Values at the vertices stand, unless they misstate the amount by this share, or misplace this much of it. */
const MAX_MISFIT = { net: 0.02, gross: 0.5 };

/**
 * What must be added to a formula's values at the vertices, so that the lumped mass matrix gives
 * ∫ f N in the cells where f has a jump or a spike. Undefined if the values do as they are.
 */
function corrections(plane: Mesh, formula: Coefficient, time: number): Float64Array | undefined {
  const field = boundedField(formula, time, "closed");
  const { samples, total } = runToEnd(subdivide(plane, field));
  if (samples.size === 0) return undefined;
  const [x, y] = plane.coordinates;
  const missed = new Float64Array(plane.vertexCount);
  const areas = new Float64Array(plane.vertexCount);
  for (let cell = 0; cell < plane.cellCount; cell++) {
    const corners = cornersOf(plane, cell);
    const third: Point = [x[corners[2]], y[corners[2]]];
    const share = doubleArea(plane, corners[0], corners[1], third) / 6;
    for (const vertex of corners) areas[vertex] += share;
    const fine = samples.get(cell);
    if (!fine) continue;
    for (const vertex of corners) missed[vertex] -= share * field.at(x[vertex], y[vertex]);
    for (const sample of fine) {
      barycentric(plane, corners, [sample.x, sample.y]).forEach((hat, corner) => {
        missed[corners[corner]] += sample.weight * sample.value * hat;
      });
    }
  }
  const net = Math.abs(missed.reduce((sum, amount) => sum + amount));
  const gross = missed.reduce((sum, amount) => sum + Math.abs(amount), 0);
  if (net <= MAX_MISFIT.net * total && gross <= MAX_MISFIT.gross * total) return undefined;
  return missed.map((amount, vertex) => amount / areas[vertex]);
}

/** A source or a force at the nodes, with its true amount even where it is narrower than a cell. */
export class NodalAmounts {
  private readonly plane: Mesh;
  private readonly formula: Coefficient;
  private readonly isNarrow: boolean;

  /** Only a formula that is narrow at one of the `moments` is looked at closely in every step. */
  constructor(plane: Mesh, formula: Coefficient, moments: readonly number[] = [0]) {
    const times = formula.dependsOnTime ? moments : [0];
    this.plane = plane;
    this.formula = formula;
    this.isNarrow =
      formula.constant === undefined && times.some((time) => corrections(plane, formula, time));
  }

  /** Writes each node's value, on all levels. With a `stride`, into one component of vectors. */
  write(time: number, values: Float64Array, stride = 1, offset = 0): Float64Array {
    const { plane, formula } = this;
    const added = this.isNarrow ? corrections(plane, formula, time) : undefined;
    for (let node = 0; node < values.length / stride; node++) {
      const vertex = node % plane.vertexCount;
      const value = formula.at(plane.coordinates[0][vertex], plane.coordinates[1][vertex], time);
      values[stride * node + offset] = added ? value + added[vertex] : value;
    }
    return values;
  }
}
