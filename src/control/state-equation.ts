import { InputError } from "../core/input-error.ts";
import type { Steps } from "../core/steps.ts";
import { assemble, type LinearSystem, overCells } from "../fem/assemble.ts";
import { mass } from "../fem/forms.ts";
import type { SparseMatrix } from "../linalg/sparse.ts";
import type { MethodSpec } from "../scenario/scenario.ts";
import { Discretization } from "../transport/discretization.ts";
import { assembleWithFluctuations, cellSize, cellWeight, lps } from "../transport/methods/lps.ts";
import {
  galerkinForm,
  streamlineResidual,
  type TransportTerm,
} from "../transport/methods/terms.ts";
import { upwinding } from "../transport/methods/upwinding.ts";
import { weightedMass } from "../transport/time/mass-terms.ts";
import { hasUniformCoefficients, type TransportCell } from "../transport/transport-cell.ts";
import { type Approach, approachOption, CONTROL_METHOD_KINDS } from "../scenario/control-spec.ts";

/** Gauss points in each direction, on every mesh. */
export const QUADRATURE_ORDER = 3;

export interface ControlMethod {
  readonly kind: (typeof CONTROL_METHOD_KINDS)[number];
  /** c, for LPS. */
  readonly factor: number;
  readonly approach: Approach;
}

export function readMethod(spec: MethodSpec): ControlMethod {
  const kind = CONTROL_METHOD_KINDS.find((candidate) => candidate === spec.kind);
  if (!kind) {
    const reason = `“${spec.kind}” is not available for control; choose lps, supg or galerkin`;
    throw new InputError("method.kind", reason);
  }
  if ((spec.degree ?? 1) !== 1) {
    throw new InputError("method.degree", "control uses linear elements; leave out the degree");
  }
  const approach = spec.approach ?? approachOption.default;
  if (approach !== "discretize-first" && approach !== "optimize-first") {
    const reason = `there is no approach “${approach}”; choose discretize-first or optimize-first`;
    throw new InputError("method.approach", reason);
  }
  return { kind, approach, factor: Number(spec.factor ?? lps.options.factor.default) };
}

/** SUPG's τ = (h/2|w|) max(0, 1 − 2k/h|w|), with the same h as LPS. */
function streamlineWeight(cell: TransportCell): number {
  const { speed } = cell;
  if (speed === 0) return 0;
  const size = cellSize(cell, cell.measure);
  const peclet = (speed * size) / (2 * cell.diffusivity[cell.center]);
  return (upwinding("critical", peclet) * size) / (2 * speed);
}

/** K: the form, with the method's stabilization for the cell's wind, and flux and Robin rules. */
export function* assembleStabilized(
  problem: Discretization,
  cell: TransportCell,
  { kind, factor }: ControlMethod,
  form: TransportTerm = galerkinForm,
): Steps<LinearSystem> {
  const terms = kind === "supg" ? [form, streamlineResidual(streamlineWeight)] : [form];
  const integrals = [
    overCells(cell, terms, { isUniform: hasUniformCoefficients(cell) }),
    ...problem.boundary.naturalConditions(0),
  ];
  if (kind !== "lps") return yield* assemble(problem.assembler.map, ...integrals);
  return yield* assembleWithFluctuations(problem, cell, factor, integrals);
}

/** What turns a nodal source into a load: M, and with SUPG M + C, where C is ∫ τ (w·∇v) u. */
export function* assembleSourceMatrix(
  { assembler }: Discretization,
  cell: TransportCell,
  { kind }: ControlMethod,
): Steps<SparseMatrix> {
  const term = kind === "supg" ? weightedMass(streamlineWeight) : mass;
  return (yield* assemble(assembler.map, overCells(cell, [term]))).matrix;
}

/** LPS's K without the projection, so with ∫ δ (w·∇v)(w·∇u). Its stronger diagonal suits sweeps. */
export function* assembleUnprojected(
  { assembler, boundary }: Discretization,
  cell: TransportCell,
  { factor }: ControlMethod,
): Steps<SparseMatrix> {
  const unprojected = streamlineResidual((at) => cellWeight(at, factor));
  const form = [overCells(cell, [galerkinForm, unprojected]), ...boundary.naturalConditions(0)];
  return (yield* assemble(assembler.map, ...form)).matrix;
}
