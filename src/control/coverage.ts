import { InputError } from "../core/input-error.ts";
import { progress, type Steps } from "../core/steps.ts";
import { addScaled, sum } from "../core/vectors.ts";
import type { Term } from "../fem/assemble.ts";
import type { CellValues } from "../fem/cell-values.ts";
import { mass } from "../fem/forms.ts";
import { elementOf, type Space } from "../fem/space.ts";
import type { Coefficient } from "../formula/coefficient.ts";
import type { Point } from "../mesh/domain.ts";
import { weightAt } from "../mesh/mesh.ts";
import { cellsOfRegions } from "../mesh/regions.ts";
import { boundedField } from "../problem/subgrid/field.ts";
import { cellPiece, measureOf, middleOf, type Piece, pointsOf } from "../problem/subgrid/piece.ts";
import { roughCells } from "../problem/subgrid/rough-cells.ts";
import type { ReadSubdomain } from "../scenario/subdomain.ts";
import type { IntrinsicTime, TransportTerm } from "../transport/methods/terms.ts";
import { weightedMass } from "../transport/time/mass-terms.ts";
import { coveredPieces } from "./cut-cell.ts";

/** The pieces that all cut cells share, and the fewest and the most that one of them gets. */
const MAX_PIECES = { inAll: 400_000, least: 8, most: 4000 };
/** A smaller share of a cell is rounding, and so is a smaller share that is missing. */
const MIN_SHARE = 1e-7;
const CUT_CELLS_PER_STEP = 32;

/** How a subdomain lies on the mesh. */
export interface Coverage {
  /** Set for the cells that lie inside it in full. */
  readonly isFull: Uint8Array;
  /** For each cell that its edge cuts, the cell's matrix ∫ v u over the part inside. */
  readonly cutMasses: ReadonlyMap<number, Float64Array>;
}

/** Throws an InputError if it covers nothing. */
export function* coverageOf(subdomain: ReadSubdomain, space: Space): Steps<Coverage> {
  const coverage =
    "regions" in subdomain
      ? { isFull: cellsOfRegions(space.mesh, subdomain.regions), cutMasses: new Map() }
      : yield* coverageByCondition(subdomain.condition, space);
  if (coverage.cutMasses.size > 0 || coverage.isFull.includes(1)) return coverage;
  throw new InputError(
    subdomain.key,
    "regions" in subdomain
      ? "this region holds no cell of the mesh; move it into the domain, or refine the mesh"
      : "this holds nowhere in the domain, or only on a patch far smaller than a cell; change the condition",
  );
}

function* coverageByCondition(formula: Coefficient, space: Space): Steps<Coverage> {
  const { mesh } = space;
  const condition = boundedField(formula);
  const isFull = new Uint8Array(mesh.cellCount).map(
    (_, cell) => +(condition.at(...middleOf(cellPiece(mesh, cell))) !== 0),
  );
  const whole = elementOf(space).nodes.map(([xi, eta = 0]): Point => [xi, eta]);
  const doubtful = roughCells(mesh, condition, 0);
  const { inAll, least, most } = MAX_PIECES;
  const maxPieces = Math.max(least, Math.min(most, inAll / doubtful.length));
  const cutMasses = new Map<number, Float64Array>();
  for (const [done, cell] of doubtful.entries()) {
    if (done % CUT_CELLS_PER_STEP === 0) yield progress("assemble", done / doubtful.length);
    const corners = cellPiece(mesh, cell);
    const toPlane = ([xi, eta]: Point) => mapAt(space, corners, xi, eta).point;
    const pieces = coveredPieces({ condition, whole, toPlane }, maxPieces);
    const share = sum(pieces.map(measureOf)) / measureOf(whole);
    isFull[cell] = +(share > 1 - MIN_SHARE);
    if (share > MIN_SHARE && !isFull[cell]) cutMasses.set(cell, massOver(space, corners, pieces));
  }
  return { isFull, cutMasses };
}

/** The map from the reference cell at one point, with its shape functions and its determinant. */
function mapAt(space: Space, corners: Piece, xi: number, eta: number) {
  const shapes = elementOf(space).shapesAt(xi, eta);
  const [origin] = corners;
  let [x, y] = origin;
  let [xByXi, xByEta, yByXi, yByEta] = [0, 0, 0, 0];
  shapes.forEach(({ value, dXi, dEta }, i) => {
    const [dx, dy] = [corners[i][0] - origin[0], corners[i][1] - origin[1]];
    x += value * dx;
    y += value * dy;
    xByXi += dXi * dx;
    xByEta += dEta * dx;
    yByXi += dXi * dy;
    yByEta += dEta * dy;
  });
  const determinant = corners.length === 2 ? xByXi : xByXi * yByEta - xByEta * yByXi;
  return { point: [x, y] as Point, shapes, determinant };
}

function massOver(space: Space, corners: Piece, pieces: readonly Piece[]): Float64Array {
  const size = corners.length;
  const matrix = new Float64Array(size * size);
  for (const { x: xi, y: eta, weight } of pieces.flatMap(pointsOf)) {
    const { point, shapes, determinant } = mapAt(space, corners, xi, eta);
    const scale = weight * determinant * weightAt(space.mesh, point[0]);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++)
        matrix[i * size + j] += scale * shapes[i].value * shapes[j].value;
    }
  }
  return matrix;
}

/** ∫ v u over the subdomain. */
export function coveredMass({ isFull, cutMasses }: Coverage): Term<CellValues> {
  return (cell, local) => {
    if (isFull[cell.index]) return mass(cell, local);
    const cutMass = cutMasses.get(cell.index);
    if (cutMass) addScaled(local.matrix, 1, cutMass);
  };
}

/** ∫ (v + τ w·∇v) u over the subdomain. In a cut cell, w·∇v is taken at its mean. */
export function coveredWeightedMass(coverage: Coverage, tauOf: IntrinsicTime): TransportTerm {
  const inFullCell = weightedMass(tauOf);
  return (cell, local) => {
    if (coverage.isFull[cell.index]) return inFullCell(cell, local);
    const cutMass = coverage.cutMasses.get(cell.index);
    if (!cutMass) return;
    addScaled(local.matrix, 1, cutMass);
    const size = cell.nodeCount;
    // The shape functions sum to 1, so the rows of the mass sum to ∫ u.
    const integrals = cell.scratch.fill(0);
    for (let i = 0; i < size; i++)
      addScaled(integrals, 1, cutMass.subarray(i * size, (i + 1) * size));
    const tau = tauOf(cell);
    for (let q = 0; q < cell.pointCount; q++) {
      local.addProduct((tau * cell.weight[q]) / cell.volume, cell.windDerivative[q], integrals);
    }
  };
}
