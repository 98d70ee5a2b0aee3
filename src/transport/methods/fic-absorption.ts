import type { Steps } from "../../core/steps.ts";
import { FacetValues } from "../../fem/facet-values.ts";
import { LocalField, recoverGradient } from "../../fem/recovery.ts";
import { isRegional } from "../../formula/regional.ts";
import type { Space } from "../../fem/space.ts";
import type { Point } from "../../mesh/domain.ts";
import type { Option } from "../../scenario/choices.ts";
import type { Discretization } from "../discretization.ts";
import type { TransportCell } from "../transport-cell.ts";
import { FIC_TEST, iterate } from "./iterate.ts";
import { defineMethod, iterationsOption, lengthOption } from "./method.ts";
import { PrincipalAxes } from "./principal-axes.ts";
import { addDiffusion, Tensor, type TransportTerm } from "./terms.ts";

const MAX_ITERATIONS = 50;

/** kβ along one of the axes. Working with kβ rather than β keeps k = 0 finite. */
type AddedDiffusivity = (cell: TransportCell, axes: PrincipalAxes, axis: number) => number;

/** kβ for β = max(0, a ω/6 + b g − 1), with g = wℓ/2k and ω = sℓ²/k along the axis. */
function signedDiffusivity(
  cell: TransportCell,
  axes: PrincipalAxes,
  axis: number,
  a: number,
  b: number,
): number {
  const length = axes.length(cell, axis);
  const absorbed = (cell.absorption[cell.center] * length * length) / 6;
  const convected = (axes.windAlong(cell, axis) * length) / 2;
  return Math.max(0, a * absorbed + b * convected - axes.diffusivity(cell, axis));
}

/** β_c = max(0, ω/6 + |g| − 1): enough for a layer of any shape. */
const critical: AddedDiffusivity = (cell, axes, axis) =>
  signedDiffusivity(cell, axes, axis, 1, Math.sign(axes.windAlong(cell, axis)));

/**
 * β_e = max(0, (S₀/S₂) ω/6 + (S₁/S₂) g − 1), where S₀, S₁ and S₂ are the signs of u, u′ and u″.
 * Across the gradient S₁ is zero; without the fallback to β_c, layers along the wind would lose
 * all their streamline diffusion.
 */
function* elementDiffusivity(
  problem: Discretization,
  cell: TransportCell,
  values: Float64Array,
): Steps<AddedDiffusivity> {
  const u = new LocalField(cell, problem.dofs, values);
  const gradient = yield* recoverGradient(
    cell,
    problem.dofs,
    values,
    isRegional(problem.equation.diffusivity),
  );
  const sign = (value: number): number =>
    Math.abs(value) <= problem.negligible ? 0 : Math.sign(value);
  return (_cell, axes, axis) => {
    const ex = axes.directions[axis][0];
    const ey = axes.directions[axis][1];
    const length = axes.length(cell, axis);
    const curvature =
      ex * (ex * gradient[0].derivative(0) + ey * gradient[0].derivative(1)) +
      ey * (ex * gradient[1].derivative(0) + ey * gradient[1].derivative(1));
    const s0 = sign(u.value());
    const s1 = sign(length * (ex * u.derivative(0) + ey * u.derivative(1)));
    const s2 = sign(length * length * curvature);
    if (s1 === 0 || s2 === 0) return critical(cell, axes, axis);
    return signedDiffusivity(cell, axes, axis, s0 / s2, s1 / s2);
  };
}

/** D = k Σ β(e) e eᵀ over the axes e = ξ, η that `align` sets. The load stays Galerkin's. */
function betaDiffusion(
  align: (cell: TransportCell, axes: PrincipalAxes) => void,
  added: AddedDiffusivity,
): TransportTerm {
  const axes = new PrincipalAxes();
  const tensor = new Tensor();
  return (cell, local) => {
    align(cell, axes);
    tensor.clear();
    for (let axis = 0; axis < cell.space.mesh.dimension; axis++) {
      const size = added(cell, axes, axis);
      tensor.addAlong(size, axes.directions[axis]);
      if (axis === 0)
        cell.report?.note("beta", cell.index, size && size / axes.diffusivity(cell, axis));
    }
    addDiffusion(cell, local, tensor);
  };
}

/** The outward normal of each cell that has a side on the boundary. */
function boundaryNormals(space: Space): Map<number, Point> {
  const facet = new FacetValues(space);
  const normals = new Map<number, Point>();
  space.mesh.boundary.cell.forEach((cell, index) => {
    facet.moveTo(index);
    normals.set(cell, [facet.normal[0][0], facet.normal[1][0]]);
  });
  return normals;
}

const betaOption: Option<"element" | "critical" | number> = {
  label: "Added diffusion β",
  help: "The diffusivity becomes k(1 + β). Critical suits any layer; element reads each layer's shape from the iterate before.",
  default: "element",
  words: ["element", "critical"],
  range: { min: 0, max: 1e12, slider: { max: 30, start: 3 } },
};

export const ficAbsorption = defineMethod({
  kind: "fic-absorption",
  label: "FIC with absorption",
  family: "Nonlinear",
  tex: String.raw`+\int \sum_{e=\xi,\eta} k\beta_e\,\partial_e v\,\partial_e u,\quad \beta_c=\tfrac{\omega}{6}+|\mathrm{Pe}_h|-1`,
  description:
    "Adds the diffusion that convection and absorption together call for: the critical β first (FIC-1), then each element's own (FIC-2). Triangles still undershoot by up to 8%, and later iterates can cycle. Without absorption, prefer plain FIC.",
  citation: "Oñate, Miquel and Zárate 2007",
  options: {
    beta: betaOption,
    iterations: iterationsOption(
      1,
      2,
      "1 is FIC-1 and 2 is FIC-2. Auto stops at the published test, which is not convergence.",
    ),
    length: lengthOption,
  },
  *steady(problem, cell, { beta, iterations }) {
    const normals = boundaryNormals(problem.space);
    const alignFirst = (at: TransportCell, axes: PrincipalAxes): void => {
      const normal = normals.get(at.index);
      if (normal) axes.set(...normal);
      else axes.alignWithWind(at);
    };
    if (typeof beta === "number") {
      const given: AddedDiffusivity = (at, axes, axis) => beta * axes.diffusivity(at, axis);
      return yield* problem.solveWith(cell, betaDiffusion(alignFirst, given));
    }
    return yield* iterate(problem, {
      start: yield* problem.solveWith(cell, betaDiffusion(alignFirst, critical)),
      first: 1,
      *next(current) {
        const u = new LocalField(cell, problem.dofs, current);
        const align = (at: TransportCell, axes: PrincipalAxes): void => {
          axes.alignWithGradient(at, u, problem.negligible);
        };
        const added =
          beta === "critical" ? critical : yield* elementDiffusivity(problem, cell, current);
        return yield* problem.solveWith(cell, betaDiffusion(align, added));
      },
      test: FIC_TEST,
      stopAt: iterations,
      maxIterations: MAX_ITERATIONS,
    });
  },
});
