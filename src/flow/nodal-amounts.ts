import { runToEnd } from "../core/steps.ts";
import type { Simplices } from "../fem/simplices.ts";
import type { Coefficient } from "../formula/coefficient.ts";
import { boundedField } from "../problem/subgrid/field.ts";
import { subdivide } from "../problem/subgrid/subdivide.ts";
import type { FlowMesh } from "./flow-mesh.ts";

/** Values at the vertices stand, unless they misstate the amount by this share, or misplace this much of it. */
const MAX_MISFIT = { net: 0.02, gross: 0.5 };

/**
 * What must be added to a formula's values at the vertices, so that the lumped mass matrix gives
 * ∫ f N in the cells where f has a jump or a spike. Undefined if the values do as they are.
 */
function corrections(triangles: Simplices, formula: Coefficient, time: number) {
  const { mesh, volume, nodeVolume } = triangles;
  const field = boundedField(formula, time, "closed");
  const { samples, total } = runToEnd(subdivide(mesh, field));
  if (samples.size === 0) return undefined;
  const [x, y] = mesh.coordinates;
  const missed = new Float64Array(mesh.vertexCount);
  for (const [cell, fine] of samples) {
    for (let slot = 3 * cell; slot < 3 * cell + 3; slot++) {
      const vertex = mesh.cellVertices[slot];
      missed[vertex] -= (volume[cell] / 3) * field.at(x[vertex], y[vertex]);
      for (const point of fine) {
        missed[vertex] += point.weight * point.value * triangles.shapeAt(slot, point.x, point.y);
      }
    }
  }
  const net = Math.abs(missed.reduce((sum, amount) => sum + amount));
  const gross = missed.reduce((sum, amount) => sum + Math.abs(amount), 0);
  if (net <= MAX_MISFIT.net * total && gross <= MAX_MISFIT.gross * total) return undefined;
  return missed.map((amount, vertex) => amount / nodeVolume[vertex]);
}

/** Writes each node's value, on all levels. With a `stride`, into one component of vectors. */
export type NodalWriter = (
  time: number,
  values: Float64Array,
  stride?: number,
  offset?: number,
) => void;

/**
 * A source or a force at the nodes, with its true amount even where it is narrower than a cell.
 * Only a formula that is narrow at one of the `moments` is looked at closely in every step.
 */
export function nodalAmounts(
  { triangles }: FlowMesh,
  formula: Coefficient,
  moments: readonly number[] = [0],
): NodalWriter {
  const [x, y] = triangles.mesh.coordinates;
  const times = formula.dependsOnTime ? moments : [0];
  const isNarrow =
    formula.constant === undefined && times.some((time) => corrections(triangles, formula, time));
  return (time, values, stride = 1, offset = 0) => {
    const added = isNarrow ? corrections(triangles, formula, time) : undefined;
    for (let node = 0; node < values.length / stride; node++) {
      const vertex = node % x.length;
      const value = formula.at(x[vertex], y[vertex], time);
      values[stride * node + offset] = added ? value + added[vertex] : value;
    }
  };
}
