import { progress, type Steps } from "../../core/steps.ts";
import { extremes, largestDifference } from "../../core/vectors.ts";
import { forEachCell } from "../../fem/assemble.ts";
import { countSharers } from "../../fem/assembly-map.ts";
import { entryIndex } from "../../linalg/sparse.ts";
import { physicalRange } from "../bounds.ts";
import type { Discretization } from "../discretization.ts";
import type { TransportCell } from "../transport-cell.ts";
import { iterate, NODAL_TEST } from "./iterate.ts";
import { fixedScheme, type Matrices, movingScheme } from "./low-order.ts";
import { defineMethod, maxIterationsOption } from "./method.ts";

/**
 * Notes how much of the edges' diffusion each cell keeps, and the tensor that it amounts to: an
 * edge e with the diffusion d acts like d e eᵀ, spread over the cells that share it.
 */
function* reportKeptDiffusion(
  { dofs, assembler, space }: Discretization,
  cell: TransportCell,
  matrices: Matrices,
): Steps<void> {
  const { report, nodeCount } = cell;
  if (!report) return;
  const sharers = countSharers(assembler.map);
  yield* forEachCell(cell, () => {
    const first = cell.index * nodeCount;
    let kept = 0;
    let offered = 0;
    for (let i = 0; i < nodeCount; i++) {
      for (let j = 0; j < i; j++) {
        const entry = entryIndex(
          assembler.map.pattern,
          dofs.ofCell[first + i],
          dofs.ofCell[first + j],
        );
        const diffusion = matrices.galerkin.values[entry] - matrices.limited.values[entry];
        const [a, b] = [space.cellNodes[first + i], space.cellNodes[first + j]];
        const size = diffusion / (sharers[entry] * cell.volume);
        report.addDiffusionAlong(
          cell.index,
          size,
          space.coordinates[0][a] - space.coordinates[0][b],
          space.coordinates[1][a] - space.coordinates[1][b],
        );
        kept += diffusion;
        offered += matrices.galerkin.values[entry] - matrices.lowOrder.values[entry];
      }
    }
    report.note("limiter", cell.index, offered > 0 ? kept / offered : 0);
  });
}

/** A test of whether a field leaves the physical bounds by more than `slack`. */
function boundsTest(
  problem: Discretization,
  cell: TransportCell,
  slack: number,
): (u: Float64Array) => boolean {
  const given = problem.dirichletValues.filter((_, dof) => problem.boundary.isDirichlet[dof]);
  const allowed = physicalRange(problem, cell.tables, extremes(given));
  return (u) => {
    const { min, max } = extremes(u);
    return Math.max(allowed.min - min, max - allowed.max) > slack;
  };
}

export const afc = defineMethod({
  kind: "afc",
  label: "Flux correction",
  family: "Nonlinear",
  tex: String.raw`+\sum_j (1-c_{ij})\,d_{ij}\,(u_i-u_j),\quad d_{ij}=\max(0,a_{ij},a_{ji})`,
  description:
    "Works on the matrix: it adds the least diffusion that rules out new extremes, then takes back what a limiter allows. The only bound-preserving method here. Where Kuzmin's limiter would break the bounds, as with strong absorption, a stricter one takes over. It takes tens to hundreds of cheap iterations, and misses linear solutions on distorted meshes.",
  citation: "Kuzmin 2007",
  options: { maxIterations: maxIterationsOption(5000) },
  *steady(problem, cell, { maxIterations }) {
    const scheme = yield* (problem.nonlinear ? movingScheme : fixedScheme)(problem, cell);
    const start = yield* scheme.solve();
    const unit = NODAL_TEST.unit(problem.scale, start.values);
    const breaksBounds = boundsTest(problem, cell, 10 * NODAL_TEST.tolerance * unit);
    let isGuarded = false;
    const result = yield* iterate(problem, {
      start,
      *next(current, number) {
        yield progress("iterate", number / maxIterations);
        const improved = yield* scheme.solve(current);
        // The published limiter stands, unless it settles or lingers outside the bounds.
        const hasSettled =
          largestDifference(current, improved.values) / unit <= NODAL_TEST.tolerance;
        const isDue = hasSettled || number >= maxIterations / 4;
        if (isGuarded || !isDue || !breaksBounds(improved.values)) return improved;
        isGuarded = true;
        scheme.limitAtBothEnds();
        return yield* scheme.solve(current);
      },
      test: NODAL_TEST,
      maxIterations,
    });
    const matrices = scheme.matrices();
    yield* reportKeptDiffusion(problem, cell, matrices);
    return { ...result, matrix: matrices.limited };
  },
});
