import { progress, type Steps } from "../../core/steps.ts";
import { forEachCell } from "../../fem/assemble.ts";
import { entryIndex, type SparseMatrix } from "../../linalg/sparse.ts";
import type { Discretization } from "../discretization.ts";
import type { TransportCell } from "../transport-cell.ts";
import { FluxLimiter } from "./flux-limiter.ts";
import { iterate, NODAL_TEST } from "./iterate.ts";
import { defineMethod } from "./method.ts";
import { maxIterationsOption } from "./options.ts";

/**
 * Notes how much of the edges' diffusion each cell keeps, and the tensor that it amounts to: an
 * edge e with the diffusion d acts like d e eᵀ, spread over the cells that share it.
 */
function* reportKeptDiffusion(
  { dofs, layout, space }: Discretization,
  cell: TransportCell,
  matrices: { galerkin: SparseMatrix; lowOrder: SparseMatrix; limited: SparseMatrix },
): Steps<void> {
  const { report, nodeCount } = cell;
  if (!report) return;
  const sharers = new Uint8Array(layout.pattern.columns.length);
  for (const entry of layout.cellEntries) sharers[entry]++;
  yield* forEachCell(cell, () => {
    const first = cell.index * nodeCount;
    let kept = 0;
    let offered = 0;
    for (let i = 0; i < nodeCount; i++) {
      for (let j = 0; j < i; j++) {
        const entry = entryIndex(layout.pattern, dofs.ofCell[first + i], dofs.ofCell[first + j]);
        const diffusion = matrices.galerkin.values[entry] - matrices.limited.values[entry];
        const [a, b] = [space.cellNodes[first + i], space.cellNodes[first + j]];
        const size = diffusion / (sharers[entry] * cell.measure);
        report.addDiffusionAlong(
          cell.index,
          size,
          space.x[a] - space.x[b],
          space.y[a] - space.y[b],
        );
        kept += diffusion;
        offered += matrices.galerkin.values[entry] - matrices.lowOrder.values[entry];
      }
    }
    report.note("limiter", cell.index, offered > 0 ? kept / offered : 0);
  });
}

export const afc = defineMethod({
  kind: "afc",
  label: "Flux correction",
  family: "Nonlinear",
  tex: String.raw`+\sum_j (1-c_{ij})\,d_{ij}\,(u_i-u_j),\quad d_{ij}=\max(0,a_{ij},a_{ji})`,
  description:
    "Works on the matrix: it adds the least diffusion that rules out new extremes, then takes back what a limiter allows. The only bound-preserving method here. It takes some 40 to 220 cheap iterations, and misses linear solutions on distorted meshes.",
  citation: "Kuzmin 2007",
  options: { maxIterations: maxIterationsOption(2000) },
  *steady(problem, cell, { maxIterations }) {
    const { matrix: galerkin, load } = yield* problem.assembleGalerkin(cell, []);
    const limiter = new FluxLimiter(galerkin, problem.boundary.isFixed);
    const lowOrder = limiter.diffusedMatrix();
    // Only the load changes, so one factorization serves every iteration.
    const solve = yield* problem.factorSteady(lowOrder);
    const result = yield* iterate(problem, {
      start: { ...solve(load), matrix: lowOrder },
      *next(current, number) {
        yield progress("iterate", number / maxIterations);
        const corrected = problem.stopwatch.time("assemble", () =>
          limiter.correctedLoad(load, current),
        );
        return { ...solve(corrected), matrix: lowOrder };
      },
      test: NODAL_TEST,
      mostIterations: maxIterations,
    });
    const limited = limiter.diffusedMatrix();
    yield* reportKeptDiffusion(problem, cell, { galerkin, lowOrder, limited });
    return { ...result, matrix: limited };
  },
});
