import type { Solving } from "../../problem/events.ts";
import type { Steps } from "../../core/steps.ts";
import { clamp } from "../../core/vectors.ts";
import { forEachCell } from "../../fem/assemble.ts";
import { LocalField, recoverGradient } from "../../fem/recovery.ts";
import type { Discretization, TransportTerm } from "../discretization.ts";
import type { TransportCell } from "../transport-cell.ts";
import { FIC_TEST, iterate } from "./iterate.ts";
import type { MethodResult } from "./method.ts";
import type { StopChoice } from "./options.ts";
import { PrincipalAxes } from "./principal-axes.ts";
import { addResidual, derivativeAlong } from "./terms.ts";
import { intrinsicTime, langevin } from "./upwinding.ts";

/** One sweep for α_s, and six for α_t. */
const SWEEPS = 7;
/** The corner nearest to each of a quadrilateral's 2 × 2 Gauss points. */
const CORNER_OF_GAUSS_POINT = [0, 1, 3, 2];

/** Each cell's h = ℓ (α_s ŵ + α_t n), where ℓ = √area and n is the unit gradient, turned downwind. */
interface Lengths {
  readonly streamline: Float64Array;
  readonly transverse: Float64Array;
  readonly normalX: Float64Array;
  readonly normalY: Float64Array;
}

/** The α_s that makes h SUPG's 2τw. */
function supgAlpha(cell: TransportCell): number {
  return (2 * intrinsicTime(cell) * cell.speed) / Math.sqrt(cell.measure);
}

/** ∫ (h·∇v)(ℒu − f) / 2 */
function lengthResidual({ streamline, transverse, normalX, normalY }: Lengths): TransportTerm {
  return (cell, local) => {
    const { index, report } = cell;
    const size = Math.sqrt(cell.measure);
    const hx = size * (streamline[index] * cell.alongX + transverse[index] * normalX[index]);
    const hy = size * (streamline[index] * cell.alongY + transverse[index] * normalY[index]);
    for (let q = 0; q < cell.pointCount; q++) {
      addResidual(cell, local, q, 1 / 2, derivativeAlong(cell, q, hx, hy));
    }
    if (!report) return;
    // The symmetric part of h wᵀ/2.
    const wx = cell.windX[cell.center];
    const wy = cell.windY[cell.center];
    report.noteDiffusion(index, (hx * wx) / 2, (hx * wy + hy * wx) / 4, (hy * wy) / 2);
    report.noteLength(index, hx, hy);
    report.note("alpha", index, Math.hypot(hx, hy) / size);
  };
}

/** ∂(w·∇u)/∂x or ∂y at the center, with w frozen, from the Gauss points' values. Zero on triangles. */
function slopeOfWindDerivative(
  cell: TransportCell,
  u: LocalField,
  shapeSlopes: Float64Array,
): number {
  if (cell.space.mesh.cellShape !== "quad") return 0;
  let sum = 0;
  for (let q = 0; q < cell.pointCount; q++) {
    const windDerivative = cell.windX[cell.center] * u.dx(q) + cell.windY[cell.center] * u.dy(q);
    sum += windDerivative * shapeSlopes[CORNER_OF_GAUSS_POINT[q]];
  }
  // The Gauss points span 1/√3 of the cell.
  return Math.sqrt(3) * sum;
}

/**
 * Each cell asks for (α_s ŵ + α_t n)·dg = 2 dr/ℓ, where dr is the difference between the residuals
 * from the recovered gradient G and from ∇u, and dg is its gradient. That is one equation for two
 * parameters, and it diverges as published. Our safeguards: solve for one α and hold the other,
 * clip it, go halfway, and give cells at the boundary the largest α_t allowed.
 */
function* sweep(
  problem: Discretization,
  cell: TransportCell,
  values: Float64Array,
  { streamline, transverse, normalX, normalY }: Lengths,
  adapts: "streamline" | "transverse",
): Steps<void> {
  const { dofs, space, negligible } = problem;
  const u = new LocalField(cell, dofs, values);
  const G = yield* recoverGradient(cell, dofs, values);
  const boundaryNodes = new Set(space.facetNodes);
  const axes = new PrincipalAxes();
  yield* forEachCell(cell, () => {
    const { index, center, speed, alongX, alongY } = cell;
    if (speed === 0) return;
    const isSloped = axes.alignWithGradient(cell, u, negligible);
    const alignment = axes.x[0] * alongX + axes.y[0] * alongY;
    const orientation = isSloped && Math.abs(alignment) > 1e-8 ? Math.sign(alignment) : 0;
    normalX[index] = orientation * axes.x[0];
    normalY[index] = orientation * axes.y[0];

    const k = cell.diffusivity[center];
    const wx = cell.windX[center];
    const wy = cell.windY[center];
    const size = Math.sqrt(cell.measure);
    const dr =
      k * (G.x.dx() + G.y.dy()) - wx * (G.x.value() - u.dx()) - wy * (G.y.value() - u.dy());
    const dgX = slopeOfWindDerivative(cell, u, cell.dx[center]) - wx * G.x.dx() - wy * G.y.dx();
    const dgY = slopeOfWindDerivative(cell, u, cell.dy[center]) - wx * G.x.dy() - wy * G.y.dy();
    const dgAlong = alongX * dgX + alongY * dgY;
    const dgAcross = normalX[index] * dgX + normalY[index] * dgY;
    const solveFor = (old: number, factor: number, rest: number): number =>
      Math.abs(factor) * cell.measure <= negligible * speed
        ? old
        : ((2 * dr) / size - rest) / factor;

    const nodes = space.cellNodes.subarray(index * cell.nodeCount, (index + 1) * cell.nodeCount);
    const touchesBoundary = nodes.some((node) => boundaryNodes.has(node));
    if (adapts === "streamline") {
      const least = supgAlpha(cell);
      const wanted = solveFor(streamline[index], dgAlong, transverse[index] * dgAcross);
      const target = touchesBoundary ? least : clamp(wanted, least, Math.max(1, least));
      streamline[index] = (streamline[index] + target) / 2;
    } else {
      const most = langevin((speed * size) / (2 * k));
      const wanted = solveFor(transverse[index], dgAcross, streamline[index] * dgAlong);
      const target = touchesBoundary ? most : clamp(wanted, 0, most);
      transverse[index] = (transverse[index] + target) / 2;
    }
  });
}

export function* adaptInPlane(
  problem: Discretization,
  cell: TransportCell,
  stopAt: StopChoice,
): Solving<MethodResult> {
  const perCell = (): Float64Array => new Float64Array(problem.space.mesh.cellCount);
  const lengths = {
    streamline: perCell(),
    transverse: perCell(),
    normalX: perCell(),
    normalY: perCell(),
  };
  yield* forEachCell(cell, () => {
    lengths.streamline[cell.index] = supgAlpha(cell);
  });
  const term = lengthResidual(lengths);
  return yield* iterate(problem, {
    start: yield* problem.solveWith(cell, term),
    *next(current, number) {
      yield* sweep(problem, cell, current, lengths, number === 1 ? "streamline" : "transverse");
      return yield* problem.solveWith(cell, term);
    },
    test: FIC_TEST,
    stopAt: stopAt === "auto" ? SWEEPS : stopAt,
    maxIterations: SWEEPS,
  });
}
