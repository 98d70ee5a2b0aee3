import { progress, type Steps } from "../../core/steps.ts";
import { lagrangeElement } from "../../fem/elements/table.ts";
import { Locator } from "../../fem/locator.ts";
import { elementOf } from "../../fem/space.ts";
import { locateNode } from "../../fem/transfer.ts";
import { allocateFloats, allocateIntegers } from "../../linalg/memory.ts";
import type { SparseRows } from "../../linalg/selection.ts";
import { domainBox } from "../../mesh/domain.ts";
import { CORNER_COUNT } from "../../mesh/mesh.ts";
import type { Halving } from "../../mesh/uniform-refinement.ts";
import type { MeshedDomain } from "../../problem/mesh-stage.ts";
import type { GridSpec } from "../../scenario/scenario.ts";

const NODES_PER_STEP = 2048;
/** Smaller weights are rounding, or come from a point just outside its cell. */
const MIN_WEIGHT = 1e-6;
/** A point on a circle can lie outside a coarser mesh, by up to this share of a cell. */
const OUTSIDE_SLACK = 0.5;

/** Tells the coarse vertices from which a fine node takes its value, and their weights. */
type Stencil = (node: number, add: (vertex: number, weight: number) => void) => void;

/** The matrix that takes coarse unknowns to fine ones. Each row's weights add up to 1. */
function* interpolation(
  fine: MeshedDomain,
  coarse: MeshedDomain,
  stencil: Stencil,
): Steps<SparseRows> {
  const { count, ofNode } = fine.dofs;
  const rowStart = allocateIntegers(count + 1);
  const columns = allocateIntegers(count * CORNER_COUNT[coarse.space.mesh.cellShape]);
  const values = allocateFloats(columns.length);
  let end = 0;
  let total = 0;
  const add = (vertex: number, weight: number): void => {
    if (weight < MIN_WEIGHT) return;
    columns[end] = coarse.dofs.ofNode[vertex];
    values[end++] = weight;
    total += weight;
  };
  let row = 0;
  for (let node = 0; node < ofNode.length; node++) {
    if (node % NODES_PER_STEP === 0) yield progress("factor", node / ofNode.length);
    // Unknowns are numbered by their first node; a later node that is tied to one adds no row.
    if (ofNode[node] !== row) continue;
    total = 0;
    stencil(node, add);
    for (let entry = rowStart[row]; entry < end; entry++) values[entry] /= total;
    rowStart[++row] = end;
  }
  return { rowStart, columns: columns.slice(0, end), values: values.slice(0, end) };
}

/** From linear elements to quadratic ones on the same mesh. */
export function fromLinearElements(fine: MeshedDomain, coarse: MeshedDomain): Steps<SparseRows> {
  const { cellNodes, nodesPerCell, nodeCount, mesh } = fine.space;
  const linear = lagrangeElement(mesh.cellShape, 1);
  const shapesAtNode = elementOf(fine.space).nodes.map(([xi, eta]) => linear.shapesAt(xi, eta));
  const placeOfNode = allocateIntegers(nodeCount);
  for (let place = 0; place < cellNodes.length; place++) placeOfNode[cellNodes[place]] = place;
  return interpolation(fine, coarse, (node, add) => {
    const local = placeOfNode[node] % nodesPerCell;
    const first = placeOfNode[node] - local;
    const shapes = shapesAtNode[local];
    for (let i = 0; i < shapes.length; i++) add(cellNodes[first + i], shapes[i].value);
  });
}

/** From a mesh to its uniform refinement. */
export function fromParents(
  fine: MeshedDomain,
  coarse: MeshedDomain,
  { parentStart, parents }: Halving,
): Steps<SparseRows> {
  return interpolation(fine, coarse, (node, add) => {
    for (let i = parentStart[node]; i < parentStart[node + 1]; i++) add(parents[i], 1);
  });
}

/** From the given grid to any finer mesh of the same box. The two need not be nested. */
export function fromGrid(
  fine: MeshedDomain,
  coarse: MeshedDomain,
  { cells: [columns, rows = 0], shape }: GridSpec,
): Steps<SparseRows> {
  const box = domainBox(fine.domain);
  const cellsPerX = columns / (box.x[1] - box.x[0]);
  const cellsPerY = rows === 0 ? 0 : rows / (box.y[1] - box.y[0]);
  return interpolation(fine, coarse, (node, add) => {
    const across = (fine.space.coordinates[0][node] - box.x[0]) * cellsPerX;
    const up = (fine.space.coordinates[1][node] - box.y[0]) * cellsPerY;
    const column = Math.min(Math.floor(across), columns - 1);
    const row = Math.max(0, Math.min(Math.floor(up), rows - 1));
    const s = across - column;
    const t = up - row;
    // Linear precision leaves one weight to choose: that of the upper right corner.
    let upperRight = s * t;
    if (shape === "triangle-sw-ne") upperRight = Math.min(s, t);
    if (shape === "triangle-nw-se") upperRight = Math.max(0, s + t - 1);
    const lowerLeft = row * (columns + 1) + column;
    add(lowerLeft, 1 - s - t + upperRight);
    add(lowerLeft + 1, s - upperRight);
    add(lowerLeft + columns + 1, t - upperRight);
    add(lowerLeft + columns + 2, upperRight);
  });
}

/** Between unrelated meshes. A node that no coarse cell comes near is left to the smoother. */
export function byLocation(fine: MeshedDomain, coarse: MeshedDomain): Steps<SparseRows> {
  const locator = new Locator(coarse.space);
  const { cellNodes, nodesPerCell } = coarse.space;
  return interpolation(fine, coarse, (node, add) => {
    const location = locateNode(locator, fine.space, node, OUTSIDE_SLACK);
    if (!location) return;
    const shapes = locator.shapesAt(location);
    for (let i = 0; i < nodesPerCell; i++) {
      add(cellNodes[location.cell * nodesPerCell + i], shapes[i]);
    }
  });
}
