import type { Solving } from "../../problem/events.ts";
import type { Steps } from "../../core/steps.ts";
import { clamp } from "../../core/vectors.ts";
import { forEachCell } from "../../fem/assemble.ts";
import { LocalField, recoverGradient } from "../../fem/recovery.ts";
import { isRegional } from "../../formula/regional.ts";
import type { Discretization } from "../discretization.ts";
import type { TransportCell } from "../transport-cell.ts";
import { FIC_TEST, iterate } from "./iterate.ts";
import type { MethodResult, StopChoice } from "./method.ts";
import { PrincipalAxes } from "./principal-axes.ts";
import { addResidual, derivativeAlong, type TransportTerm } from "./terms.ts";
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
  const h = new Float64Array(2);
  return (cell, local) => {
    const { index, report } = cell;
    const size = Math.sqrt(cell.measure);
    h[0] = size * (streamline[index] * cell.along[0] + transverse[index] * normalX[index]);
    h[1] = size * (streamline[index] * cell.along[1] + transverse[index] * normalY[index]);
    for (let q = 0; q < cell.pointCount; q++) {
      addResidual(cell, local, q, 1 / 2, derivativeAlong(cell, q, h));
    }
    if (!report) return;
    // The symmetric part of h wᵀ/2.
    const wx = cell.wind[0][cell.center];
    const wy = cell.wind[1][cell.center];
    report.noteDiffusion(index, (h[0] * wx) / 2, (h[0] * wy + h[1] * wx) / 4, (h[1] * wy) / 2);
    report.noteLength(index, h[0], h[1]);
    report.note("alpha", index, Math.hypot(h[0], h[1]) / size);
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
    const windDerivative =
      cell.wind[0][cell.center] * u.derivative(0, q) +
      cell.wind[1][cell.center] * u.derivative(1, q);
    sum += windDerivative * shapeSlopes[CORNER_OF_GAUSS_POINT[q]];
  }
  // The Gauss points span 1/√3 of the cell.
  return Math.sqrt(3) * sum;
}

/** What the recovered gradient adds to ∇·(K∇u) at the center: K:∇G, and K(G − ∇u)·e_r/r if revolved. */
function recoveredDiffusion(cell: TransportCell, u: LocalField, G: readonly LocalField[]): number {
  const { diffusivity, anisotropy, center } = cell;
  const radial = (axis: number): number =>
    cell.radialDiffusion ? (G[axis].value() - u.derivative(axis)) / cell.coordinates[0][center] : 0;
  const k = diffusivity[center];
  if (!anisotropy) return k * (G[0].derivative(0) + G[1].derivative(1) + radial(0));
  return (
    k * (G[0].derivative(0) + radial(0)) +
    anisotropy.xy[center] * (G[0].derivative(1) + G[1].derivative(0) + radial(1)) +
    anisotropy.yy[center] * G[1].derivative(1)
  );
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
  const G = yield* recoverGradient(cell, dofs, values, isRegional(problem.equation.diffusivity));
  const boundaryNodes = new Set(space.facetNodes);
  const axes = new PrincipalAxes();
  yield* forEachCell(cell, () => {
    const { index, center, speed } = cell;
    const [alongX, alongY] = cell.along;
    if (speed === 0) return;
    const isSloped = axes.alignWithGradient(cell, u, negligible);
    const alignment = axes.directions[0][0] * alongX + axes.directions[0][1] * alongY;
    const orientation = isSloped && Math.abs(alignment) > 1e-8 ? Math.sign(alignment) : 0;
    normalX[index] = orientation * axes.directions[0][0];
    normalY[index] = orientation * axes.directions[0][1];

    const wx = cell.wind[0][center];
    const wy = cell.wind[1][center];
    const size = Math.sqrt(cell.measure);
    const dr =
      recoveredDiffusion(cell, u, G) -
      wx * (G[0].value() - u.derivative(0)) -
      wy * (G[1].value() - u.derivative(1));
    const dgX =
      slopeOfWindDerivative(cell, u, cell.gradient[center][0]) -
      wx * G[0].derivative(0) -
      wy * G[1].derivative(0);
    const dgY =
      slopeOfWindDerivative(cell, u, cell.gradient[center][1]) -
      wx * G[0].derivative(1) -
      wy * G[1].derivative(1);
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
      const most = langevin((speed * size) / (2 * axes.diffusivity(cell, 0)));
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
