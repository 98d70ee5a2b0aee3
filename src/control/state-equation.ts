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
import { type Coverage, coveredMass, coveredWeightedMass } from "./coverage.ts";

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
  const peclet = (speed * size) / (2 * cell.diffusivityAlong(cell.along));
  return (upwinding("critical", peclet) * size) / (2 * speed);
}

/**
 * K: the form, with the method's stabilization for the cell's wind, and flux and Robin rules. SUPG
 * tests the residual of `residualCell`.
 */
export function* assembleStabilized(
  problem: Discretization,
  cell: TransportCell,
  { kind, factor }: ControlMethod,
  form: TransportTerm = galerkinForm,
  residualCell = cell,
): Steps<LinearSystem> {
  const over = (at: TransportCell, terms: readonly TransportTerm[]) =>
    overCells(at, terms, { isUniform: hasUniformCoefficients(at) });
  const residual = kind === "supg" ? [streamlineResidual(streamlineWeight)] : [];
  const integrals = [
    ...(residualCell === cell
      ? [over(cell, [form, ...residual])]
      : [over(cell, [form]), over(residualCell, residual)]),
    ...problem.boundary.naturalConditions(0),
  ];
  if (kind !== "lps") return yield* assemble(problem.assembler.map, ...integrals);
  return yield* assembleWithFluctuations(problem, cell, factor, integrals);
}

/**
 * What turns a nodal source into a load: M, and with SUPG M + C, where C is ∫ τ (w·∇v) u. With a
 * coverage, both are taken over its subdomain.
 */
export function* assembleSourceMatrix(
  { assembler }: Discretization,
  cell: TransportCell,
  { kind }: ControlMethod,
  coverage?: Coverage,
): Steps<SparseMatrix> {
  const plain = coverage ? coveredMass(coverage) : mass;
  const weighted = coverage
    ? coveredWeightedMass(coverage, streamlineWeight)
    : weightedMass(streamlineWeight);
  const term = kind === "supg" ? weighted : plain;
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
