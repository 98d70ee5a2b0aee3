import type { Steps } from "../../core/steps.ts";
import { dot, extremes, median, spanOf } from "../../core/vectors.ts";
import { forEachCell } from "../../fem/assemble.ts";
import { CellValues } from "../../fem/cell-values.ts";
import { lagrangeElement } from "../../fem/elements/table.ts";
import { interpolate } from "../../fem/norms.ts";
import { quadratureRule } from "../../fem/quadrature.ts";
import { elementOf } from "../../fem/space.ts";
import type { Coefficient } from "../../formula/coefficient.ts";
import { type Mesh, weightAt } from "../../mesh/mesh.ts";
import type { Advice } from "../../scenario/advice.ts";
import type { MeshedDomain } from "../mesh-stage.ts";
import { boundedField } from "./field.ts";
import { doubtWarning, matchMoments } from "./integrated-table.ts";
import { type Sample, subdivide } from "./subdivide.ts";

/** Nodal values stand, unless they misstate the amount by more than this share. */
const NOTICEABLE = 5e-3;

type Nodes = Pick<MeshedDomain, "space" | "dofs">;

/** Whether samples go far beyond the values at the nodes around them: by half of `range`. */
export function escapesNodes(
  samples: ArrayLike<number>,
  atNodes: ArrayLike<number>,
  range: number,
): boolean {
  const [inside, around] = [extremes(samples), extremes(atNodes)];
  const excess = Math.max(inside.max - around.max, around.min - inside.min);
  const rounding = 1e-9 * Math.max(-around.min, around.max);
  return excess > range / 2 + rounding;
}

/**
 * A formula's value at each unknown. If those would misstate its amount, as for a spike narrower than
 * a cell, the vertices around rough cells take the means ∫ f N / ∫ N instead, with N the linear shape
 * functions. That keeps the amount and its center, and makes no new extremes.
 */
export function* conservingValues(
  { space, dofs }: Nodes,
  formula: Coefficient,
): Steps<{ values: Float64Array; warning?: Advice }> {
  const nodal = interpolate(dofs, formula.at);
  if (formula.constant !== undefined) return { values: nodal };
  const field = boundedField(formula, 0, "closed");
  const subdivision = yield* subdivide(space.mesh, field, median(nodal));
  const { samples, total } = subdivision;
  if (samples.size === 0) return { values: nodal };

  const cell = new CellValues(space, quadratureRule(space.mesh.cellShape, 3));
  const valuesInCell = (): Float64Array => {
    const fine = samples.get(cell.index);
    return fine
      ? matchMoments(cell, fine, 1)
      : cell.coordinates[0].map((x, q) => field.at(x, cell.coordinates[1][q]));
  };
  const averaged = yield* averageAround(samples, { space, dofs }, cell, valuesInCell, nodal);

  const local = new Float64Array(cell.nodeCount);
  const amountOf = (values: Float64Array): number => {
    cell.gather(values, dofs.ofCell, local);
    return cell.integrate(cell.coordinates[0].map((_, q) => dot(cell.value[q], local)));
  };
  const range = spanOf(nodal);
  let [nodalExcess, averagedExcess, unseen] = [0, 0, 0];
  yield* forEachCell(cell, () => {
    const amount = cell.integrate(valuesInCell());
    averagedExcess += amountOf(averaged) - amount;
    const excess = amountOf(nodal) - amount;
    nodalExcess += excess;
    const fine = samples.get(cell.index)?.map(({ value }) => value);
    if (fine && escapesNodes(fine, local, range)) unseen += Math.abs(excess);
  });
  const noticeable = NOTICEABLE * total * meanWeight(space.mesh, samples);
  const gain = Math.abs(nodalExcess) - 2 * Math.abs(averagedExcess);
  const values = Math.max(gain, unseen) > noticeable ? averaged : nodal;
  return { values, warning: doubtWarning(formula, subdivision) };
}

/** The mean of 2πx over the rough cells, which turns their amount in the plane into one in the body. */
function meanWeight(mesh: Mesh, roughCells: ReadonlyMap<number, readonly Sample[]>): number {
  if (!mesh.isAxisymmetric) return 1;
  let [area, volume] = [0, 0];
  for (const { x, weight } of [...roughCells.values()].flat()) {
    area += weight;
    volume += weight * weightAt(mesh, x);
  }
  return volume / area;
}

function* averageAround(
  roughCells: ReadonlyMap<number, readonly Sample[]>,
  { space, dofs }: Nodes,
  cell: CellValues,
  valuesInCell: () => Float64Array,
  nodal: Float64Array,
): Steps<Float64Array> {
  const linear = lagrangeElement(space.mesh.cellShape, 1);
  const hatsAt = (xi: number, eta: number): Float64Array =>
    Float64Array.from(linear.shapesAt(xi, eta), ({ value }) => value);
  const hats = Array.from(cell.reference.xi, (xi, q) => hatsAt(xi, cell.reference.eta[q]));
  const cornersOf = (index: number): Int32Array =>
    dofs.ofCell.subarray(index * dofs.perCell, index * dofs.perCell + cell.cornerCount);
  const averagedCorners = new Set([...roughCells.keys()].flatMap((index) => [...cornersOf(index)]));

  const amounts = new Float64Array(dofs.count);
  const shares = new Float64Array(dofs.count);
  const touched: number[] = [];
  yield* forEachCell(cell, () => {
    const corners = cornersOf(cell.index);
    if (!corners.some((dof) => averagedCorners.has(dof))) return;
    touched.push(cell.index);
    const values = valuesInCell();
    for (let q = 0; q < cell.pointCount; q++) {
      corners.forEach((dof, i) => {
        amounts[dof] += cell.weight[q] * hats[q][i] * values[q];
        shares[dof] += cell.weight[q] * hats[q][i];
      });
    }
  });
  const averaged = nodal.slice();
  for (const dof of averagedCorners) averaged[dof] = amounts[dof] / shares[dof];

  // In those cells, a quadratic element's other nodes follow its corners.
  const hatsAtNodes = elementOf(space).nodes.map(([xi, eta]) => hatsAt(xi, eta));
  for (const index of touched) {
    const atCorners = Float64Array.from(cornersOf(index), (dof) => averaged[dof]);
    for (let i = cell.cornerCount; i < dofs.perCell; i++)
      averaged[dofs.ofCell[index * dofs.perCell + i]] = dot(hatsAtNodes[i], atCorners);
  }
  return averaged;
}
