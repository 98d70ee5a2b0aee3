import { length } from "../../core/vectors.ts";
import { LocalField } from "../../fem/recovery.ts";
import { iterate, NODAL_TEST } from "./iterate.ts";
import { defineMethod, lengthOption, maxIterationsOption } from "./method.ts";
import { derivativeAlong, streamlineResidual, type TransportTerm } from "./terms.ts";
import { intrinsicTime } from "./upwinding.ts";

/** Codina's constant for linear elements. */
const STRENGTH = 0.7;
/** On a cell that is thinner than this along ∇u, the diameter would smear a layer that it resolves. */
const MAX_THINNESS = 4;

/**
 * Diffusion across the wind of k_c = max(0, 0.7 d |R| / (2 |∇u|) − k), d being the cell's diameter.
 * It is evaluated at each quadrature point: the center alone leaves undershoots on quadrilaterals.
 */
function crosswindDiffusion(u: LocalField, negligible: number): TransportTerm {
  const uphill = new Float64Array(2);
  const acrossWind = new Float64Array(2);
  return (cell, local) => {
    if (cell.speed === 0 || cell.space.mesh.dimension === 1) return;
    const diameter = cell.diameter();
    acrossWind[0] = -cell.along[1];
    acrossWind[1] = cell.along[0];
    let mean = 0;
    for (let q = 0; q < cell.pointCount; q++) {
      const residual = u.apply(cell.operator[q]) - cell.source[q];
      for (let axis = 0; axis < 2; axis++) uphill[axis] = u.derivative(axis, q);
      const slope = length(uphill[0], uphill[1]);
      for (let axis = 0; axis < 2; axis++) uphill[axis] /= slope;
      const depth = slope === 0 ? Infinity : cell.lengthAlong(uphill);
      const size = Math.min(diameter, MAX_THINNESS * depth);
      const steepness = slope + negligible / diameter;
      const wanted = (STRENGTH * size * Math.abs(residual)) / (2 * steepness);
      const added = cell.weight[q] * Math.max(0, wanted - cell.diffusivityAlong(acrossWind, q));
      const across = derivativeAlong(cell, q, acrossWind);
      local.addProduct(added, across, across);
      mean += added / cell.volume;
    }
    cell.report?.addDiffusionAlong(cell.index, mean, acrossWind[0], acrossWind[1]);
  };
}

export const crosswind = defineMethod({
  kind: "crosswind",
  label: "Crosswind (Codina)",
  family: "Nonlinear",
  tex: String.raw`\text{SUPG}+\int k_c\,\partial_\perp v\,\partial_\perp u,\quad k_c\approx 0.35\,d\,\tfrac{|\mathcal L u-f|}{|\nabla u|}`,
  description:
    "Adds diffusion across the wind wherever SUPG's residual is large. Overshoots all but vanish on quadrilaterals, though triangles can keep 8%. It widens layers and takes some 50 to 120 solves; on triangles it may need many more, or not converge. In 1D it is SUPG.",
  citation: "Codina 1993",
  weighting: "streamline",
  options: { maxIterations: maxIterationsOption(1000), length: lengthOption },
  *steady(problem, cell, { maxIterations }) {
    const supg = streamlineResidual(intrinsicTime);
    return yield* iterate(problem, {
      start: yield* problem.solveWith(cell, supg),
      next(current) {
        const u = new LocalField(cell, problem.dofs, current);
        return problem.solveWith(cell, supg, crosswindDiffusion(u, problem.negligible));
      },
      test: NODAL_TEST,
      maxIterations,
      // Undamped, the iteration can stall on triangles.
      damping: 0.5,
    });
  },
});
